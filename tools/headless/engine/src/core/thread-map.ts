/**
 * A map whose entries go with their threads. The "s" has the collector shrink it too. Otherwise its size would depend
 * on how many dead threads it once held, and the heap could not be weighed to better than 16 KB or so.
 */
export function createThreadMap<T>(): Map<thread, T> {
	return setmetatable(new Map<thread, T>(), { __mode: "ks" as "k" });
}
