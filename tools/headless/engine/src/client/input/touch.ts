import type { Node } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";
import { activateHeldTool } from "../activation";
import type { ClientState } from "../client-state";
import { buttonAmong, objectsAt, takesInput } from "../gui-layout";
import { isOnCoreGui, pressHotbar } from "../hotbar";
import { createInput, Phase, placeInput, routeInput } from "./routing";

/** Roblox does not say how short and still a touch must be to count as a tap. */
const TAP_SECONDS = 0.3;
const TAP_PIXELS = 10;

interface Finger {
	readonly input: Node<InputObject>;
	readonly start: Vector2;
	readonly landedAt: number;
	/** What it landed on. */
	readonly objects: readonly Node<GuiObject>[];
	readonly onInterface: boolean;
	sunkAtStart: boolean;
	strayed: boolean;
	at: Vector2;
}

const fingersOf = defineSlot((_: ClientState) => new Map<number, Finger>());

export function touch(client: ClientState, phase: Phase, id: number, point: Vector2): void {
	if (phase === "Begin") return land(client, id, point);
	const finger = fingersOf(client).get(id) ?? fail(`finger ${id} is not on the screen`);
	if (phase === "Change") return slide(client, finger, point);
	fingersOf(client).delete(id);
	lift(client, finger);
}

export function forgetFingers(client: ClientState): void {
	fingersOf(client).clear();
}

/** Whether a finger landed on something that takes input. */
export function isOnInterface(client: ClientState, input: InputObject): boolean {
	return [...fingersOf(client)].some(([, finger]) => finger.input.api === input && finger.onInterface);
}

/** Touch has not been probed. We assume that it finds its button as a click does, and goes no deeper. */
function objectsUnderFinger(client: ClientState, point: Vector2): Node<GuiObject>[] {
	const objects = objectsAt(client, point);
	const deepest = objects.findIndex((object) => object.isA("GuiButton"));
	return objects.filter((_, index) => deepest < 0 || index <= deepest);
}

function land(client: ClientState, id: number, point: Vector2): void {
	if (fingersOf(client).has(id)) fail(`finger ${id} is already on the screen`);
	const onCoreGui = isOnCoreGui(client, point);
	const objects = onCoreGui ? [] : objectsUnderFinger(client, point);
	const finger: Finger = {
		input: createInput(client, Enum.UserInputType.Touch),
		start: point,
		landedAt: client.player.peer.world.time,
		objects,
		onInterface: onCoreGui || objects.some(takesInput),
		sunkAtStart: false,
		strayed: false,
		at: point,
	};
	fingersOf(client).set(id, finger);
	placeInput(client, finger.input, point);
	finger.sunkAtStart = routeInput(client, finger.input, "Begin", { taken: finger.onInterface, objects });
	if (onCoreGui) pressHotbar(client, point);
}

/** A button sinks the moves of a finger that only slides over it, too. */
function slide(client: ClientState, finger: Finger, point: Vector2): void {
	placeInput(client, finger.input, point, point.sub(finger.at));
	finger.at = point;
	finger.strayed ||= point.sub(finger.start).Magnitude > TAP_PIXELS;
	const objects = objectsUnderFinger(client, point);
	routeInput(client, finger.input, "Change", {
		taken: finger.onInterface || objects.some(takesInput),
		objects,
	});
}

function lift(client: ClientState, { input, objects, onInterface, sunkAtStart, strayed, landedAt, at }: Finger): void {
	const { peer } = client.player;
	placeInput(client, input, at);
	routeInput(client, input, "End", { taken: onInterface, objects });
	const pressed = buttonAmong(objects);
	if (pressed?.api.Active && pressed === buttonAmong(objectsAt(client, at))) pressed.fire("Activated", input.api, 0);
	if (strayed || peer.world.time - landedAt > TAP_SECONDS || !client.focused) return;

	const { X, Y } = input.api.Position;
	peer.service("UserInputService").fire("TouchTap", [new Vector2(X, Y)], sunkAtStart);
	if (sunkAtStart) return;
	activateHeldTool(client, true);
	activateHeldTool(client, false);
}
