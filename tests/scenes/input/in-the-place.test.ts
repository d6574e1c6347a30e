import { expect, test } from "vitest";
import type { JoinOptions } from "../../../tools/headless";
import { screenPoint, tap, teleport } from "../../../tools/staging/stage";
import { pullStick, viewOf } from "../../support/camera";
import { beams, distance, match, watchBeams, widget } from "../../support/games";

async function spawned(options: Partial<JoinOptions>, place = {}) {
	const game = await match({}, place);
	const a = await game.join({ name: "A", ping: 0.1, ...options });
	await watchBeams(a);
	await game.step(1);
	return { game, a };
}

const position = (a) => a.run("return workspace.A.HumanoidRootPart.Position");

test("a phone that strafes for 3 s keeps its camera", async () => {
	const { game, a } = await spawned({ device: "phone" });
	await game.step(2);
	const [before, start] = [await viewOf(a), await position(a)];
	await pullStick(a, [30, 0]);
	await game.step(3);
	expect(distance(await position(a), start)).toBeGreaterThan(5);
	expect((await viewOf(a)).yaw).toBeCloseTo(before.yaw, 0);
});

test("both teams start with the camera facing into the arena", async () => {
	const { game, a } = await spawned({});
	const b = await game.join({ name: "B", ping: 0.3, device: "phone" });
	await game.step(2);
	for (const client of [a, b]) {
		const inward = await client.run<number>(`local view = workspace.CurrentCamera.CFrame
			return view.LookVector:Dot(-(view.Position * Vector3.new(1, 0, 1)).Unit)`);
		expect(inward).toBeGreaterThan(0.7);
	}
});

test("a player whose setting is tap-to-move fires with a tap and does not walk", async () => {
	const { game, a } = await spawned({ device: "phone", thumbstick: "TapToMove" });
	const start = await position(a);
	await tap(a, [450, 230]);
	await game.step(1);
	expect(await beams(a)).toHaveLength(1);
	expect(distance(await position(a), start)).toBeLessThan(0.1);
});

test.each([
	["desktop", ["One", "Two", "Two"], "Deferred"],
	["console", ["ButtonL1", "ButtonR1", "ButtonR1", "ButtonR1"], "Immediate"],
] as const)("on a %s, %j never leave the hands empty", async (device, keys, signals) => {
	const { game, a } = await spawned({ device }, { signals });
	const held = [];
	for (const key of keys) {
		await a.pressKey(key);
		await game.step(0.2);
		const tool = `local tool = workspace.A:FindFirstChildOfClass("Tool") return tool and tool.Name`;
		held.push(await a.run(tool));
		expect(await game.server.run(tool)).toBe(held.at(-1));
	}
	expect(held).toEqual(device === "desktop" ? ["Blaster", "Lance", "Lance"] : ["Blaster", "Lance", "Rapid", "Rapid"]);
});

test("there is a cursor over the chat, player list, top bar, hotbar and a button, and the crosshair elsewhere", async () => {
	const { game, a } = await spawned({}, { studio: true });
	const { x, y } = (await widget(a, "DebugButton"))!;
	const places = {
		chat: [200, 200],
		list: [1800, 120],
		topBar: [900, 30],
		hotbar: [960, 1045],
		button: [x + 9, y + 9],
		world: [900, 500],
	};
	const hasCursor = () => game.step(0.05).then(() => a.run("return game.UserInputService.MouseIconEnabled"));
	const shown = {};
	for (const [name, [x, y]] of Object.entries(places)) shown[name] = await a.mouseMove(x, y).then(hasCursor);
	expect(shown).toEqual({ chat: true, list: true, topBar: true, hotbar: true, button: true, world: false });
	expect(await a.pressKey("DPadLeft").then(hasCursor)).toBe(true);
	// On so small a screen the middle is under the chat, which a locked mouse cannot press.
	await a.setScreen({ width: 700, height: 400 });
	await a.pressKey("W");
	expect(await a.setShiftLock(true).then(hasCursor)).toBe(false);
});

test("only a plain P opens the debug overlay, since Shift+P is Studio's, and losing the right to it closes it", async () => {
	const { game, a } = await spawned({}, { studio: true });
	for (const modifier of ["LeftShift", "LeftControl", "LeftAlt", "LeftSuper"]) {
		await a.keyDown(modifier);
		await a.pressKey("P");
		await a.keyUp(modifier);
		expect(await widget(a, "Log"), modifier).toBeUndefined();
	}
	await a.setChatFocus(true);
	await a.pressKey("P");
	await a.setChatFocus(false);
	for (const key of ["O", "P"]) await a.pressKey(key);
	expect(await widget(a, "Log")).toBeDefined();
	await game.server.run(`game.Players.A:SetAttribute("LaserDebug", false) task.wait(0.2)`);
	await a.pressKey("P");
	expect([await widget(a, "Log"), await a.run(`return workspace:FindFirstChild("LaserDebug")`)]).toEqual([
		undefined,
		undefined,
	]);
});

test.each([
	{ width: 568, height: 320 },
	{ width: 851, height: 392, notch: 59 },
	{ width: 392, height: 851 },
	{ width: 1024, height: 768 },
])(
	"at spawn on %j, nothing covers an enemy 40 to 100 studs ahead, and the chat does not cover the feed",
	async (screen) => {
		const { game, a } = await spawned({ device: "phone", screen });
		await game.server.run(
			`for _ = 1, 3 do game.ReplicatedStorage.MatchBoard.Feed:FireAllClients({ tagger = "X", tagged = "Y" }) end`,
		);
		await game.step(0.2);
		const { widgets, chat } = await a.scene();
		const drawn = widgets.filter(({ opacity, text }) => opacity > 0 || text?.value);
		expect(drawn.map(({ path }) => path.split(".").pop())).toEqual(expect.arrayContaining(["Hint", "Tag"]));

		for (const [ahead, aside, up] of [40, 100].flatMap((ahead) =>
			[-8, 0, 8].flatMap((aside) => [-3, 2.2].map((up) => [ahead, aside, up])),
		)) {
			const spot = await a.run<never>(
				"local x, y, z = ... return workspace.A.HumanoidRootPart.CFrame * Vector3.new(x, y, -z)",
				aside,
				up,
				ahead,
			);
			const [x, y] = await screenPoint(a, spot);
			const covering = drawn.filter(
				(box) => x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height,
			);
			expect(covering.map(({ path }) => path)).toEqual([]);
		}
		for (const line of drawn.filter(({ path }) => path.endsWith(".Tag"))) {
			expect(line.x >= chat.x + chat.width || line.y >= chat.y + chat.height).toBe(true);
		}
	},
);

test.each([1080, 2160])("on a TV %i px high, the HUD is large and inside the safe margins", async (height) => {
	const width = (height * 16) / 9;
	const { game, a } = await spawned({ device: "console", screen: { width, height } });
	await teleport(game, "A", [50, 3, 8]);
	await game.server.run(`game.ReplicatedStorage.MatchBoard.Feed:FireAllClients({ tagger = "X", tagged = "Y" })`);
	await a.pressKey("ButtonR1");
	const seen = new Set();
	for (const key of ["ButtonR2", "ButtonY"]) {
		await a.pressKey(key);
		await game.step(0.2);
		for (const box of (await a.scene()).widgets.filter(({ opacity, text }) => opacity > 0 || text?.value)) {
			seen.add(box.path.split(".").pop());
			if (box.text?.value) expect(box.text.size / height, box.path).toBeGreaterThanOrEqual(20 / 1080);
			const margins = [
				box.x / width,
				box.y / height,
				1 - (box.x + box.width) / width,
				1 - (box.y + box.height) / height,
			];
			expect(Math.min(...margins), box.path).toBeGreaterThanOrEqual(0.05);
		}
	}
	expect([...seen]).toEqual(expect.arrayContaining(["Rounds", "Tag", "Clock", "Dot", "AimAssist"]));
});
