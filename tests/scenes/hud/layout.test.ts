import { expect, test } from "vitest";
import type { Box, Scene } from "../../../tools/headless";
import { forge } from "../../../tools/staging/forger";
import { tap, teleport } from "../../../tools/staging/stage";
import { BLASTER, centreOf, match, setSetting } from "../../support/games";
import { press } from "../../support/match";
import { unfitTexts } from "../../support/text";

const SCREENS = [
	{ width: 568, height: 320 },
	{ width: 851, height: 392, notch: 59 },
	{ width: 392, height: 851 },
	{ width: 1024, height: 768 },
	{ width: 1920, height: 1080 },
];
const LONG_NAME = "WMWTwentyLettersLong";
/** These follow the aim over the whole screen, take no input, and are tested at its centre. */
const SIGHTS = "LaserBlasterSights";
const ROUNDING = 0.01;

const overlap = (a: Box, b: Box) =>
	Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > ROUNDING &&
	Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > ROUNDING;
const inside = (a: Box, b: Box) =>
	a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

function problemsIn({ widgets, controls, viewport, signs }: Scene, byTouch: boolean) {
	// The menu's backdrop takes all input, but Roblox draws its top bar and hotbar over everything. Its touch controls
	// matter only to a finger.
	const menuIsOpen = widgets.some(({ path }) => path.endsWith(".Menu"));
	const reachable = menuIsOpen ? widgets.filter(({ path }) => path.startsWith("MatchMenu")) : widgets;
	const obstacles = controls.filter(({ name }) => (byTouch && !menuIsOpen) || name === "TopBar" || name === "Hotbar");

	const drawn = reachable.filter(({ opacity, stroke, text }) => opacity > 0 || stroke?.opacity > 0 || text?.value);
	const isTarget = ({ interactive, path }) => (interactive && !path.endsWith(".Plate")) || path.endsWith("FireButton");
	const targets = drawn.filter(isTarget);
	const panelIsOpen = drawn.some(({ path }) => path.includes("SettingsPanel"));
	// The blaster's open panel is drawn over the match's HUD, and so is the debug button that only Studio has.
	const isMatch = ({ path }) => path.startsWith("MatchHud");
	const panels = panelIsOpen ? [] : drawn.filter(isMatch);
	const buttons = targets.filter((box) => !panelIsOpen || !isMatch(box));
	const areKin = (a, b) => a.path.startsWith(`${b.path}.`) || b.path.startsWith(`${a.path}.`);
	const solid = panels.filter(({ opacity, path }) => opacity > 0 && !path.includes(".MenuButton"));
	const covering = (boxes, others) =>
		boxes.flatMap((box) =>
			others
				.filter((other) => other !== box && !areKin(box, other) && overlap(box, other))
				.map((other) => `${box.path} covers ${other.path}`),
		);
	return [
		...drawn.filter((box) => !inside(box, viewport)).map(({ path }) => `${path} leaves the safe area`),
		...covering(
			drawn,
			obstacles.map((control) => ({ ...control, path: control.name })),
		),
		...targets
			.filter(({ width, height }) => Math.min(width, height) < 44 - ROUNDING)
			.map(({ path }) => `${path} is too small`),
		...covering(buttons, buttons),
		...covering(
			buttons.filter(({ path }) => !path.endsWith("DebugButton")),
			panels,
		),
		...covering(solid, solid),
		...unfitTexts({ widgets: reachable, signs }),
		...drawn.filter(({ text }) => text?.rich).map(({ path }) => `${path} is rich text`),
	];
}

test.each([
	["en-us", "Dynamic", "Stock"],
	["es-es", "Classic", "ControllerLibrary"],
	["pt-br", "Dynamic", "ControllerLibrary"],
] as const)(
	"in %s at five screen sizes, every text fits and no state of either HUD is in the way (%s stick, %s jump button)",
	async (locale, thumbstick, jumpButton) => {
		const game = await match({ RespawnSeconds: 5, ScoreLimit: 15 }, { studio: true });
		const a = await game.join({ name: "A", displayName: LONG_NAME, device: "phone", locale, thumbstick, jumpButton });
		await game.join({ name: "B", displayName: LONG_NAME, light: true });
		await game.step(0.3);
		await teleport(game, "A", [50, 3, 8]);
		await teleport(game, "B", [30, 3, 12]);
		await a.run(
			`${BLASTER}.Client.setPreferences({ touchScheme = "Button" }) workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Lance)`,
		);
		await a.run("workspace.CurrentCamera.CFrame = CFrame.lookAt(Vector3.new(50, 6.5, 8), Vector3.new(30, 3, 12))");
		// Describing the arena is most of a scene's cost.
		await a.run(
			`for _, part in workspace.Arena:GetDescendants() do if part:IsA("BasePart") then part.LocalTransparencyModifier = 1 end end`,
		);
		await game.step(0.8);

		const shown = new Set<string>();
		const problems = new Set<string>();
		let firedOn;
		const check = async (screens = SCREENS, byTouch = true) => {
			for (const screen of screens) {
				await a.setScreen(screen);
				await game.step(1 / 60);
				const scene = await a.scene();
				for (const { path } of scene.widgets) shown.add(path.split(".").pop()!);
				const settled = scene.widgets.filter(
					({ path }) => screen === firedOn || !path.startsWith(`${SIGHTS}.HitMarker`),
				);
				for (const problem of problemsIn({ ...scene, widgets: settled }, byTouch))
					problems.add(`${screen.width}: ${problem}`);
			}
			await a.setScreen(SCREENS[0]);
		};
		const setBoard = (values: object) =>
			a.run("for name, value in ... do game.ReplicatedStorage.MatchBoard:SetAttribute(name, value) end", values);
		const [smallest, upright] = [SCREENS[0], SCREENS[2]];

		await setBoard({ BlueScore: 14, OrangeScore: 14 });
		await check();
		await a.mouseMove(280, 200);
		for (const [key, view] of [
			["DPadLeft", "Classic"],
			["Z", "Classic"],
			["Z", "Shoulder"],
		]) {
			await setSetting(game, "View", view);
			await a.pressKey("DPadLeft");
			await a.pressKey(key);
			for (const Mode of ["Ladder", "Teams"]) await setBoard({ Mode }).then(() => check([smallest, upright], false));
		}
		await setSetting(game, "View", "Classic");
		await tap(a, [5, 5]);
		await tap(a, await centreOf(a, "SettingsButton"));
		await check();
		await tap(a, await centreOf(a, "SettingsButton"));
		await game.server.run("game.ReplicatedStorage.MatchRecords.NotSaving:FireAllClients()");
		await game.step(0.1);
		await check();

		await a.run("workspace.CurrentCamera.CFrame = CFrame.lookAt(Vector3.new(50, 6.5, 8), Vector3.new(30, 3, 12))");
		await game.server.run("workspace.B.Humanoid.Health = 1");
		await game.step(0.3);
		firedOn = smallest;
		await forge(game, { from: "B", target: "A" });
		await tap(a, await centreOf(a, "FireButton"));
		await game.step(0.2);
		await check();
		firedOn = undefined;
		await game.server.run(
			`game.ReplicatedStorage.MatchBoard.Feed:FireAllClients({ tagger = ..., tagged = ..., taggedId = game.Players.A.UserId,
				headShot = true, blaster = "Scatter", health = 100, maxHealth = 100 })`,
			LONG_NAME,
		);
		await game.step(0.2);
		await check();
		await game.server.run("workspace.A.Humanoid.Health = 0");
		await game.step(0.4);
		await check();

		await press(game, a, "MenuButton");
		for (const Mode of ["FreeForAll", "Ladder", "Teams"]) await setBoard({ Mode }).then(() => check([upright]));
		await press(game, a, "loadoutTab");
		await check();
		await setBoard({ Mode: "Ladder" }).then(() => check([upright]));
		await press(game, a, "recordsTab");
		await check([smallest, upright]);
		await setBoard({ Phase: "Result" });
		await game.step(0.2);
		await check();
		await setBoard({ Mode: "Teams", Winner: "Orange", BlueScore: 14, OrangeScore: 15 }).then(() => check([upright]));

		expect([...problems]).toEqual([]);
		const everything = `Crosshair Cooldown HitMarker IncomingFire Ammo FireButton SettingsPanel DebugButton Clock HealthBar Hint
			SavingNotice Tag Recap TaggedCard MenuButton Standing OwnRow Figures Leaderboard Headline`;
		expect(everything.split(/\s+/).filter((name) => !shown.has(name))).toEqual([]);
	},
);
