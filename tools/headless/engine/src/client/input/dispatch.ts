import type { InputEvent, ScreenOptions } from "../../protocol";
import type { ClientState } from "../client-state";
import { announceSize } from "../gui-layout";
import { forgetGamepadButtons, moveStick } from "./gamepad";
import { pressKey, pullTrigger } from "./keys";
import { forgetMouseButtons, moveMouse, pressMouse, turnWheel } from "./mouse";
import { forgetFingers, touch } from "./touch";

/** Hands a client one event, as the input phase of the coming frame would. */
export function dispatchInput(client: ClientState, event: InputEvent): void {
	const { peer } = client.player;
	if (event.kind === "mouseMove") moveMouse(client, new Vector2(event.x, event.y));
	else if (event.kind === "mouseButton") pressMouse(client, event.button, event.down);
	else if (event.kind === "mouseWheel") turnWheel(client, event.clicks);
	else if (event.kind === "touch") touch(client, event.phase, event.finger, new Vector2(event.x, event.y));
	else if (event.kind === "key") pressKey(client, event.key, event.down);
	else if (event.kind === "trigger") pullTrigger(client, event.key, event.travel);
	else if (event.kind === "stick") moveStick(client, event.stick, new Vector2(event.x, event.y));
	else if (event.kind === "screen") resize(client, event.screen);
	else if (event.kind === "shiftLock") setShiftLock(client, event.on);
	else if (event.kind === "chat") setChatFocus(client, event.on);
	else interrupt(client, event.kind, event.on);
	peer.scheduler.flush();
}

function resize(client: ClientState, screen: ScreenOptions): void {
	client.screen = screen;
	client.player.peer.workspace.childOfClass("Camera")?.announce("ViewportSize");
	const playerGui = client.player.child("PlayerGui")!;
	playerGui.announce("CurrentScreenOrientation");
	announceSize(playerGui);
}

function setShiftLock(client: ClientState, on: boolean): void {
	const { settings } = client;
	if (on === (settings.api.ControlMode === Enum.ControlMode.MouseLockSwitch)) return;
	const toggle = (): void => [true, false].forEach((down) => pressKey(client, "LeftShift", down));
	if (!on) toggle();
	settings.set("ControlMode", on ? Enum.ControlMode.MouseLockSwitch : Enum.ControlMode.Classic);
	settings.peer.scheduler.flush();
	if (on) toggle();
}

function setChatFocus(client: ClientState, on: boolean): void {
	const { peer } = client.player;
	const box = on ? peer.create("TextBox") : client.chatBox;
	client.chatBox = on ? box : undefined;
	if (box) peer.service("UserInputService").fire(on ? "TextBoxFocused" : "TextBoxFocusReleased", box.api);
}

/** Whatever is held now never gets its release. */
function interrupt(client: ClientState, kind: "focus" | "menu", on: boolean): void {
	const { peer } = client.player;
	client.keys.clear();
	forgetMouseButtons(client);
	forgetGamepadButtons(client);
	forgetFingers(client);
	if (kind === "focus") {
		client.focused = on;
		peer.service("UserInputService").fire(on ? "WindowFocused" : "WindowFocusReleased");
	} else {
		peer.service("GuiService").set("MenuIsOpen", on);
		peer.service("GuiService").fire(on ? "MenuOpened" : "MenuClosed");
	}
}
