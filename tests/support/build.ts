import { compile } from "../../tools/build/compile";
import { TARGETS } from "../../tools/build/targets";
import { buildBaseplate } from "../../tools/staging/baseplate";
import { buildTestModel, buildTestPlace } from "../../tools/staging/test-builds";
import { buildSpecPlace } from "./spec-place";
import { TEST_ARENA } from "./test-arena";

export default async function buildEverything() {
	await Promise.all([compile("game"), compile("engine"), compile("specs")]);
	await Promise.all([
		TARGETS.place(),
		TARGETS.model(),
		TARGETS.selfcheck(),
		TARGETS.baseline(),
		buildTestModel(),
		buildSpecPlace(),
		buildTestPlace(TEST_ARENA),
	]);
	await buildBaseplate();
}
