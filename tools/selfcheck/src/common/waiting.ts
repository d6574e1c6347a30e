/** Longer than the longest part of the self-check. */
const LONGEST_WORK_SECONDS = 120;

export function waitUntil(condition: () => unknown, seconds: number): boolean {
	const giveUpAt = os.clock() + seconds;
	for (;;) {
		const value = condition();
		if (value !== undefined && value !== false) return true;
		if (os.clock() >= giveUpAt) return false;
		task.wait();
	}
}

/** Starts work at once. What this gives waits for the result, and throws if the work did, or if it never ends. */
export function begin<T>(work: () => T): () => T {
	let outcome: { readonly finished: boolean; readonly value: unknown } | undefined;
	const giveUpAt = os.clock() + LONGEST_WORK_SECONDS;
	const worker = task.spawn(() => {
		const [finished, value] = pcall(work);
		outcome ??= { finished, value };
	});
	return () => {
		if (!waitUntil(() => outcome, giveUpAt - os.clock())) {
			outcome = { finished: false, value: `it did not end in ${LONGEST_WORK_SECONDS} s` };
			pcall(() => task.cancel(worker));
		}
		return outcome!.finished ? (outcome!.value as T) : error(outcome!.value, 0);
	};
}
