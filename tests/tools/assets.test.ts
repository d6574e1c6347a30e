import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { buildArena } from "../../tools/arena";
import type { ArenaPlan } from "../../tools/arena/plan";
import { findAssets } from "../../tools/build/assets";
import { modelOf } from "../../tools/build/game-project";
import { fromRoot, PLACE_FILE } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import { buildBaseplate } from "../../tools/staging/baseplate";
import { healthOf, setMatchSettings } from "../../tools/staging/stage";
import { gameProjectWith } from "../../tools/staging/test-builds";
import { duel, LIGHT_CLIENTS_LOAD, open, shoot } from "../support/games";
import { joinAll } from "../support/match";
import { TEST_ARENA } from "../support/test-arena";

const ASSETS = fromRoot("build/staging/assets");
const YARD: ArenaPlan = {
	room: { length: 70, width: 30, height: 12 },
	half: { ...TEST_ARENA.half, spawns: [{ at: [-30, 0, 5] }], walls: [], cover: [], ramps: [], waypoints: [[-9, 0, 0]] },
	centre: { blocks: [], lamps: [] },
};

function freshAssets() {
	rmSync(ASSETS, { recursive: true, force: true });
	for (const folder of ["arena", "blasters"]) mkdirSync(`${ASSETS}/${folder}`, { recursive: true });
	cpSync(fromRoot("assets/blasters/Blaster.model.json"), `${ASSETS}/blasters/Blaster.model.json`);
}

/** Writes a model in one of Studio's two formats. */
async function save(model: object, file: string) {
	writeFileSync(`${ASSETS}.model.json`, JSON.stringify(model));
	await buildProject({ name: "Saved", tree: { $path: `${ASSETS}.model.json` } }, `${ASSETS}/${file}`);
}

function blasterWith(Damage: number) {
	const model = JSON.parse(readFileSync(fromRoot("assets/blasters/Blaster.model.json"), "utf8"));
	return { ...model, attributes: { ...model.attributes, Damage } };
}

describe("models saved from Studio", () => {
	test.each([
		["arena/Yard.rbxm", "rbxmx"],
		["Arena.rbxmx", "rbxm"],
	])("%s becomes the arena, and .%s files add a blaster and replace the stock one", async (arena, format) => {
		freshAssets();
		await save({ ...buildArena(YARD), className: "Model" }, arena);
		await save(blasterWith(33), `blasters/Blaster.${format}`);
		await save(blasterWith(21), `blasters/Ray Gun.${format}`);
		await save(blasterWith(1), `Lost.${format}`);
		const said: string[] = [];
		const project = gameProjectWith(await findAssets(ASSETS, (line) => said.push(line)));
		await buildProject(project, `${ASSETS}.rbxlx`);
		expect(said).toEqual([expect.stringContaining(`assets/Lost.${format} is not in the game`)]);

		const game = await open(`${ASSETS}.rbxlx`);
		await setMatchSettings(game, { FillWithBotsTo: 0, ProtectionSeconds: 0 });
		await game.server.run(LIGHT_CLIENTS_LOAD);
		await joinAll(game, "A", "B");
		const spawned = await game.server.run<number[][]>(
			"return { workspace.A:GetPivot().Position, workspace.B:GetPivot().Position }",
		);
		expect(spawned.map(([x]) => Math.round(x / 30)).sort()).toEqual([-1, 1]);
		expect(await game.server.run("return workspace.Arena.Shell.Floor.Size.X")).toBe(74);

		expect(game.warnings).toEqual([]);

		await buildProject(modelOf(project), `${ASSETS}.rbxmx`);
		const file = await buildBaseplate(`${ASSETS}-model.rbxlx`, {
			ReplicatedStorage: { LaserBlaster: { $path: `${ASSETS}.rbxmx` } },
		});
		const { game: range, a } = await duel({ file });
		await shoot(a);
		await range.step(0.3);
		await a.pressKey("Two");
		await range.step(0.6);
		await shoot(a);
		await range.step(0.3);
		expect([await healthOf(range, "B"), range.warnings]).toEqual([100 - 33 - 21, []]);
	});

	test("two of one name, or no arena at all, get a clear error", async () => {
		freshAssets();
		await expect(findAssets(ASSETS, () => {})).rejects.toThrow("There is no arena");
		for (const file of ["Yard.rbxm", "Yard.rbxmx"]) writeFileSync(`${ASSETS}/arena/${file}`, "");
		await expect(findAssets(ASSETS, () => {})).rejects.toThrow("would both be Yard");
	});
});

test("a plan's ramp runs between its two points in any direction, and a block of no size is named", () => {
	const planWith = (half: object) => buildArena({ ...YARD, half: { ...YARD.half, ...half } });
	const [from, to] = [
		[-20, 1, 3],
		[-8, 7, -9],
	];
	const cover = planWith({ ramps: [{ from, to, width: 4 }] }).children![1].children!;
	const ends = cover
		.filter(({ name }) => name === "Ramp")
		.flatMap(({ properties: { CFrame: frame, Size: size } }) =>
			[-0.5, 0.5].map((end) =>
				[0, 1, 2].map((axis) =>
					Math.round(frame[axis] + frame[4 + 3 * axis] * 0.5 + frame[5 + 3 * axis] * end * size[2]),
				),
			),
		);
	expect(ends).toEqual([from, to, [20, 1, -3], [8, 7, 9]]);
	expect(() => planWith({ cover: [{ name: "Crate", at: [0, 0, 0], size: [4, 0, 4] }] })).toThrow("Crate needs");
});

test("the place starts with whatever is in assets, and no script fails", async () => {
	const game = await open(PLACE_FILE);
	await game.join({ name: "A" });
	await game.step(1);
	expect(await healthOf(game, "A")).toBeGreaterThan(0);
});
