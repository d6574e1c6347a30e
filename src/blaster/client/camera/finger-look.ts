// The Input Action camera may see a finger that ContextActionService has sunk, and no script can ask whether it does. So
// in a frame in which the blaster has a finger of its own, it undoes what the stock camera makes of every finger, and
// turns the view for the others itself.
import { turnByFinger } from "./turning";

/** What the fingers did since the last frame. */
let frame = { ownFinger: false, crowded: false, lookPixels: Vector2.zero };
let down = { own: 0, stock: 0 };

export interface Takeover {
	/** Whether the stock camera's turn has to be undone. */
	readonly turn: boolean;
	/** Whether it might mistake two fingers for a pinch. */
	readonly zoom: boolean;
}

/** Says how many fingers are the blaster's own and how many the stock camera's, after one has landed or lifted. */
export function countFingers(own: number, stock: number): void {
	down = { own, stock };
	frame.ownFinger ||= own > 0;
	frame.crowded ||= own > 0 && own + stock > 1;
}

/** Notes a move by a finger that is the stock camera's. Two of those are a pinch, which turns nothing. */
export function noteLook(pixels: Vector2): void {
	if (down.stock === 1) frame.lookPixels = frame.lookPixels.add(pixels);
}

/** Runs before the stock camera's step. */
export function stepFingerLook(hasShooter: boolean): Takeover {
	const { ownFinger, crowded, lookPixels } = frame;
	frame = { ownFinger: false, crowded: false, lookPixels: Vector2.zero };
	countFingers(down.own, down.stock);
	const turn = ownFinger && hasShooter;
	if (turn && lookPixels.Magnitude > 0) turnByFinger(lookPixels);
	return { turn, zoom: turn && crowded };
}
