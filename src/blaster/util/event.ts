export type Unsubscribe = () => void;

export interface Event<T> {
	readonly subscribe: (listener: (value: T) => void) => Unsubscribe;
	readonly emit: (value: T) => void;
}

/** Each listener runs at once on its own thread, so its error shows in the output and stops nothing else. */
export function createEvent<T>(): Event<T> {
	const listeners = createCallbackList<(value: T) => void>();
	return {
		subscribe: listeners.add,
		emit: (value) => {
			for (const listener of listeners.all()) task.spawn(listener, value);
		},
	};
}

export interface CallbackList<F> {
	readonly add: (callback: F) => Unsubscribe;
	readonly all: () => readonly F[];
}

export function createCallbackList<F extends Callback>(): CallbackList<F> {
	let entries: { readonly callback: F }[] = [];
	// Replaced at each change and never altered, so that a callback may add and remove others.
	let callbacks: readonly F[] = [];
	const keep = (kept: typeof entries): void => {
		entries = kept;
		callbacks = kept.map((entry) => entry.callback);
	};
	return {
		add: (callback) => {
			assert(typeIs(callback, "function"), `Expected a function, got ${typeOf(callback)}.`);
			const entry = { callback };
			keep([...entries, entry]);
			return () => keep(entries.filter((other) => other !== entry));
		},
		all: () => callbacks,
	};
}
