import type { World } from "../core/model";
import type { Owner } from "../core/scheduler";
import { defineSlot } from "../core/slots";

const callbacksOf = defineSlot((_: World) => new Array<{ callback: Callback; owner?: Owner }>());

export function bindToClose(world: World, callback: Callback): void {
	callbacksOf(world).push({ callback, owner: world.server.scheduler.currentOwner() });
}

/** Starts every bound function, in an order that follows the seed. Gives a way to ask whether all have ended. */
export function startClosing(world: World): () => boolean {
	const { scheduler } = world.server;
	const waiting = [...callbacksOf(world)];
	const threads = new Array<thread>();
	while (!waiting.isEmpty()) {
		const { callback, owner } = waiting.remove(world.random.NextInteger(0, waiting.size() - 1))!;
		const thread = scheduler.createThread(callback, owner);
		threads.push(thread);
		scheduler.resume(thread, [Enum.CloseReason.DeveloperShutdown]);
	}
	scheduler.flush();
	return () => threads.every((thread) => coroutine.status(thread) === "dead");
}
