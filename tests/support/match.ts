import { readFileSync } from "node:fs";
import { fromRoot } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import type { Client, Game } from "../../tools/headless";
import { forge } from "../../tools/staging/forger";
import { tap, teleport } from "../../tools/staging/stage";
import { centreOf } from "./games";

/** Gives a function that builds, once, the place without its arena or the match's server, after a further change. */
export function placeWithoutMatch(name: string, change: (tree) => unknown) {
	let built: Promise<string>;
	const build = async () => {
		const file = fromRoot(`build/staging/${name}-${process.env.VITEST_POOL_ID}.rbxlx`);
		const project = JSON.parse(readFileSync(fromRoot("default.project.json"), "utf8"));
		project.globIgnorePaths.push("**/match/server/main.server.luau");
		delete project.tree.Workspace.Arena;
		// The HUD shows only during a round.
		project.tree.ReplicatedStorage.MatchBoard.$attributes = { Phase: "Playing" };
		change(project.tree);
		await buildProject(project, file);
		return file;
	};
	return () => (built ??= build());
}

/** Joins light clients, and waits until they have spawned. */
export async function joinAll(game: Game, ...names: string[]) {
	const clients = [];
	for (const name of names) clients.push(await game.join({ name, light: true }));
	await game.step(0.3);
	return clients;
}

/** Stands two players in the open, and has the first hit the second once, with the blaster in their hand. */
export async function hit(game: Game, from: string, target: string) {
	await teleport(game, from, [50, 3, 8]);
	await teleport(game, target, [30, 3, 12]);
	await game.step(0.4);
	await forge(game, { from, target, tool: (await blastersOf(game, from))[0] });
	await game.step(0.3);
}

/** The same, with a hit that takes the second's last health. */
export async function tag(game: Game, tagger: string, tagged: string) {
	await game.server.run("workspace[...].Humanoid.Health = 1", tagged);
	await hit(game, tagger, tagged);
}

export async function reachPhase(game: Game, phase: string) {
	await game.server.run(
		`while game.ReplicatedStorage.MatchBoard:GetAttribute("Phase") ~= ... do task.wait() end`,
		phase,
	);
}

/** The label over each character's head, in alphabetical order. */
export async function labels(game: Game) {
	const found = await game.server.run<string[]>(`
		local labels = {}
		for _, body in game:GetService("CollectionService"):GetTagged("LaserBody") do
			table.insert(labels, body.Humanoid.DisplayName)
		end
		return labels`);
	return found.sort();
}

/** The scoreboard as it is drawn, from the top: each row's cells, and `own` before the marked one. */
export async function scoreLines(client: Client) {
	const lines: string[][] = [];
	for (const { path, text } of (await client.scene()).widgets) {
		if (/\.(Own)?Row$/.test(path)) lines.push(path.endsWith("OwnRow") ? ["own"] : []);
		else if (/Row\.\w+$/.test(path) && text!.value) lines.at(-1)!.push(text!.value);
	}
	const placeOf = (line: string[]) => Number(line.find((cell) => cell !== "own"));
	return lines.sort((a, b) => placeOf(a) - placeOf(b)).map((line) => line.join(" "));
}

/** A player's or a bot's blasters as the server has them, the one in hand first. */
export function blastersOf(game: Game, name: string) {
	return game.server.run<string[]>(
		`local name = ...
		local player = game.Players:FindFirstChild(name)
		return { workspace[name]:FindFirstChildOfClass("Tool"), unpack(player and player.Backpack:GetChildren() or {}) }`,
		name,
	);
}

export async function press(game: Game, client: Client, button: string) {
	await tap(client, await centreOf(client, button));
	await game.step(0.05);
}
