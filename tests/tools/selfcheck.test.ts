import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import { selfcheckProject } from "../../tools/build/selfcheck-project";
import type { Client, Game, JoinOptions, StartOptions } from "../../tools/headless";
import { screenPoint, tap } from "../../tools/staging/stage";
import { STUDIO_DELAYS } from "../../tools/staging/studio-delays";
import { gameProjectWith, STOCK_BLASTERS } from "../../tools/staging/test-builds";
import { open, textOf } from "../support/games";
import { unfitTexts } from "../support/text";

const FILE = fromRoot("build/staging/selfcheck.rbxlx");
const ROBOT = "Props.Bot.Torso";
const LONGEST_RUN_SECONDS = 420;

beforeAll(() => buildProject(selfcheckProject(gameProjectWith(STOCK_BLASTERS)), FILE));

type Deed = (a: Client, game: Game) => Promise<unknown>;

async function hold(a: Client, game: Game, keys: string[], seconds: number) {
	for (const key of keys) await a.keyDown(key);
	await game.step(seconds);
	for (const key of keys) await a.keyUp(key);
}

/** What a willing person does, by the first words of each prompt. */
const WILLING: Record<string, Deed> = {
	"Click or tap": (a) => tap(a, [400, 200]),
	"Take the blaster": async (a, game) => {
		await a.pressKey("One");
		await game.step(0.2);
		await tap(a, await screenPoint(a, ROBOT));
	},
	"Pull the gamepad": async (a, game) => {
		for (const travel of [0.1, 0.25, 0.5, 0.75, 1, 0])
			await a.pullTrigger("ButtonR2", travel).then(() => game.step(0.1));
	},
	"Touch the robot": async (a, game) => {
		const [x, y] = await screenPoint(a, ROBOT);
		await a.touchStart(1, x, y);
		for (const pixels of [20, 40, 60]) await a.touchMove(1, x + pixels, y).then(() => game.step(0.05));
		await a.touchEnd(1);
	},
	// Some shots, up the ramp, off its top, and to and fro with jumps. The rest of the minute is spent standing.
	"Play:": async (a, game) => {
		for (const point of [...Array(3).fill(`workspace.${ROBOT}.Position`), "Vector3.new(60, 0, -9000)"]) {
			await a.run(
				`local camera = workspace.CurrentCamera camera.CFrame = CFrame.lookAt(camera.CFrame.Position, ${point})`,
			);
			await tap(a, [400, 225]);
			await game.step(0.4);
		}
		await hold(a, game, ["W"], 0.6);
		await hold(a, game, ["D"], 3);
		await hold(a, game, ["S", "Space"], 1);
		for (const keys of [["A"], ["D", "Space"], ["A"]]) await hold(a, game, keys, 3);
	},
};

interface Session {
	file?: string;
	only?: string;
	place?: StartOptions;
	a?: Partial<JoinOptions>;
	/** The second client, whose window is in the background. */
	b?: Partial<JoinOptions> | false;
	deeds?: Record<string, Deed | undefined>;
	prepare?: Deed;
}

/** Plays the self-check as a person would, who does what each new prompt asks. */
async function play({ file = FILE, only = "", place, a: own, b: other = false, deeds, prepare }: Session) {
	const game = await open(file, { studio: true, bodiesCollide: true, ...STUDIO_DELAYS, ...place });
	await game.server.run(`game.ReplicatedStorage.SelfCheck:SetAttribute("Only", ...)`, only);
	// The window that the person uses is not the first to load.
	if (other) await game.join({ name: "B", frameRate: 15, ...other }).then((b) => b.setWindowFocus(false));
	const a = await game.join({ name: "A", frameRate: 30, screen: { width: 800, height: 450 }, ...own });
	await prepare?.(a, game);

	const prompts: string[] = [];
	while (game.output.length === 0 && game.time < LONGEST_RUN_SECONDS) {
		await game.step(0.5);
		const prompt = await game.server.run<string>(
			`return game.Players:FindFirstChild("A") and game.Players.A:GetAttribute("SelfCheckPrompt")`,
		);
		if (!prompt || prompt === prompts.at(-1)) continue;
		prompts.push(prompt);
		const [, deed] = Object.entries({ ...WILLING, ...deeds }).find(([start]) => prompt.startsWith(start)) ?? [];
		if (!deed) continue;
		await game.step(0.5);
		await deed(a, game);
	}
	expect(game.output).toHaveLength(1);
	const text = game.output[0].replace("[Server] ", "");
	const linesFrom = (start: string) => text.split("\n").filter((line) => line.startsWith(start));
	return {
		game,
		a,
		text,
		prompts,
		linesFrom,
		line: (start: string) => linesFrom(start)[0] ?? `no line starts with ${start}`,
	};
}

/** The check that each line names, without its kind or its note. */
const namesOf = (lines: string[]) => lines.map((line) => line.replace(/^\w+ | \(.*/g, ""));
const numbersIn = (line: string) => line.match(/-?[\d.]+/g)!.map(Number);

describe("under Studio's delays", () => {
	test("it passes with the Server relay, a mouse, a gamepad and no added lag, and ends in one report", async () => {
		const { game, a, text, prompts, line, linesFrom } = await play({
			place: { relay: "Server", viewDelaySpread: 0 },
			a: { touchScreen: true },
			b: { rig: "R6", clockError: 0.08 },
			prepare: (a) => a.moveStick("Thumbstick2", 0.5, 0).then(() => a.moveStick("Thumbstick2", 0, 0)),
		});
		expect(linesFrom("FAIL")).toEqual([]);
		expect(linesFrom("SKIP")).toEqual([expect.stringContaining("this device has no touch controls")]);
		expect(text.split("\n").slice(0, 5)).toEqual([
			"Laser Blaster self-check",
			"Roblox 0.0.0.0, Studio, published",
			expect.stringMatching(/^Played on: 800x450, .*Mouse\+Touch\+Gamepad/),
			expect.stringMatching(/^Watched on: 1920x1080/),
			`0 failed, 1 skipped, ${linesFrom("PASS").length} passed, ${linesFrom("MEASURED").length} measured`,
		]);
		expect(linesFrom("PASS").length).toBeGreaterThan(100);

		expect(line("MEASURED lag: the relay")).toContain("relay: Server");
		for (const [start, seconds] of [
			["the server's copy", STUDIO_DELAYS.serverDelay],
			["a screen shows a bot", STUDIO_DELAYS.viewDelay],
			["a screen shows another player", STUDIO_DELAYS.viewDelay],
		] as const) {
			expect(Math.abs(numbersIn(line(`MEASURED lag: ${start}`))[0] - 1000 * seconds), start).toBeLessThan(35);
		}
		expect(line("MEASURED play")).toMatch(/\d{3} studs walked, \d+ jumps and drops, floors up to 9 studs/);
		expect(line("PASS play: no shot")).toMatch(/4 accepted, of which [1-3] hit/);
		expect(line("MEASURED finger")).toContain("camera: yes");
		expect(namesOf(linesFrom("PASS labels: in"))).toEqual(
			["568x320", "800x450"].flatMap((size) =>
				["en-us", "es", "pt"].map((language) => `labels: in ${language} at ${size}, every text fits`),
			),
		);
		// The manual lists these. A new text needs a scene in tools/selfcheck/src/labels.
		expect(line("MEASURED labels")).toMatch(/showed: nameTag.Blue, nameTag.Orange, toolTip.Blaster$/);
		const stores = await game.dataStores();
		expect(stores.map(({ name, entries }) => [name, entries.length])).toEqual([
			["LaserBlasterSelfCheck", 0],
			["LaserBlasterSelfCheckOrdered", 0],
		]);

		await game.step(0.2);
		expect(await textOf(a, "Report")).toBe(text);
		expect(unfitTexts(await a.scene())).toEqual([]);
		expect(Math.max(...prompts.map(({ length }) => length))).toBeLessThan(60);
		expect(game.time).toBeLessThan(180);
		expect(game.warnings).toEqual([]);
	});

	test("it passes with the Direct relay, a tablet and a ping, in a place that is not published", async () => {
		const { line, linesFrom, prompts, text } = await play({
			// At these frame rates, any drift can take a screen's lead just past LONGEST_LEAD_SECONDS, by when the run starts.
			place: {
				relay: "Direct",
				viewDelaySpread: 0,
				reportedPing: "OneWay",
				apiAccess: "Unpublished",
				playerScripts: "InputActionsPastSinks",
			},
			a: { device: "tablet", ping: 0.2, joints: "Motor6D", screen: { width: 560, height: 400 }, frameRate: 20 },
			b: { ping: 0.1 },
			prepare: (a) => a.run(`Instance.new("ModuleScript", game.StarterPlayer).Name = "PlayerModule"`),
		});
		expect(linesFrom("FAIL")).toEqual([]);
		expect(linesFrom("SKIP")).toEqual([
			expect.stringContaining("(nobody clicked)"),
			expect.stringMatching(/^SKIP stores: .*not published; publish .*Enable Studio Access to API Services/),
			...Array(2).fill(expect.stringMatching(/^SKIP trigger: .*no gamepad/)),
			"SKIP labels: at the window's 560x400 (the HUDs need 568x320)",
		]);
		expect(prompts.join()).not.toContain("gamepad");
		expect(text).toMatch(/Played on: .*player scripts: Input Action/);
		expect(line("MEASURED lag: the relay")).toContain("relay: Direct");
		expect(Math.abs(numbersIn(line("MEASURED lag: a screen shows another player"))[0] + 130)).toBeLessThan(50);
		expect(numbersIn(line("MEASURED lag: a remote's round trip")).at(-1)).toBeCloseTo(0.45, 1);
		expect(line("MEASURED finger")).toContain("camera: no");
	});
});

describe("it fails, by name,", () => {
	test.each([
		[
			{ relay: "Direct", serverDelay: 0.6, viewDelay: 0.1 },
			[/CLOCK_SLACK/, /LONGEST_SERVER_DELAY_SECONDS/, /LONGEST_LEAD_SECONDS/, /ECHO_SECONDS/],
		],
		// A player is shown behind the server here, and the relay is Direct all the same.
		[
			{ relay: "Direct", serverDelay: 0.15, viewDelay: 0.55 },
			[/CLOCK_SLACK/, /a bot .* LONGEST_VIEW/, /a player .* LONGEST_VIEW/],
		],
	] as const)("on each margin that %o is beyond", async (delays, failures) => {
		const { line, linesFrom } = await play({
			only: "lag",
			place: { ...delays, viewDelaySpread: 0 },
			a: { clockError: -0.3 },
			b: {},
		});
		expect(linesFrom("FAIL")).toEqual(failures.map((failure) => expect.stringMatching(failure)));
		expect(line("MEASURED lag: the relay")).toContain("relay: Direct");
	});

	test("on a movement fault, a refused shot and a guard that is asleep", async () => {
		const cheat: Deed = async (a, game) => {
			await a.run("workspace.A:PivotTo(workspace.A:GetPivot() + Vector3.new(0, 0, 45))");
			await a.run(`game.ReplicatedStorage.LaserBlasterRemotes.Shot:FireServer("junk")`);
			await game.step(2);
			await game.server.run(`game.ReplicatedStorage.LaserBlaster:SetAttribute("MovementGuard", false)`);
		};
		const { linesFrom } = await play({ only: "play", a: { frameRate: 5 }, deeds: { "Play:": cheat } });
		expect(linesFrom("FAIL")).toEqual([
			expect.stringMatching(/finds no fault \(Teleport by [\d.]+ studs at [\d.]+ s/),
			expect.stringMatching(/no shot is refused .*refused: Malformed at/),
			expect.stringMatching(/was awake.*not caught/),
		]);
	});

	test("on a bot that leans and drops its blaster as it walks", async () => {
		const spoil = `game:GetService("RunService").PostSimulation:Connect(function()
			local bot = workspace.Props:FindFirstChild("Bot")
			local grip = bot and bot:GetPivot().Z < -110 and bot:FindFirstChild("RightGrip", true)
			if grip then grip:Destroy() end
			if bot and not bot:FindFirstChild("RightGrip", true) then bot:PivotTo(bot:GetPivot() * CFrame.Angles(0.5, 0, 0)) end
		end)`;
		const { linesFrom } = await play({ only: "bots", a: { frameRate: 15 }, prepare: (a) => a.run(spoil) });
		expect(namesOf(linesFrom("FAIL"))).toEqual([
			"bots: a client sees one that walks and aims stay upright",
			"bots: its blaster stays in its hand",
			"bots: its barrel stays on its aim",
		]);
	});

	test("on an equip that reaches the server too late for its shot", async () => {
		const { linesFrom } = await play({
			only: "equip",
			a: { replicationLag: 0.9 },
			deeds: { "Take the blaster": (a, game) => game.step(1).then(() => WILLING["Take the blaster"](a, game)) },
		});
		expect(linesFrom("FAIL")).toEqual([
			expect.stringMatching(/an equip .*\(9\d\d ms later/),
			expect.stringMatching(/the grip .*\(\d{3,4} ms later/),
			expect.stringMatching(/counts .*refused: Unarmed/),
		]);
	});

	test.each<[string, Deed, string]>([
		["reports no travel", (a) => a.keyDown("ButtonR2"), "trigger: its travel is reported before a full pull"],
		[
			"fires only at a full pull",
			async (a, game) => {
				// The blaster takes no trigger while the chat has the focus.
				await a.setChatFocus(true);
				for (const travel of [0.5, 0.1]) await a.pullTrigger("ButtonR2", travel);
				await a.setChatFocus(false);
				await game.step(0.1);
				await a.keyDown("ButtonR2");
			},
			"trigger: the blaster fires by half a pull",
		],
	])("on a trigger that %s", async (_, pull, failure) => {
		const { linesFrom } = await play({
			only: "trigger",
			a: { device: "console" },
			deeds: { "Click or tap": (a) => a.pressKey("ButtonA"), "Pull the gamepad": pull },
		});
		expect(namesOf(linesFrom("FAIL"))).toEqual([failure]);
	});

	test("on a finger whose turn the blaster does not undo", async () => {
		const { linesFrom } = await play({
			only: "finger",
			place: { playerScripts: "InputActionsPastSinks" },
			a: { device: "phone" },
			prepare: (a) =>
				a.run(`task.wait(0.2) game:GetService("RunService"):UnbindFromRenderStep("LaserBlasterAfterCamera")`),
		});
		expect(namesOf(linesFrom("FAIL"))).toEqual(["finger: it then slides, and leaves the view alone"]);
	});

	test("on each text that is too long, with its language", async () => {
		const file = fromRoot("build/staging/selfcheck-wordy.rbxlx");
		const longer = (text: string) => Array(8).fill(text).join(" ");
		writeFileSync(file, readFileSync(FILE, "utf8").replace(/RECARREGANDO|Marcador|Más bajas de la historia/g, longer));
		const { linesFrom } = await play({
			file,
			only: "labels",
			a: { screen: { width: 568, height: 320 }, frameRate: 60 },
		});
		expect(linesFrom("FAIL")).toEqual([
			expect.stringMatching(/in es at 568x320.*AllTimeBoard.Heading.Title has no room for "Más bajas/),
			expect.stringMatching(/in es at 568x320.*Menu.scoresTab has no room for "Marcador Marcador/),
			expect.stringMatching(/in pt at 568x320.*Ammo.Rounds has no room for "RECARREGANDO RECARREGANDO/),
		]);
	});

	test("where the services are down, or the engine differs, and lists those lines first", async () => {
		const { text, linesFrom } = await play({
			only: "stores, world, sounds, sonuds",
			place: { cloud: { dataStores: "Down", messaging: "Down" }, signals: "Immediate", soundsLoad: false },
			a: { frameRate: 5 },
		});
		const subjects = linesFrom("FAIL").map((line) => line.split(":")[0]);
		expect(new Set(subjects)).toEqual(new Set(["FAIL Only", "FAIL signals", "FAIL stores", "FAIL sounds"]));
		expect(linesFrom("PASS stores")).toEqual([expect.stringContaining("budget")]);
		expect(text.split("\n\n")[1]).toBe(linesFrom("FAIL").join("\n"));
	});
});

describe("it still ends", () => {
	test("when the person does nothing, with one client and no API access", async () => {
		const { line, linesFrom } = await play({
			only: "equip trigger finger play lag stores",
			place: { apiAccess: "Denied" },
			a: { device: "console", touchScreen: true, frameRate: 5 },
			deeds: Object.fromEntries(Object.keys(WILLING).map((start) => [start, undefined])),
		});
		expect(linesFrom("FAIL")).toEqual([]);
		for (const part of ["equip", "trigger", "finger"]) expect(linesFrom(`PASS ${part}`)).toEqual([]);
		expect(line("SKIP play")).toContain("hardly moved: 0 studs");
		expect(line("SKIP lag: the relay")).toContain("needs a second client");
		expect(line("PASS lag: the server's copy")).toContain("of 350 ms");
		expect(line("SKIP stores")).toContain("Studio has no API access");
	});

	test.each<[string, Deed, RegExp]>([
		["leaves", (a) => a.leave(), /^SKIP lag: .*A has left/m],
		["stops answering", (a) => a.stall(1000), /^FAIL equip: .*did not answer[^]*^SKIP lag: .*A has stopped answering/m],
		["is ended with the session", (_, game) => game.shutDown(), /^FAIL the self-check ran to its end/m],
	])("when the client %s", async (_, deed, expected) => {
		const { text } = await play({ a: { frameRate: 5 }, deeds: { "Take the blaster": deed } });
		expect(text).toMatch(expected);
	});
});
