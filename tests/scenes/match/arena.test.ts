import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { TEST_PLACE_FILE } from "../../../tools/staging/test-builds";
import { LIGHT_CLIENTS_LOAD, open } from "../../support/games";
import { joinAll, labels } from "../../support/match";

test.each(["BlueSpawn", "OrangeSpawn", "BotWaypoint"])(
	"without the %s tag, a warning names it and the match goes on",
	async (tag) => {
		const file = fromRoot(`build/staging/without-${tag}.rbxlx`);
		writeFileSync(
			file,
			readFileSync(TEST_PLACE_FILE, "utf8").replaceAll(`>${Buffer.from(tag).toString("base64")}<`, "><"),
		);
		const game = await open(file);
		await game.server.run(LIGHT_CLIENTS_LOAD);
		await joinAll(game, "A");
		await game.step(2);
		expect(game.warnings).toEqual([expect.stringContaining(`the CollectionService tag ${tag}.`)]);
		expect(await labels(game)).toHaveLength(4);
	},
);
