/** A property that the blaster changes for a while. What the game writes to it meanwhile is what is put back. */
export interface Override<T> {
	/** The value that it would have without the blaster. */
	readonly original: () => T;
	readonly set: (value: T) => void;
	readonly release: () => void;
}

export function createOverride<T extends defined>(read: () => T, write: (value: T) => void): Override<T> {
	let change: { readonly from: T; readonly to: T } | undefined;
	const original = (): T => (change && read() === change.to ? change.from : read());
	return {
		original,
		set: (value) => {
			const from = original();
			write(value);
			// Read back, since the engine rounds and clamps.
			change = { from, to: read() };
		},
		release: () => {
			if (change) write(original());
			change = undefined;
		},
	};
}
