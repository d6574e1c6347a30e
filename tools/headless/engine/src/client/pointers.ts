import type { Node } from "../core/model";
import { fail } from "../datatypes/kinds";
import { ClientState, contains, Finger, mouseLocation, topInset } from "./client-state";
import { sinkAt } from "./gui-layout";
import { createInput, emitInput, Phase } from "./input-events";
import { hotbarSlot, hotbarTools, jumpArea, thumbstickArea } from "./stock-controls";
import { jump, toggleSlot } from "./stock-player";

const TOUCH_DEGREES_PER_PIXEL = 1;
const MOUSE_DEGREES_PER_PIXEL = 0.5;
/** The Roblox menu and chat buttons, at the left of the top bar. */
const TOP_BAR_BUTTONS_WIDTH = 160;

export function moveMouse(client: ClientState, point: Vector2): void {
	if (client.buttons.has(2)) client.turn = client.turn.add(point.sub(client.mouse).mul(MOUSE_DEGREES_PER_PIXEL));
	client.mouse = point;
	const at = mouseLocation(client);
	emitInput(
		client,
		createInput(client, Enum.UserInputType.MouseMovement),
		"Change",
		sinkAt(client, at) !== undefined,
		at,
	);
}

export function pressMouse(client: ClientState, button: 1 | 2, down: boolean): void {
	const at = mouseLocation(client);
	const input = createInput(client, button === 1 ? Enum.UserInputType.MouseButton1 : Enum.UserInputType.MouseButton2);
	const sink = sinkAt(client, at);
	if (down) {
		client.buttons.set(button, { pressed: sink });
		emitInput(client, input, "Begin", pressCoreGui(client, at) || sink !== undefined, at);
	} else {
		emitInput(client, input, "End", sink !== undefined, at);
		if (button === 1) activateIfReleasedOn(client.buttons.get(button)?.pressed, sink, input);
		client.buttons.delete(button);
	}
}

export function touch(client: ClientState, phase: Phase, id: number, point: Vector2): void {
	if (phase === "Begin") return land(client, id, point);
	const finger = client.fingers.get(id) ?? fail(`finger ${id} is not on the screen`);
	if (phase === "Change") {
		const cameraFingers = [...client.fingers].filter(([, other]) => other.role === "camera");
		if (finger.role === "camera" && cameraFingers.size() === 1) {
			client.turn = client.turn.add(point.sub(finger.at).mul(TOUCH_DEGREES_PER_PIXEL));
		}
		finger.at = point;
	} else {
		client.fingers.delete(id);
	}
	const sunk = finger.role === "interface" || (finger.role === "stick" && finger.at !== finger.start);
	emitInput(client, finger.input, phase, sunk, finger.at);
	if (phase === "End") activateIfReleasedOn(finger.pressed, sinkAt(client, finger.at), finger.input);
}

function land(client: ClientState, id: number, point: Vector2): void {
	if (client.fingers.has(id)) fail(`finger ${id} is already on the screen`);
	const pressed = sinkAt(client, point);
	const onCoreGui = pressCoreGui(client, point);
	const onJump = !onCoreGui && client.hasTouch && contains(jumpArea(client), point);
	if (onJump) jump(client);
	const stickIsFree = client.hasTouch && ![...client.fingers].some(([, other]) => other.role === "stick");
	const sunk = onCoreGui || onJump || (pressed !== undefined && pressed.api.Name !== "ThumbstickFrame");
	const role = sunk ? "interface" : stickIsFree && contains(thumbstickArea(client), point) ? "stick" : "camera";
	const finger: Finger = {
		input: createInput(client, Enum.UserInputType.Touch),
		role,
		pressed,
		start: point,
		at: point,
	};
	client.fingers.set(id, finger);
	emitInput(client, finger.input, "Begin", sunk || pressed !== undefined, point);
}

/** Returns whether Roblox's own interface took the press. */
function pressCoreGui(client: ClientState, point: Vector2): boolean {
	if (client.player.peer.service("GuiService").api.MenuIsOpen) return true;
	if (point.Y < topInset(client) && point.X < TOP_BAR_BUTTONS_WIDTH) return true;
	const count = hotbarTools(client).size();
	for (const index of $range(0, count - 1)) {
		if (!contains(hotbarSlot(client, index, count), point)) continue;
		toggleSlot(client, index);
		return true;
	}
	return false;
}

function activateIfReleasedOn(pressed: Node | undefined, releasedOn: Node | undefined, input: Node): void {
	if (pressed && pressed === releasedOn) pressed.fire("Activated", input.api, 0);
}
