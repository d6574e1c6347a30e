import type { Node } from "../../core/model";
import { ClientState, topInset } from "../client-state";
import { runActions } from "./actions";

export type Phase = "Begin" | "Change" | "End";

const INPUT_EVENTS = { Begin: "InputBegan", Change: "InputChanged", End: "InputEnded" };
const TOUCH_EVENTS = { Begin: "TouchStarted", Change: "TouchMoved", End: "TouchEnded" };

export interface Route {
	/** Whether the interface sank it. */
	readonly taken: boolean;
	/** The GuiObjects that hear of it. */
	readonly objects?: readonly Node<GuiObject>[];
	/** Reports it as processed, though nothing sank it. */
	readonly marked?: boolean;
	/** Too slight to count as the use of its device, like a stick near its centre. */
	readonly slight?: boolean;
}

export function createInput({ player }: ClientState, inputType: Enum.UserInputType): Node<InputObject> {
	return player.peer.create("InputObject", undefined, { UserInputType: inputType });
}

/** Puts an input at a point of viewport space. Its Position is in GUI space. */
export function placeInput(client: ClientState, input: Node<InputObject>, point: Vector2, delta = Vector2.zero): void {
	input.set("Position", new Vector3(point.X, point.Y - topInset(client), 0));
	input.set("Delta", new Vector3(delta.X, delta.Y, 0));
}

/** Offers an input to the interface, then to bound actions, then tells UserInputService. Gives whether it was sunk. */
export function routeInput(client: ClientState, input: Node<InputObject>, phase: Phase, route: Route): boolean {
	const { peer } = client.player;
	const service = peer.service("UserInputService");
	input.set("UserInputState", Enum.UserInputState[phase]);
	if (!client.focused) return true;
	if (!route.slight) noteDevice(client, input.api.UserInputType);

	for (const object of route.objects ?? []) object.fire(INPUT_EVENTS[phase], input.api);
	// An action still hears a release that the interface took, or a key held into a menu would stay down.
	const sunk = ((!route.taken || phase === "End") && runActions(client, input.api)) || route.taken;
	const processed = sunk || route.marked === true;
	if (input.api.UserInputType === Enum.UserInputType.Touch) service.fire(TOUCH_EVENTS[phase], input.api, processed);
	service.fire(INPUT_EVENTS[phase], input.api, processed);
	peer.scheduler.flush();
	return sunk;
}

/**
 * Using a device shows that it is connected. Neither a touch, nor a mouse that only moves or scrolls, takes the
 * preference from another device.
 */
function noteDevice(client: ClientState, inputType: Enum.UserInputType): void {
	if (inputType === client.lastInputType) return;
	const { peer } = client.player;
	const service = peer.service("UserInputService");
	client.lastInputType = inputType;
	service.fire("LastInputTypeChanged", inputType);
	if (inputType === Enum.UserInputType.Gamepad1) {
		service.set("GamepadEnabled", true);
		service.set("PreferredInput", Enum.PreferredInput.Gamepad);
	} else if (inputType !== Enum.UserInputType.Touch) {
		service.set(inputType === Enum.UserInputType.Keyboard ? "KeyboardEnabled" : "MouseEnabled", true);
		const isPress = inputType !== Enum.UserInputType.MouseMovement && inputType !== Enum.UserInputType.MouseWheel;
		if (isPress) service.set("PreferredInput", Enum.PreferredInput.KeyboardAndMouse);
	}
	peer.scheduler.flush();
}
