import type { Operation, RequestType } from "../../cloud/budgets";
import { checkContents, Contents, Entry, readEntry, removeEntry, Store, writeEntry } from "../../cloud/entries";
import { admit, checkName, exchange } from "../../cloud/requests";
import { serialise } from "../../cloud/serialise";
import { defineClass } from "../../core/class-registry";
import type { Node, Peer } from "../../core/model";
import { fail } from "../../datatypes/kinds";
import { createKeyInfo, versionOf } from "./key-info";
import { sortedPages } from "./pages";

const CACHE_SECONDS = 4;

/** What one server keeps for a store. */
interface Handle {
	readonly store: Store;
	readonly cache: Map<string, { readonly entry?: Entry; readonly until: number }>;
}

type Answer = LuaTuple<[value: unknown, keyInfo?: DataStoreKeyInfo]>;

export function createHandle(peer: Peer, store: Store): Instance {
	const node: Node = peer.create(store.ordered ? "OrderedDataStore" : "DataStore", undefined, { Name: store.name });
	node.state((): Handle => ({ store, cache: new Map() }));
	return node.api;
}

function handleOf(node: Node): Handle {
	return node.state<Handle>(() => fail("a data store comes from DataStoreService"));
}

function begin(node: Node, key: string, operation: Operation, ...kinds: ("Read" | "Write" | "Remove")[]): Store {
	const { store } = handleOf(node);
	checkName(key, "Key name");
	const types = kinds.map((kind): RequestType => `${store.ordered ? "Ordered" : "Standard"}${kind}`);
	admit(node.peer.world, operation, types);
	return store;
}

function remember(node: Node, key: string, entry: Entry | undefined): Entry | undefined {
	handleOf(node).cache.set(key, { entry, until: node.peer.world.time + CACHE_SECONDS });
	return entry;
}

function answer(node: Node, entry: Entry | undefined): Answer {
	const described = entry && !handleOf(node).store.ordered;
	return $tuple(serialise(entry?.value).value, described ? createKeyInfo(node.peer, entry) : undefined);
}

function get(node: Node, key: string, options?: unknown): Answer {
	if (options !== undefined) fail("DataStoreGetOptions is not simulated");
	const cached = handleOf(node).cache.get(key);
	if (cached && node.peer.world.time < cached.until) return answer(node, cached.entry);
	const store = begin(node, key, "GetAsync", "Read");
	const entry = exchange(node.peer.world, "read", () => readEntry(store, key));
	return answer(node, remember(node, key, entry));
}

function set(node: Node, key: string, value: unknown, userIds?: unknown, options?: unknown): string | undefined {
	if (options !== undefined) fail("DataStoreSetOptions is not simulated");
	const contents = checkContents(handleOf(node).store, value, userIds);
	const store = begin(node, key, "SetAsync", "Write");
	const entry = exchange(node.peer.world, "write", () => writeEntry(store, key, contents));
	remember(node, key, entry);
	return store.ordered ? undefined : versionOf(entry);
}

/** Reads, changes and writes, and starts again if another write came between. */
function change(node: Node, key: string, operation: Operation, make: (entry?: Entry) => Contents | undefined): Answer {
	const { world } = node.peer;
	const store =
		operation === "UpdateAsync" ? begin(node, key, operation, "Read", "Write") : begin(node, key, operation, "Write");
	for (;;) {
		const former = exchange(world, "read", () => readEntry(store, key));
		const contents = make(former);
		if (!contents) return answer(node, undefined);
		const written = exchange(world, "write", () =>
			store.entries.get(key) === former ? writeEntry(store, key, contents) : undefined,
		);
		if (written) return answer(node, remember(node, key, written));
	}
}

function update(node: Node, key: string, transform: Callback): Answer {
	return change(node, key, "UpdateAsync", (entry) => {
		const thread = coroutine.create(transform);
		const [former, keyInfo] = answer(node, entry);
		const [ok, value, userIds, metadata] = coroutine.resume(thread, former, keyInfo);
		if (!ok) error(value, 0);
		if (coroutine.status(thread) !== "dead") {
			coroutine.close(thread);
			fail("UpdateAsync's callback cannot yield");
		}
		return value === undefined ? undefined : checkContents(handleOf(node).store, value, userIds, metadata);
	});
}

function increment(node: Node, key: string, delta = 1, userIds?: unknown): Answer {
	return change(node, key, "IncrementAsync", (entry) => {
		const former = entry?.value ?? 0;
		if (!typeIs(former, "number") || (former + delta) % 1 !== 0) fail("103: IncrementAsync needs integers.");
		return checkContents(handleOf(node).store, former + delta, userIds);
	});
}

function remove(node: Node, key: string): Answer {
	const store = begin(node, key, "RemoveAsync", "Remove");
	const entry = exchange(node.peer.world, "write", () => removeEntry(store, key));
	remember(node, key, undefined);
	return answer(node, entry);
}

// Roblox's types give each of the two classes its own form of these.
const methods = { GetAsync: get, SetAsync: set, UpdateAsync: update, IncrementAsync: increment, RemoveAsync: remove };

defineClass("DataStore", { methods });
defineClass("OrderedDataStore", {
	methods: {
		...methods,
		GetSortedAsync: (node, ascending: boolean, pageSize: number, least?: number, most?: number) =>
			sortedPages(node.peer, handleOf(node).store, { ascending, pageSize, least, most }),
	},
});
