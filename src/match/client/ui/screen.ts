import type { ScreenFit } from "../../../blaster";

export const GAP = 4;
/** The least that a finger can hit reliably. */
export const TOUCH_SIZE = 44;
/** A screen of this size gets the HUD at its natural size, and a larger one gets it larger. */
const NATURAL_SCREEN = new Vector2(900, 440);
const LARGEST_SCALE = 1.6;
/** With the stock camera, a distant enemy is about this far down the screen. */
const HORIZON_SHARE = 0.3;
const HOTBAR_HEIGHT = 72;

/** GUI space, in the units of the scaled HUD. */
export interface Screen {
	readonly scale: number;
	/** Inside a TV's margins, and above the hotbar. */
	readonly free: Rect;
	/** Nothing that shows during play may reach down to here in the middle. */
	readonly horizon: number;
	readonly chat: Rect;
}

export function measureScreen(size: Vector2, topInset: number, { scale: tvScale, margin, chat }: ScreenFit): Screen {
	const fitting = math.min(size.X / NATURAL_SCREEN.X, size.Y / NATURAL_SCREEN.Y);
	const scale = math.max(tvScale, math.clamp(fitting, 1, LARGEST_SCALE));
	const start = new Vector2(margin.X, math.max(margin.Y - topInset, 0)).div(scale);
	const finish = size
		.sub(margin)
		.sub(new Vector2(0, HOTBAR_HEIGHT * tvScale))
		.div(scale);
	return {
		scale,
		free: new Rect(start.X + GAP, start.Y + GAP / 2, finish.X - GAP, finish.Y),
		horizon: ((size.Y + topInset) * HORIZON_SHARE - topInset) / scale,
		chat: new Rect(chat.Min.div(scale), chat.Max.div(scale)),
	};
}

export function box(left: number, top: number, width: number, height: number): Rect {
	return new Rect(left, top, left + width, top + height);
}
