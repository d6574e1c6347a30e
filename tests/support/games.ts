import { expect, onTestFinished } from "vitest";
import { describeError } from "../../tools/build/source-files";
import { type Client, type Game, type JoinOptions, startPlace, type StartOptions } from "../../tools/headless";
import { startShotLog, takeShots } from "../../tools/playtest/match-log";
import { BASEPLATE_FILE } from "../../tools/staging/baseplate";
import { BLASTER_SPEAKER } from "../../tools/staging/forger";
import { addPlayer, type Placement, screenPoint, setMatchSettings, tap } from "../../tools/staging/stage";
import { TEST_PLACE_FILE } from "../../tools/staging/test-builds";

export const FRAME = 1 / 60;
export const BLASTER = `require(game:FindFirstChild("LaserBlaster", true))`;
/** Light clients run no scripts, so this tells the match for them that they have loaded. */
export const LIGHT_CLIENTS_LOAD = `
	game.Players.PlayerAdded:Connect(function(player) headless.fireServer(player, game.ReplicatedStorage.MatchBoard.Ready) end)`;

/** Starts a place for one test, which then fails on any script error that it has not taken from `game.errors`. */
export async function open(place = BASEPLATE_FILE, options: StartOptions = {}) {
	const game = await startPlace(place, options);
	onTestFinished(async () => {
		await game.close();
		expect(game.errors.map(describeError)).toEqual([]);
	});
	return game;
}

export interface DuelOptions {
	file?: string;
	place?: StartOptions;
	a?: Partial<JoinOptions & Placement>;
	b?: Partial<JoinOptions & Placement>;
	/** Attributes for the blaster. */
	stats?: object;
	/** Attributes for the model. */
	settings?: object;
}

/** The built model on a baseplate. A holds a blaster at the origin, and B stands ahead, a little to the right. */
export async function duel({ file, place, a: aOptions, b: bOptions, stats = {}, settings = {} }: DuelOptions = {}) {
	const game = await open(file, { signals: "Deferred", ...place });
	await startShotLog(game);
	await game.server.run(BLASTER_SPEAKER);
	await game.server.run(
		`for name, value in ... do game:FindFirstChild("Blasters", true).Blaster:SetAttribute(name, value) end`,
		stats,
	);
	await game.server.run(
		`for name, value in ... do game:FindFirstChild("LaserBlaster", true):SetAttribute(name, value) end`,
		settings,
	);
	const a = await addPlayer(game, { name: "A", at: [0, 3, 0], ...aOptions });
	const b = await addPlayer(game, { name: "B", at: [8, 3, -30], light: true, ...bOptions });
	await game.step(0.1 + (aOptions?.ping ?? 0));
	await a.pressKey(aOptions?.device === "console" ? "ButtonR1" : "One");
	// The last input picks the device, so a phone player has to touch something again.
	if (aOptions?.device === "phone") await tap(a, [5, 5]);
	await watchBeams(a);
	if (!b.options.light) await watchBeams(b);
	await game.step(0.6 + (aOptions?.ping ?? 0) + 2 * (place?.viewDelay ?? 0));
	return { game, a, b };
}

/** The laser tag place, by default without bots or spawn protection. A view of false leaves the place's own. */
export async function match(settings: object = {}, options: StartOptions = {}, view: string | false = "Classic") {
	const game = await open(TEST_PLACE_FILE, options);
	// A free mouse can click anywhere on the screen.
	if (view) await game.server.run(`game.ReplicatedStorage.LaserBlaster:SetAttribute("View", ...)`, view);
	await setMatchSettings(game, { FillWithBotsTo: 0, ProtectionSeconds: 0, ...settings });
	await startShotLog(game);
	await game.server.run(BLASTER_SPEAKER);
	await game.server.run(LIGHT_CLIENTS_LOAD);
	return game;
}

export async function shoot(client: Client, target: Parameters<typeof screenPoint>[1] = "B.HumanoidRootPart") {
	await tap(client, await screenPoint(client, target));
}

/** The server's verdicts since the last call. */
export async function verdicts(game: Game) {
	return (await takeShots(game)).map(({ verdict }) => verdict);
}

export async function watchBeams(client: Client) {
	await client.run(`
		_G.beams = {}
		workspace.ChildAdded:Connect(function(part)
			if part.Name ~= "Laser" then return end
			local half = part.CFrame.LookVector * part.Size.Z / 2
			table.insert(_G.beams, { time = time(), from = part.Position - half, to = part.Position + half, length = part.Size.Z,
				color = { math.round(part.Color.R * 255), math.round(part.Color.G * 255), math.round(part.Color.B * 255) } })
		end)`);
}

/** Every beam that a client has drawn. */
export function beams(client: Client) {
	return client.run<{ time: number; from: number[]; to: number[]; length: number; color: number[] }[]>(
		"return _G.beams",
	);
}

export async function soundsNamed(client: Client, name: string) {
	return (await client.playbacks()).filter((playback) => playback.name === name);
}

/** The visible widget of that name, if there is one. */
export async function widget(client: Client, name: string) {
	return (await client.scene()).widgets.find(({ path }) => path.endsWith(`.${name}`));
}

export async function textOf(client: Client, name: string) {
	return (await widget(client, name))?.text?.value;
}

export async function centreOf(client: Client, name: string): Promise<[number, number]> {
	const { x, y, width, height } = (await widget(client, name))!;
	return [x + width / 2, y + height / 2];
}

export function distance(a: number[], b: number[]) {
	return Math.hypot(...a.map((value, axis) => value - b[axis]));
}

export async function setSetting(game: Game, name: string, value: unknown) {
	await game.server.run(`game:FindFirstChild("LaserBlaster", true):SetAttribute(...)`, name, value);
	await game.step(0.1);
}

export async function joinTeam(game: Game, team: string, ...names: string[]) {
	await game.server.run(
		`local name, players = ...
		local teams = game:GetService("Teams")
		local team = teams:FindFirstChild(name)
		if not team then
			team = Instance.new("Team", teams)
			team.Name, team.TeamColor = name, BrickColor.palette(#teams:GetChildren())
		end
		for _, player in players do game.Players[player].Team = team end`,
		team,
		names,
	);
	await game.step(0.1);
}

export async function respawn(game: Game, name: string) {
	await game.server.run("game.Players[...]:LoadCharacterAsync()", name);
	await game.step(0.2);
}
