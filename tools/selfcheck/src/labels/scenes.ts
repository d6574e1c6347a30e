/** Each changes what a HUD shows, from how the one before left it. */
export type Scene = () => unknown;

export interface Staging {
	readonly scenes: readonly Scene[];
	readonly close: () => unknown;
}

/** The screen that a HUD is laid out for: the size of what is below the top bar, and the height of that bar. */
export interface Screen {
	readonly name: string;
	readonly size: Vector2;
	readonly topInset: number;
}

export function screenOf(size: Vector2, topInset: number): Screen {
	return { name: `${math.round(size.X)}x${math.round(size.Y + topInset)}`, size, topInset };
}
