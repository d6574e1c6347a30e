import type { Node } from "../core/model";
import type { ClientState } from "./client-state";
import { topInset } from "./client-state";

export type Phase = "Begin" | "Change" | "End";

const INPUT_EVENTS = { Begin: "InputBegan", Change: "InputChanged", End: "InputEnded" };
const TOUCH_EVENTS = { Begin: "TouchStarted", Change: "TouchMoved", End: "TouchEnded" };

export function createInput({ player }: ClientState, inputType: Enum.UserInputType): Node<InputObject> {
	return player.peer.create("InputObject", undefined, { UserInputType: inputType });
}

/** Updates the InputObject in place and fires UserInputService's events. `point` is in viewport space. */
export function emitInput(
	client: ClientState,
	input: Node<InputObject>,
	phase: Phase,
	processed: boolean,
	point?: Vector2,
): void {
	const service = client.player.peer.service("UserInputService");
	const inputType = input.api.UserInputType;
	if (point) input.set("Position", new Vector3(point.X, point.Y - topInset(client), 0));
	input.set("UserInputState", Enum.UserInputState[phase]);
	if (!client.focused) return;

	// A touch does not take the preference back from a keyboard or gamepad that is connected.
	if (inputType === Enum.UserInputType.Gamepad1) service.set("PreferredInput", Enum.PreferredInput.Gamepad);
	else if (inputType !== Enum.UserInputType.Touch) service.set("PreferredInput", Enum.PreferredInput.KeyboardAndMouse);
	if (inputType !== client.lastInputType) service.fire("LastInputTypeChanged", inputType);
	client.lastInputType = inputType;
	if (inputType === Enum.UserInputType.Touch) service.fire(TOUCH_EVENTS[phase], input.api, processed);
	service.fire(INPUT_EVENTS[phase], input.api, processed);
}
