import type { Owner } from "../../core/scheduler";
import { defineSlot } from "../../core/slots";
import type { ClientState } from "../client-state";

export type Trigger = Enum.KeyCode | Enum.UserInputType | Enum.PlayerActions;

export interface Action {
	readonly name: string;
	readonly handler: (name: string, state: Enum.UserInputState, input: InputObject) => unknown;
	readonly priority: number;
	readonly triggers: readonly Trigger[];
	readonly owner?: Owner;
	inProgress?: boolean;
}

const PLAYER_ACTIONS = new Map<Enum.KeyCode, Enum.PlayerActions>([
	[Enum.KeyCode.W, Enum.PlayerActions.CharacterForward],
	[Enum.KeyCode.Up, Enum.PlayerActions.CharacterForward],
	[Enum.KeyCode.S, Enum.PlayerActions.CharacterBackward],
	[Enum.KeyCode.Down, Enum.PlayerActions.CharacterBackward],
	[Enum.KeyCode.A, Enum.PlayerActions.CharacterLeft],
	[Enum.KeyCode.D, Enum.PlayerActions.CharacterRight],
	[Enum.KeyCode.Space, Enum.PlayerActions.CharacterJump],
]);

/** ContextActionService's bindings, in the order in which they are asked: by priority, and then the newest first. */
const actionsOf = defineSlot((_: ClientState) => new Array<Action>());

export function bindAction(client: ClientState, action: Action): void {
	unbindAction(client, action.name);
	const actions = actionsOf(client);
	actions.insert(actions.filter(({ priority }) => priority > action.priority).size(), action);
}

export function unbindAction(client: ClientState, name: string): void {
	const actions = actionsOf(client);
	const index = actions.findIndex((action) => action.name === name);
	const removed = index >= 0 ? actions.remove(index) : undefined;
	if (removed?.inProgress)
		call(client, removed, Enum.UserInputState.Cancel, client.player.peer.create("InputObject").api);
}

/** Gives whether an action sank the input. */
export function runActions(client: ClientState, input: InputObject): boolean {
	const { KeyCode, UserInputType, UserInputState } = input;
	const playerAction = PLAYER_ACTIONS.get(KeyCode);
	for (const action of [...actionsOf(client)]) {
		const matches = action.triggers.some(
			(bound) => bound === KeyCode || bound === UserInputType || bound === playerAction,
		);
		if (!matches || action.owner?.stopped) continue;
		action.inProgress = UserInputState !== Enum.UserInputState.End;
		if (call(client, action, UserInputState, input) !== Enum.ContextActionResult.Pass) return true;
	}
	return false;
}

/** A handler that yields or fails gives nothing, which sinks the input. */
function call({ player }: ClientState, action: Action, state: Enum.UserInputState, input: InputObject): unknown {
	const { scheduler } = player.peer;
	let result: unknown;
	scheduler.resume(scheduler.createThread(() => (result = action.handler(action.name, state, input)), action.owner));
	return result;
}
