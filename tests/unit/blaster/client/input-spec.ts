import { Players } from "@rbxts/services";
import { Targeting } from "../../../../src/blaster/client/aiming/targeting";
import { Look } from "../../../../src/blaster/client/camera/look";
import { Zoom } from "../../../../src/blaster/client/camera/zoom";
import { Trigger } from "../../../../src/blaster/client/firing/trigger";
import { deviceOf } from "../../../../src/blaster/client/input";
import { FingerRole, roleOnLanding } from "../../../../src/blaster/client/input/finger-roles";
import { freeMouse, MouseLock } from "../../../../src/blaster/client/input/mouse-lock";
import { TouchControls } from "../../../../src/blaster/client/input/touch";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { expect, test } from "../../support/spec";
import { create, dummy, v } from "../../support/world";
import { armed } from "../fixtures";

const playerGui = () => Players.LocalPlayer.FindFirstChildOfClass("PlayerGui")!;

/** A frame from 100, 200 to 150, 220, which is the dynamic thumbstick's while its ScreenGui is enabled. */
function thumbstick(cleanup: Cleanup, Enabled: boolean) {
	const gui = create(cleanup, "ScreenGui", playerGui(), { Name: "TouchGui" });
	const [Position, Size] = [UDim2.fromOffset(100, 200), UDim2.fromOffset(50, 20)];
	const frame = create(cleanup, "Frame", gui, { Name: "DynamicThumbstickFrame", Position, Size });
	gui.Enabled = Enabled;
	return { gui, frame };
}

test("a finger's role depends on where it lands, and on the fingers that are already down", (cleanup) => {
	const [{ state }, { gui, frame }] = [armed(cleanup), thumbstick(cleanup, true)];
	const at = (x: number, y: number, ...others: FingerRole[]) =>
		roleOnLanding(state, new Vector2(x, y), others, () => false);
	const beside = (["Undecided", "Looking", "Holding", "Aiming"] as const).map((other) => at(0, 0, other));
	expect([at(0, 0), ...beside]).toEqual(["Undecided", "Looking", "Extra", "Extra", "Undecided"]);
	state.setPreferences({ touchScheme: "Button" });
	state.fireButton(frame);
	expect([at(100, 200), at(150, 220), at(120, 210, "Thumbstick")]).toEqual(["Thumbstick", "Thumbstick", "FireButton"]);
	expect([at(99, 210), at(151, 210), at(120, 199), at(120, 221)]).toEqual(new Array<FingerRole>(4, "Looking"));
	gui.Enabled = false;
	expect(at(120, 210)).toBe("FireButton");
	[gui.Enabled, frame.Visible] = [true, false];
	expect(at(120, 210)).toBe("Looking");
});

function touchScreen(cleanup: Cleanup) {
	const me = armed(cleanup);
	const { state } = me;
	const [targeting, shots] = [new Targeting(state), new Array<true>()];
	const trigger = new Trigger(
		state,
		() => {},
		() => shots.push(true) === 0,
	);
	const touch = new TouchControls(state, () => {}, trigger, targeting, new Look(state, new Zoom(state), targeting));
	const land = (x: number, y: number) => {
		const finger = { Position: v(x, y, 0) } as Writable<InputObject>;
		touch.land(finger, 0);
		return finger;
	};
	/** Lifts a finger that far to the right of where it is, and gives whether that fired. */
	const lift = (finger: Writable<InputObject>, pixels = 0) => {
		trigger.releaseAll();
		shots.clear();
		finger.Position = finger.Position.add(v(pixels, 0, 0));
		touch.lift(finger, 0);
		return !shots.isEmpty();
	};
	const putEnemyAt = (x: number, y: number) => dummy(cleanup, me.camera.ScreenPointToRay(x, y, 30).Origin);
	return { ...me, touch, land, lift, putEnemyAt };
}

test("a tap fires nothing if it was cancelled or forgotten, or ended too far away", (cleanup) => {
	const { state, touch, land, lift, putEnemyAt } = touchScreen(cleanup);
	expect([lift(land(500, 100), 12), lift(land(500, 100), 13)]).toEqual([true, false]);
	const cancelled = land(500, 100);
	cancelled.UserInputState = Enum.UserInputState.Cancel;
	expect(lift(cancelled)).toBe(false);
	const forgotten = land(500, 100);
	touch.forgetFingers();
	expect(lift(forgotten)).toBe(false);

	thumbstick(cleanup, true);
	putEnemyAt(120, 210);
	expect([lift(land(120, 210), 6), lift(land(120, 210), 7)]).toEqual([true, false]);
	state.setPreferences({ touchScheme: "Button" });
	expect(lift(land(120, 210))).toBe(false);
});

test("the camera stops following until the last aiming finger is gone, and a swipe loses none of its length", (cleanup) => {
	const { camera, touch, land, lift, putEnemyAt } = touchScreen(cleanup);
	putEnemyAt(500, 300);
	const [first, second] = [land(500, 300), land(500, 300)];
	const typeAfter = (_: unknown) => camera.CameraType.Name;
	expect([typeAfter(lift(first)), typeAfter(lift(second))]).toEqual(["Track", "Custom"]);
	expect([typeAfter(land(500, 300)), typeAfter([touch.forgetFingers()])]).toEqual(["Track", "Custom"]);

	for (const x of [900, 950]) land(x, 50);
	const extra = land(1000, 50);
	for (const x of [1010, 1020]) {
		extra.Position = v(x, 50, 0);
		touch.move(extra, 0);
	}
	expect([lift(extra, 5), math.deg(camera.CFrame.ToOrientation()[1])]).toEqual([false, -25]);
});

test("a sensor or a change of focus says nothing of the device", () => {
	const { Gyro, Focus, Keyboard, MouseWheel, Gamepad2, Touch } = Enum.UserInputType;
	const inputs = [Gyro, Focus, Keyboard, MouseWheel, Gamepad2, Touch, Enum.PreferredInput.KeyboardAndMouse];
	expect(inputs.map((input) => deviceOf(input) ?? "-").join(" ")).toBe("- - Mouse Mouse Gamepad Touch Mouse");
});

test("a menu frees the mouse by one unseen Modal button that outlasts a life, and an unseen panel does not", (cleanup) => {
	const { state } = armed(cleanup);
	const lock = new MouseLock(state);
	const modal = () => {
		lock.step(0);
		return playerGui().FindFirstChildWhichIsA("TextButton", true) as TextButton;
	};
	const close = freeMouse(state);
	const { Modal, Selectable, Text, BackgroundTransparency, Size, Parent } = modal();
	expect([Modal, Selectable, Text, BackgroundTransparency, Size.X.Offset]).toEqual([true, false, "", 1, 1]);
	expect([modal().Parent, (Parent as ScreenGui).ResetOnSpawn]).toEqual([Parent, false]);
	close();
	for (const flag of [state.settingsOpen, state.mouseFreedByKey]) flag(true);
	state.held(undefined);
	expect<unknown>(modal()).toBe(undefined);
});
