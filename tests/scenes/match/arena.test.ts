import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { TEST_PLACE_FILE } from "../../../tools/staging/test-builds";
import { LIGHT_CLIENTS_LOAD, open } from "../../support/games";
import { joinAll, labels } from "../../support/match";

test("an arena without its tags is told of each and what follows, and the match goes on", async () => {
	const file = fromRoot("build/staging/without-tags.rbxlx");
	const tags = ["BlueSpawn", "OrangeSpawn", "BotWaypoint"].map((tag) => Buffer.from(tag).toString("base64"));
	writeFileSync(file, readFileSync(TEST_PLACE_FILE, "utf8").replace(new RegExp(`>(${tags.join("|")})<`, "g"), "><"));
	const game = await open(file);
	await game.server.run(LIGHT_CLIENTS_LOAD);
	await joinAll(game, "A");
	await game.step(2);
	expect(game.warnings).toEqual([
		expect.stringMatching(/tag BlueSpawn\. That team starts/),
		expect.stringMatching(/tag OrangeSpawn\. That team starts/),
		expect.stringMatching(/tag BotWaypoint\. Bots will walk straight/),
	]);
	expect(await labels(game)).toHaveLength(4);
});
