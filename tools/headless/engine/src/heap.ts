const GARBAGE_BYTES = 4096;
/** More strings than a game keeps alive. */
const MANY_STRINGS = 100_000;

/** Bytes in use across the VM, once all garbage is gone and the VM's own tables have shrunk to fit. */
export function settledHeapBytes(): number {
	overgrowStringTable();
	let [last, smallest] = [math.huge, math.min(collect(), collect())];
	while (smallest < last) [last, smallest] = [smallest, math.min(smallest, collect(), collect())];
	return smallest * 1024;
}

/**
 * The VM's table of strings doubles when it is full, and halves only when it is under a quarter full. Its size would
 * depend on how much garbage there once was, by 16 KB or more, unless it always shrinks from the same start.
 */
function overgrowStringTable(): void {
	const strings = new Array<string>();
	for (const index of $range(1, MANY_STRINGS)) strings.push(`string ${index}`);
}

/** Luau cannot be told to collect, so this makes garbage until it has. Gives the fewest kilobytes in use meanwhile. */
function collect(): number {
	let smallest = math.huge;
	const sentinel = setmetatable(new Map<number, object>(), { __mode: "v" });
	plant(sentinel);
	while (sentinel.has(1)) {
		buffer.create(GARBAGE_BYTES);
		smallest = math.min(smallest, gcinfo());
	}
	return smallest;
}

function plant(sentinel: Map<number, object>): void {
	sentinel.set(1, {});
}
