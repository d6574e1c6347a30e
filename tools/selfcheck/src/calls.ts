import { waitUntil } from "./checks";
import type { CLIENT_TASKS } from "./client-tasks";
import { callRemote } from "./remotes";

type Tasks = typeof CLIENT_TASKS;

const LONGEST_CALL_SECONDS = 90;

let lastCallId = 0;

/** On the server: has a client do one of its tasks, and waits for the result. */
export function call<K extends keyof Tasks>(
	player: Player,
	name: K,
	argument?: Parameters<Tasks[K]>[0],
): ReturnType<Tasks[K]> {
	const id = ++lastCallId;
	let reply: { value: unknown } | undefined;
	const listening = callRemote.OnServerEvent.Connect((sender, replyId, value) => {
		if (sender === player && replyId === id) reply = { value };
	});
	callRemote.FireClient(player, id, name, argument);
	waitUntil(() => reply, LONGEST_CALL_SECONDS);
	listening.Disconnect();
	assert(reply, `${player.Name} did not answer ${name}`);
	return reply.value as ReturnType<Tasks[K]>;
}
