import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { buildBaseplate, MODEL } from "../../../tools/staging/baseplate";
import { addPlayer } from "../../../tools/staging/stage";
import { STOCK_BLASTERS } from "../../../tools/staging/test-builds";
import { open } from "../../support/games";

const RANGES = [10, 40, 200];
const LONGEST_SECONDS = 15;
const read = (path: string) => readFileSync(fromRoot(path), "utf8");

test("each blaster's time to tag is as the manual says, and none is best at every range", async () => {
	const game = await open(
		await buildBaseplate(fromRoot("build/staging/five-blasters.rbxlx"), {
			ReplicatedStorage: { LaserBlaster: MODEL },
			ServerStorage: { MatchBlasters: STOCK_BLASTERS["match-blasters"] },
		}),
	);
	await addPlayer(game, { name: "Model", light: true, at: [-50, 3, 50] });
	const measured = Object.entries(
		await game.server.run<Record<string, (number | false)[]>>(
			read("tests/scenes/firing/time-to-tag.luau"),
			RANGES,
			LONGEST_SECONDS,
		),
	);

	const section = read("docs/attributes.md").split("### Time to tag")[1].split("\n#")[0];
	const [heading, , ...rows] = section.match(/^\|.*/gm)!.map((row) =>
		row
			.split("|")
			.slice(1, -1)
			.map((cell) => cell.trim()),
	);
	const shown = (seconds: number | false) => (seconds === false ? "never" : `${seconds.toFixed(1)} s`);
	expect(heading.slice(1)).toEqual(RANGES.map((studs) => `${studs} studs`));
	expect(rows.sort()).toEqual(measured.map(([name, times]) => [name, ...times.map(shown)]).sort());

	const bestAt = (range: number) =>
		measured.reduce((a, b) => ((b[1][range] || Infinity) < (a[1][range] || Infinity) ? b : a))[0];
	expect(RANGES.map((_, range) => bestAt(range))).toEqual(["Scatter", "Rapid", "Lance"]);

	const looks = await game.server.run<string[][]>(`local looks = {}
		for _, tool in { game.ReplicatedStorage.LaserBlaster.Blasters.Blaster, unpack(game.ServerStorage.MatchBlasters:GetChildren()) } do
			table.insert(looks, { tool.Handle.Activate.PlaybackSpeed, tostring(tool:GetExtentsSize()) })
		end
		return looks`);
	expect([0, 1].map((trait) => new Set(looks.map((look) => look[trait])).size)).toEqual([5, 5]);
	expect(game.warnings).toEqual([]);
});
