import { defineSlot } from "../core/slots";
import { fail } from "../datatypes/kinds";
import { Allowance } from "./allowance";
import { Experience, unixTimeOf } from "./experience";
import { serialise } from "./serialise";

const LARGEST_VALUE = 4_194_304;
const LARGEST_METADATA = 300;
const MOST_USER_IDS = 4;
const KILOBYTES_A_MINUTE = { read: 25 * 1024, write: 4 * 1024 };

/** What a script asks to have stored. */
export interface Contents {
	readonly value: unknown;
	readonly bytes: number;
	readonly userIds: readonly number[];
	readonly metadata: object;
}

/** One version of a key. It is never changed, only replaced. */
export interface Entry extends Contents {
	readonly version: number;
	/** Unix milliseconds. */
	readonly createdAt: number;
	readonly updatedAt: number;
}

/** One data store, as all servers see it. */
export interface Store {
	readonly experience: Experience;
	readonly name: string;
	readonly scope: string;
	readonly ordered: boolean;
	readonly entries: Map<string, Entry>;
	readonly throughput: Map<string, Allowance>;
}

export const storesOf = defineSlot((_: Experience) => new Array<Store>());

export function storeNamed(experience: Experience, name: string, scope: string, ordered: boolean): Store {
	const stores = storesOf(experience);
	const known = stores.find((store) => store.name === name && store.scope === scope && store.ordered === ordered);
	if (known) return known;
	const store: Store = { experience, name, scope, ordered, entries: new Map(), throughput: new Map() };
	stores.push(store);
	return store;
}

export function checkContents(
	{ ordered }: Store,
	value: unknown,
	userIds: unknown = [],
	metadata: unknown = {},
): Contents {
	if (value === undefined || (ordered && !(typeIs(value, "number") && value % 1 === 0))) {
		fail(`103: Can't allow ${typeIs(value, "number") ? "double" : type(value)} in DataStore.`);
	}
	const serialised = serialise(value);
	if (serialised.bytes > LARGEST_VALUE) fail(`105: Serialized value exceeds ${LARGEST_VALUE} limit.`);
	if (!typeIs(userIds, "table") || !(userIds as defined[]).every((id) => typeIs(id, "number"))) {
		fail("513: Attribute userId format is invalid.");
	}
	if ((userIds as number[]).size() > MOST_USER_IDS) fail(`512: UserID size exceeds ${MOST_USER_IDS} limit.`);
	if (!typeIs(metadata, "table")) fail("513: Attribute metadata format is invalid.");
	const attributes = serialise(metadata);
	if (attributes.bytes > LARGEST_METADATA) fail(`511: Metadata attribute size exceeds ${LARGEST_METADATA} limit.`);
	return { ...serialised, userIds: [...(userIds as number[])], metadata: attributes.value as object };
}

export function readEntry(store: Store, key: string): Entry | undefined {
	const entry = store.entries.get(key);
	useThroughput(store, key, "read", entry?.bytes ?? 0);
	return entry;
}

export function writeEntry(store: Store, key: string, contents: Contents): Entry {
	useThroughput(store, key, "write", contents.bytes);
	const former = store.entries.get(key);
	const updatedAt = math.floor(unixTimeOf(store.experience) * 1000);
	const entry = {
		...contents,
		version: (former?.version ?? 0) + 1,
		createdAt: former?.createdAt ?? updatedAt,
		updatedAt,
	};
	store.entries.set(key, entry);
	return entry;
}

export function removeEntry(store: Store, key: string): Entry | undefined {
	useThroughput(store, key, "write", 0);
	const entry = store.entries.get(key);
	store.entries.delete(key);
	return entry;
}

function useThroughput({ experience, throughput }: Store, key: string, way: "read" | "write", bytes: number): void {
	const allowance =
		throughput.get(`${way} ${key}`) ??
		new Allowance(
			[KILOBYTES_A_MINUTE[way], 0],
			() => 0,
			() => unixTimeOf(experience),
		);
	throughput.set(`${way} ${key}`, allowance);
	if (!allowance.take(math.max(math.ceil(bytes / 1024), 1))) {
		fail("KeyThrottled: The request rate exceeds the allowed maximum for the key.");
	}
}
