import { GuiService, LocalizationService, Players, Teams, TextChatService } from "@rbxts/services";
import Vide from "@rbxts/vide";
import { Client, createTranslate, LaserRenderer } from "../../../../src/blaster/client/api";
import { mayBeCovered } from "../../../../src/blaster/client/hud/cursor";
import { Hud } from "../../../../src/blaster/client/hud/hud";
import { Marks } from "../../../../src/blaster/client/hud/marks";
import { isBehindCover, Readout } from "../../../../src/blaster/client/hud/readout";
import { chatArea } from "../../../../src/blaster/client/hud/screen-fit";
import { nextSensitivity } from "../../../../src/blaster/client/hud/settings/choices";
import { Target, Targeting } from "../../../../src/blaster/client/aiming/targeting";
import { Trigger } from "../../../../src/blaster/client/firing/trigger";
import type { FiredShot, ShotResult } from "../../../../src/blaster/client/state/shots";
import { createLocale } from "../../../../src/blaster/client/texts/locale";
import type { Verdict } from "../../../../src/blaster/shared/verdicts";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { expect, expectError, test } from "../../support/spec";
import { create, dummy, solid, v } from "../../support/world";
import { armed, set } from "../fixtures";

function mounted(cleanup: Cleanup) {
	const me = armed(cleanup);
	const { state } = me;
	const readout = new Readout(
		state,
		new Trigger(
			state,
			() => {},
			() => false,
		),
		new Targeting(state),
	);
	const marks = new Marks(state);
	cleanup.add(Vide.mount(() => Hud(state, readout, marks, () => {})));
	const find = <T extends Instance = TextButton>(...path: string[]) =>
		path.reduce<Instance>((parent, name) => parent.FindFirstChild(name, true)!, Players.LocalPlayer) as T;
	const judge = (target: Model, verdict: Verdict = "Hit", tagged = false) =>
		state.judged.emit({
			targets: [{ target, position: v(100, 50, -20), verdict, tagged, damage: 5 }],
		} as unknown as ShotResult);
	return { ...me, readout, marks, find, judge };
}

test("a verdict marks a hit alone, the marks fade at their own pace, and one that moves on drops its number", (cleanup) => {
	const { state, marks, judge } = mounted(cleanup);
	const [first, second, third, fourth] = [1, 2, 3, 4].map(() => dummy(cleanup, v(0, 90, 0)));
	const shoot = ({ model, root }: typeof first) =>
		state.fired.emit({ rays: [{ hit: { body: model, part: root, position: root.Position } }] } as unknown as FiredShot);
	const fades = (seconds: number) => {
		marks.step(os.clock() + seconds);
		return [marks.hits[0].ticks.progress(), marks.hits[0].number.progress()];
	};
	judge(first.model, "Friendly");
	expect(fades(0)).toEqual([1, 1]);
	judge(first.model);
	expect([...fades(0.21), ...fades(0.42)]).toEqual([0.6, 0.35, 1, 0.7]);
	shoot(first);
	expect(fades(0)).toEqual([0, 0]);
	for (const body of [second, third, fourth]) shoot(body);
	expect(fades(0)).toEqual([0, 1]);
});

test("a hit marker has four ticks that point at its middle, fades, and keeps its words within either edge", (cleanup) => {
	const { model, camera, marks, find, judge } = mounted(cleanup);
	const [marker, damage] = [find("HitMarker"), find("Damage")];
	judge(model);
	const wordsAt = (x: number, y: number) => {
		marks.step(math.huge);
		marks.hits[0].position = () => camera.ViewportPointToRay(x, y, 20).Origin;
		judge(model, "Hit", true);
		return `${damage.Position.X.Offset} ${damage.Position.Y.Offset}`;
	};
	expect([wordsAt(500.2, 500), wordsAt(-0.2, -0.2), wordsAt(1920.2, 500)]).toEqual(["0 -34", "76 22", "-76 -34"]);
	const ticks = marker.GetChildren().filter((child) => child.IsA("Frame"));
	const places = ticks.map(
		({ Position: { X, Y }, Rotation }) => `${math.sign(X.Offset)},${math.sign(Y.Offset)}@${Rotation}`,
	);
	expect(places.sort()).toEqual(["-1,-1@225", "-1,1@135", "1,-1@315", "1,1@45"]);
	marks.step(os.clock() + 0.175);
	marks.hits[0].kind("Body");
	expect([ticks[0].BackgroundTransparency, ticks[0].BackgroundColor3.G, damage.TextColor3.G < 0.5]).toEqual([
		0.125,
		1,
		true,
	]);
	marks.step(os.clock() + 0.48);
	expect([marker.Visible, damage.TextTransparency]).toEqual([true, 0.512]);
});

test("cover is scenery well short of the aim or before a body, and is looked for ten times a second", (cleanup) => {
	const { state, model, readout } = mounted(cleanup);
	const blocks = (distance: number, body?: Model, struck?: Model) =>
		isBehindCover({
			point: v(0, 0, 20),
			body,
			trace: { origin: v(0, 0, 0), hit: { distance, body: struck } },
		} as Target);
	expect([blocks(17.9), blocks(18.1), blocks(19, model), blocks(5, model, model)]).toEqual([true, false, true, false]);
	const blockedAt = (now: number) => {
		readout.step(now);
		return readout.blocked();
	};
	state.device("Gamepad");
	blockedAt(0);
	solid(cleanup, v(100, 48.8, -3), v(20, 2, 0.2));
	expect([blockedAt(0.09), blockedAt(0.1)]).toEqual([false, true]);
	state.hudVisible(false);
	expect([blockedAt(1), readout.point()]).toEqual([true, undefined]);
});

test("a finger's crosshair lingers for as long as the blaster is not ready", (cleanup) => {
	const { state, tool, readout } = mounted(cleanup);
	state.device("Touch");
	state.arsenal.set(tool, { readyAt: math.huge, rounds: 0, loadedAt: 0, burstLeft: 0, strayCount: 0 });
	state.fired.emit({ screenPoint: new Vector2(7, 8), rays: [] } as unknown as FiredShot);
	for (const seconds of [0, 5]) readout.step(os.clock() + seconds);
	expect(readout.point()).toEqual(new Vector2(7, 8));
});

test("the cursor shows over the chat's shown parts, the player list and the hotbar, and not just outside them", (cleanup) => {
	const covered = (...points: [number, number][]) =>
		points.map(([x, y]) => (mayBeCovered(new Vector2(x, y + 58)) ? "in" : "out")).join(" ");
	const [window, bar] = (["ChatWindowConfiguration", "ChatInputBarConfiguration"] as const).map((className) =>
		TextChatService.FindFirstChildOfClass(className)!,
	);
	const { Min, Max } = chatArea();
	expect([Min, Max]).toEqual([window.AbsolutePosition, bar.AbsolutePosition.add(bar.AbsoluteSize)]);
	expect(covered([Min.X, Min.Y], [Max.X, Max.Y])).toBe("in in");
	expect(covered([Min.X - 1, Max.Y], [Max.X + 1, Max.Y], [Max.X, Max.Y + 1])).toBe("out out out");
	set(cleanup, window, "Enabled", false);
	expect([chatArea().Min, covered([Max.X, bar.AbsolutePosition.Y - 1])]).toEqual([bar.AbsolutePosition, "out"]);
	create(cleanup, "Team", Teams);
	const listEnd = 44 * (Teams.GetTeams().size() + 2);
	expect(covered([1501, listEnd - 1], [1500, listEnd - 1], [1501, listEnd])).toBe("in out out");
	expect(covered([621, 943], [1299, 943], [620, 943], [1300, 943], [960, 942])).toBe("in in out out out");
});

test("Settings takes a gamepad's selection while it is open, and leaves the game's own alone", (cleanup) => {
	const { state, find } = mounted(cleanup);
	const selected = (...opens: boolean[]) => {
		for (const open of opens) state.settingsOpen(open);
		task.wait();
		return GuiService.SelectedObject?.Name ?? "-";
	};
	expect(selected(true)).toBe("-");
	state.device("Gamepad");
	expect([selected(), selected(false), selected(true, false), selected(true)]).toEqual(["Raise", "-", "-", "Raise"]);
	set(cleanup, GuiService, "SelectedObject", find<TextButton>("ZoomButton"));
	expect([selected(false), find("SettingsButton").Selectable]).toEqual(["ZoomButton", false]);
	const steppers = [find("Lower"), find("Raise")].map(({ Text, Position }) => `${Text} ${Position.X.Scale}`);
	expect(steppers).toEqual(["- 0", "+ 0.5"]);
	const steps = [nextSensitivity(1.1, 1), nextSensitivity(1.1, -1), nextSensitivity(1, -1), nextSensitivity(4, 1)];
	expect(steps).toEqual([1.25, 1, 0.8, undefined]);
});

test("a button centres a lone line, limits how far its text grows, and lets the world show through", (cleanup) => {
	const { state, find } = mounted(cleanup);
	const [caption, value] = [find("SettingsButton", "Caption"), find("SettingsButton", "Value")];
	const middle = () => value.Position.Y.Scale + value.Size.Y.Scale / 2;
	expect([find("SettingsButton").Text, caption.Visible, middle()]).toEqual(["", false, 0.5]);
	state.device("Gamepad");
	const growth = value.FindFirstChildOfClass("UITextSizeConstraint")!.MaxTextSize - value.TextSize;
	expect([caption.Visible, middle(), growth]).toEqual([true, 0.67, 2]);
	expect(find("SettingsButton").BackgroundTransparency).toEqual(0.3);
});

test("a Translator that failed to load is asked for again after half a minute", () => {
	let tries = 0;
	const locale = createLocale(() => {
		assert(++tries > 1);
		return LocalizationService.GetTranslatorForPlayerAsync(Players.LocalPlayer);
	});
	const triesAfter = (seconds: number) => {
		task.wait(seconds);
		return tries;
	};
	expect([triesAfter(0), locale(), triesAfter(29), triesAfter(2), triesAfter(0)]).toEqual([0, "en-us", 1, 2, 2]);
});

test("before the start, the API answers, and a wrong argument is an error that says what is needed", () => {
	Client.reload();
	expect(LaserRenderer.createLaser(new Instance("Part"), v(0, 0, 9)).Size.Z).toEqual(9);
	expect([Client.getDevice(), Client.getScreenFit().scale, Client.getStatus()]).toEqual(["Mouse", 1, undefined]);
	expectError(() => Client.setHudVisible("no" as never), "setHudVisible needs true or false");
	for (const texts of [Teams, "Texts" as never]) expectError(() => createTranslate(texts), "needs a LocalizationTable");
});
