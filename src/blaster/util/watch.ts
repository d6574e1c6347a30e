import { CollectionService, Players } from "@rbxts/services";
import { Cleanup } from "./cleanup";

/** Is called once for each thing that is there or arrives. What it adds to `cleanup` is undone when that thing goes. */
type Watcher<T> = (member: T, cleanup: Cleanup) => void;

/** Watches the instances that have a CollectionService tag. Gives a function that stops. */
export function watchTag(tag: string, watcher: Watcher<Instance>): () => void {
	return watch(
		CollectionService.GetTagged(tag),
		CollectionService.GetInstanceAddedSignal(tag),
		CollectionService.GetInstanceRemovedSignal(tag),
		watcher,
	);
}

/** Watches the players. Gives a function that stops. */
export function watchPlayers(watcher: Watcher<Player>): () => void {
	return watch(Players.GetPlayers(), Players.PlayerAdded, Players.PlayerRemoving, watcher);
}

function watch<T extends Instance>(
	present: readonly T[],
	added: RBXScriptSignal<(member: T) => void>,
	removed: RBXScriptSignal<(member: T, ...rest: never[]) => void>,
	watcher: Watcher<T>,
): () => void {
	const members = new Map<T, Cleanup>();
	// With deferred signals, one that is already present may still be announced.
	const add = (member: T): void => {
		if (members.has(member)) return;
		const cleanup = new Cleanup();
		members.set(member, cleanup);
		watcher(member, cleanup);
	};
	const remove = (member: T): void => {
		const cleanup = members.get(member);
		members.delete(member);
		cleanup?.run();
	};
	const connections = [added.Connect(add), removed.Connect(remove)];
	for (const member of present) add(member);
	return () => {
		for (const connection of connections) connection.Disconnect();
		for (const [member] of members) remove(member);
	};
}
