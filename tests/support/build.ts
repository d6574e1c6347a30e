import { compile } from "../../tools/build/compile";
import { TARGETS } from "../../tools/build/targets";
import { buildBaseplate } from "../../tools/staging/baseplate";
import { buildTestModel, buildTestPlace } from "../../tools/staging/test-builds";
import { TEST_ARENA } from "./test-arena";

export default async function buildEverything() {
	await Promise.all([compile("game"), compile("engine")]);
	await Promise.all([
		TARGETS.place(),
		TARGETS.model(),
		TARGETS.selfcheck(),
		TARGETS.baseline(),
		buildTestModel(),
		buildTestPlace(TEST_ARENA),
	]);
	await buildBaseplate();
}
