import type { ScreenFit } from "../../blaster";
import { HUD_WIDTH } from "./plate";

const GAP = 4;
/** With the stock camera, a distant enemy is about this far down the screen. Nothing of the HUD may reach there. */
const HORIZON_SHARE = 0.3;
const BANNER_WITH_HINT_HEIGHT = 76;
export const SCORES_HEIGHT = 36;
const FEED_HEIGHT = 54;
const FEED_WIDTH = new NumberRange(120, 190);
/** A screen of this size gets the HUD at its natural size, and a larger one gets it larger. */
const NATURAL_SCREEN = new Vector2(900, 440);
const LARGEST_SCALE = 1.6;

/** In the units of the scaled HUD. */
export interface Layout {
	readonly scale: number;
	readonly banner: Vector2;
	readonly hint: Rect;
	readonly feed: Rect;
}

/** Places the match's HUD along the top of GUI space, clear of the chat, the thumbstick and the line of sight. */
export function layOut(screen: Vector2, topInset: number, { scale: tvScale, margin, chat }: ScreenFit): Layout {
	const scale = math.max(
		tvScale,
		math.clamp(math.min(screen.X / NATURAL_SCREEN.X, screen.Y / NATURAL_SCREEN.Y), 1, LARGEST_SCALE),
	);
	const top = math.max(margin.Y - topInset, 0) / scale + GAP / 2;
	const [left, right] = [margin.X / scale + GAP, (screen.X - margin.X) / scale - GAP];
	const banner = new Vector2((screen.X / scale - HUD_WIDTH) / 2, top);
	const sideWidth = math.min(banner.X - GAP - left, FEED_WIDTH.Max);
	const hasSides = sideWidth >= FEED_WIDTH.Min;

	const horizon = ((screen.Y + topInset) * HORIZON_SHARE - topInset) / scale;
	const hint =
		hasSides && top + BANNER_WITH_HINT_HEIGHT > horizon
			? new Rect(banner.X - GAP - sideWidth, top, banner.X - GAP, top + BANNER_WITH_HINT_HEIGHT)
			: new Rect(banner.X, top + SCORES_HEIGHT + GAP, banner.X + HUD_WIDTH, top + BANNER_WITH_HINT_HEIGHT);

	const corner = hasSides
		? new Vector2(banner.X + HUD_WIDTH + GAP, top)
		: new Vector2(right - FEED_WIDTH.Max, top + BANNER_WITH_HINT_HEIGHT + 2 * GAP);
	const feed = new Rect(corner, corner.add(new Vector2(hasSides ? sideWidth : FEED_WIDTH.Max, FEED_HEIGHT)));
	return {
		scale,
		banner,
		hint,
		feed: clearOf(feed, chat.Max.div(scale).add(new Vector2(GAP, GAP)), chat.Min.div(scale)),
	};
}

/** Narrows the feed until it is beside the chat, or else moves it below. */
function clearOf(feed: Rect, chatMax: Vector2, chatMin: Vector2): Rect {
	const { Min, Max } = feed;
	if (Min.X >= chatMax.X || Min.Y >= chatMax.Y || Max.X <= chatMin.X || Max.Y <= chatMin.Y) return feed;
	return Max.X - chatMax.X >= FEED_WIDTH.Min
		? new Rect(chatMax.X, Min.Y, Max.X, Max.Y)
		: new Rect(Min.X, chatMax.Y, Max.X, chatMax.Y + FEED_HEIGHT);
}
