import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { findAssets } from "../../tools/build/assets";
import { fromRoot } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import { readExamples } from "../../tools/staging/doc-examples";
import { addWall, healthOf, setMatchSettings, teleport } from "../../tools/staging/stage";
import { gameProjectWith, STOCK_BLASTERS } from "../../tools/staging/test-builds";
import { BLASTER, duel, LIGHT_CLIENTS_LOAD, match, open, respawn, shoot, verdicts, widget } from "../support/games";
import { blastersOf, joinAll } from "../support/match";

const PAGE = "docs/recipes.md";
const SCRIPTS = new Map(readExamples("lua", [PAGE]).map(({ title, code }) => [title, code]));

/** The cells of the table in one recipe, without its heading. */
function tableOf(recipe: string) {
	const section = readFileSync(fromRoot(PAGE), "utf8").split(`## ${recipe}`)[1].split("\n## ")[0];
	const rows = section.match(/\|.*\|/g)!.slice(2);
	return rows.map((row) =>
		row
			.split("|")
			.slice(1, -1)
			.map((cell) => cell.replaceAll("`", "").trim()),
	);
}

const start = (peer, title: string) => peer.run(`task.spawn(function()\n${SCRIPTS.get(title)}\nend)`);

async function addTurret(game, at: number[]) {
	await game.server.run(
		`local turret, head = Instance.new("Model"), Instance.new("Part")
		head.Name, head.Anchored, head.Position, head.Parent = "Head", true, Vector3.new(...), turret
		Instance.new("Humanoid", turret)
		turret.Name, turret.Parent = "Turret", workspace`,
		...at,
	);
	await start(game.server, "Script: turret");
}

function addThumper(game, folder: string) {
	return game.server.run(
		`local blaster = game.ReplicatedStorage.LaserBlaster.Blasters.Blaster:Clone()
		blaster.Name = "Thumper"
		for _, row in ... do
			assert(blaster:GetAttribute(row[1]) ~= nil, "the Properties window does not show " .. row[1])
			blaster:SetAttribute(row[1], tonumber(row[2]))
		end
		blaster.Parent = ${folder}`,
		tableOf("A new blaster"),
	);
}

test("no Luau recipe is left untried", () => {
	expect([...SCRIPTS.keys()]).toEqual(["Script: turret", "Script: targets", "LocalScript: own HUD"]);
});

test("a new blaster hits hard and reloads after two shots, and the stock one can be changed by script", async () => {
	const { game, a } = await duel({ b: { health: 200 } });
	await addThumper(game, "game.ReplicatedStorage.LaserBlaster.Blasters");
	await game.server.run(`${BLASTER}.Server.getStockBlaster():SetAttribute("Damage", 25)`);
	await respawn(game, "A");
	await teleport(game, "A", [0, 3, 0]);
	for (const key of ["One", "Two", undefined, undefined]) {
		if (key) await a.pressKey(key);
		await game.step(1);
		await shoot(a);
	}
	await game.step(0.2);
	expect([await healthOf(game, "B"), game.warnings]).toEqual([200 - 25 - 2 * 35, []]);
});

test("a turret fires at whom it can see, and stops when it is shot down", async () => {
	const { game, a } = await duel({ b: { at: [200, 3, 0] }, stats: { Damage: 50 } });
	await addWall(game, [-5, 5, -15], [20, 10, 1], { Name: "Cover" });
	await addTurret(game, [-10, 4, -30]);
	await game.step(1.1);
	expect(await verdicts(game)).toEqual([]);

	await game.server.run("workspace.Cover:Destroy()");
	await game.step(1);
	expect([await healthOf(game, "A"), await healthOf(game, "B")]).toEqual([50, 100]);
	for (const _ of [1, 2]) {
		await shoot(a, "Turret.Head");
		await game.step(0.35);
	}
	await game.step(1);
	expect([await healthOf(game, "Turret"), await healthOf(game, "A"), game.warnings]).toEqual([0, 50, []]);
});

test("a target scores once, fades, and can then score again", async () => {
	const { game, a } = await duel();
	await addWall(game, [-6, 4, -20], [4, 4, 1], { Name: "Plate" });
	await game.server.run(`workspace.Plate:AddTag("Target")`);
	await start(game.server, "Script: targets");
	for (const [target, seconds] of [
		[[4, 0, -10], 0.35],
		["Plate", 0.35],
		["Plate", 1.8],
		["Plate", 0.2],
	] as const) {
		await shoot(a, target);
		await game.step(seconds);
	}
	expect(game.output).toEqual(["[Server] A has 1", "[Server] A has 2"]);
});

test("a HUD of one's own hides the stock one, and hears each verdict", async () => {
	const { game, a } = await duel();
	expect(await widget(a, "Crosshair")).toBeDefined();
	await start(a, "LocalScript: own HUD");
	await shoot(a);
	await game.step(0.2);
	expect([game.output, await widget(a, "Crosshair")]).toEqual([["[A] Hit for 10"], undefined]);
});

test("in the laser tag place, the new blaster can be chosen, and the turret hurts and spares its team", async () => {
	const game = await match();
	await addThumper(game, "game.ServerStorage.MatchBlasters");
	await joinAll(game, "A", "B");
	await game.server.run(
		`headless.fireServer(game.Players.A, game.ReplicatedStorage.MatchBoard.Loadout, "Thumper", "Lance")`,
	);
	await teleport(game, "A", [50, 3, 8]);
	await addTurret(game, [30, 4, 12]);
	await game.step(1.1);
	expect([await blastersOf(game, "A"), await healthOf(game, "A")]).toEqual([["Blaster", "Thumper", "Lance"], 90]);

	expect(await verdicts(game)).toEqual(["Hit"]);
	await game.server.run(`${BLASTER}.Server.setNpcTeam(workspace.Turret, game.Players.A.Team.Name)`);
	await game.step(1);
	expect([await verdicts(game), game.warnings]).toEqual([[], []]);
});

test("the small arena, saved into assets, is played in: a bot finds its way round the wall", async () => {
	const assets = fromRoot("build/staging/recipe-assets");
	rmSync(assets, { recursive: true, force: true });
	mkdirSync(`${assets}/arena`, { recursive: true });
	const parts = tableOf("Your own arena").map(([name, size, position, tag], index) => {
		const [Size, at] = [size, position].map((text) => text.split(",").map(Number));
		const $properties = {
			Anchored: true,
			Size,
			CFrame: [...at, 1, 0, 0, 0, 1, 0, 0, 0, 1],
			Tags: tag ? [tag] : [],
			CanCollide: name !== "Waypoint",
		};
		return [name + index, { $className: "Part", $properties }];
	});
	await buildProject(
		{ name: "Mine", tree: { $className: "Model", ...Object.fromEntries(parts) } },
		`${assets}/arena/Mine.rbxm`,
	);
	const { arena } = await findAssets(assets, expect.unreachable);
	await buildProject(gameProjectWith({ ...STOCK_BLASTERS, arena }), `${assets}.rbxlx`);

	const game = await open(`${assets}.rbxlx`);
	await setMatchSettings(game, { FillWithBotsTo: 2, ProtectionSeconds: 0, BotSkill: "Hard" });
	await game.server.run(LIGHT_CLIENTS_LOAD);
	await joinAll(game, "A");
	expect(Math.abs(await game.server.run("return workspace.A:GetPivot().X"))).toBeGreaterThan(25);
	for (let second = 0; second < 12 && (await healthOf(game, "A")) === 100; second++) await game.step(1);
	expect(await healthOf(game, "A")).toBeLessThan(100);
	expect(game.warnings).toEqual([]);
});
