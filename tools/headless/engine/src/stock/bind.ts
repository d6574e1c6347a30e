import type { ClientState } from "../client/client-state";
import { bindAction, Trigger } from "../client/input/actions";

/** Binds one of the stock actions. The handler gives whether it sinks the input. */
export function bind(
	client: ClientState,
	triggers: readonly Trigger[],
	handler: (input: InputObject, begins: boolean) => boolean,
	priority: Enum.ContextActionPriority = Enum.ContextActionPriority.Medium,
): void {
	bindAction(client, {
		name: `Stock ${triggers[0]}`,
		priority: priority.Value,
		triggers,
		handler: (_, state, input) =>
			Enum.ContextActionResult[handler(input, state === Enum.UserInputState.Begin) ? "Sink" : "Pass"],
	});
}

export function flat({ X, Y }: Vector3): Vector2 {
	return new Vector2(X, Y);
}
