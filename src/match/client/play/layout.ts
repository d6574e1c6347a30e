import { HUD_WIDTH } from "../ui/plate";
import { box, GAP, Screen, TOUCH_SIZE } from "../ui/screen";

const BAND_HEIGHT = 36;
const NOTICE_HEIGHT = 42;
/** On the smallest phone, the thumbstick's area begins just below this. */
export const TOP_HEIGHT = BAND_HEIGHT + GAP + NOTICE_HEIGHT;
const FEED_HEIGHT = 56;
const FEED_WIDTH = new NumberRange(140, 240);
const NOTICE_WIDTH = new NumberRange(104, 190);

export type PlayLayout = Record<"band" | "menuButton" | "notice" | "feed", Rect>;

/** Places what shows during play along the top, clear of the chat, the thumbstick and the line of sight. */
export function layOutPlay({ free, horizon, chat }: Screen): PlayLayout {
	const top = free.Min.Y;
	const sideWidth = (free.Width - HUD_WIDTH) / 2 - GAP;
	const band = box(free.Min.X + sideWidth + GAP, top, HUD_WIDTH, BAND_HEIGHT);
	const buttonWidth = TOUCH_SIZE + GAP;

	// The chat is on the left, so the button goes there only where the feed needs all of the right.
	const hasSides = sideWidth >= FEED_WIDTH.Min;
	const buttonIsLeft = hasSides && sideWidth - buttonWidth < FEED_WIDTH.Min;
	const menuButton = box(buttonIsLeft ? band.Min.X - buttonWidth : band.Max.X + GAP, top, TOUCH_SIZE, TOUCH_SIZE);
	const leftEnd = (buttonIsLeft ? menuButton : band).Min.X - GAP;
	const rightStart = (buttonIsLeft ? band : menuButton).Max.X + GAP;

	const noticeWidth = math.min(leftEnd - free.Min.X, NOTICE_WIDTH.Max);
	const notice =
		noticeWidth >= NOTICE_WIDTH.Min && top + TOP_HEIGHT > horizon
			? box(leftEnd - noticeWidth, top, noticeWidth, TOP_HEIGHT)
			: box(band.Min.X, band.Max.Y + GAP, HUD_WIDTH, NOTICE_HEIGHT);
	const feed = hasSides
		? box(rightStart, top, math.min(free.Max.X - rightStart, FEED_WIDTH.Max), FEED_HEIGHT)
		: box(free.Max.X - FEED_WIDTH.Max, top + TOP_HEIGHT + GAP, FEED_WIDTH.Max, FEED_HEIGHT);
	return { band, menuButton, notice, feed: clearOf(feed, chat) };
}

/** Narrows the feed until it is beside the chat, or else moves it below. */
function clearOf(feed: Rect, chat: Rect): Rect {
	const { Min, Max } = feed;
	const past = chat.Max.add(new Vector2(GAP, GAP));
	if (Min.X >= past.X || Min.Y >= past.Y || Max.X <= chat.Min.X || Max.Y <= chat.Min.Y) return feed;
	return Max.X - past.X >= FEED_WIDTH.Min
		? new Rect(past.X, Min.Y, Max.X, Max.Y)
		: new Rect(Min.X, past.Y, Max.X, past.Y + FEED_HEIGHT);
}
