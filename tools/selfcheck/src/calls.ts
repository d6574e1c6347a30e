import type { CLIENT_TASKS } from "./client-tasks";
import { skip } from "./common/checks";
import { callRemote } from "./common/remotes";
import { waitUntil } from "./common/waiting";

type Tasks = typeof CLIENT_TASKS;

/** Longer than any task waits for the person. */
const LONGEST_CALL_SECONDS = 45;
const LONGEST_ECHO_SECONDS = 5;

const replies = new Map<number, { readonly finished: boolean; readonly value: unknown }>();
const silent = new Set<Player>();
let lastCallId = 0;

callRemote.OnServerEvent.Connect((_, id, finished, value) =>
	replies.set(id as number, { finished: finished === true, value }),
);

/** Skips the check if the player cannot take part any more, so that nothing waits for them again. */
export function expectPresent(player: Player): void {
	if (!player.Parent) skip(`${player.Name} has left`);
	if (silent.has(player)) skip(`${player.Name} has stopped answering`);
}

/** On the server: has a client do one of its tasks, and gives its result or throws its error. */
export function call<K extends keyof Tasks>(
	player: Player,
	name: K,
	...args: Parameters<Tasks[K]>
): ReturnType<Tasks[K]> {
	const reply = exchange(player, name, args as unknown[], LONGEST_CALL_SECONDS);
	if (reply) return reply.finished ? (reply.value as ReturnType<Tasks[K]>) : error(reply.value, 0);
	// One task may hang in a client that is otherwise well.
	if (!exchange(player, "echo", [], LONGEST_ECHO_SECONDS)) silent.add(player);
	return error(`${player.Name} did not answer ${name}`, 0);
}

function exchange(player: Player, name: keyof Tasks, args: unknown[], seconds: number): ReturnType<typeof replies.get> {
	expectPresent(player);
	const id = ++lastCallId;
	callRemote.FireClient(player, id, name, ...args);
	waitUntil(() => replies.has(id) || !player.Parent, seconds);
	expectPresent(player);
	return replies.get(id);
}
