/** Roblox gives a screen whose shorter side is at most this its small touch controls. */
const SMALL_SCREEN = 500;
const GAP = 8;
/** The least that a finger can hit reliably. */
export const TOUCH_SIZE = 44;
const COLUMN_WIDTH = 2 * TOUCH_SIZE + GAP;
const PANEL_WIDTH = 208;
const PANEL_HEIGHT = 2 * TOUCH_SIZE + 16;
/** Upright, the dynamic thumbstick takes everything below this share of the height. */
const PORTRAIT_STICK_TOP = 0.6;

/** How far the jump button reaches from the right and bottom edges, in either of its stock positions. */
const JUMP_REACH = { small: new Vector2(136, 136), large: new Vector2(220, 232) };
const FIRE_SIZE = { small: 72, large: 104 };
const HOTBAR_HEIGHT = 70;

export type Layout = Record<"ammo" | "settingsButton" | "debugButton" | "settingsPanel" | "fireButton", Rect>;

/** Places the controls in GUI space, around the jump button and clear of the thumbstick and hotbar. */
export function layOut({ X: width, Y: height }: Vector2): Layout {
	const size = math.min(width, height) <= SMALL_SCREEN ? "small" : "large";
	const jump = JUMP_REACH[size];
	const fire = FIRE_SIZE[size];
	const right = width - GAP;
	const portrait = height > width;

	const fireButton = portrait
		? endingAt(right, height * PORTRAIT_STICK_TOP - GAP, fire, fire)
		: endingAt(width - jump.X - GAP, height - math.max(HOTBAR_HEIGHT + GAP, jump.Y - fire), fire, fire);
	// A low screen has room for one row only, below the corner where a game's own notices go.
	const inOneRow = size === "small" && !portrait;
	const bottom = (portrait || inOneRow ? math.min(fireButton.Min.Y, height - jump.Y) : height - jump.Y) - GAP;
	const settingsButton = endingAt(right, inOneRow ? bottom : bottom - TOUCH_SIZE - GAP, TOUCH_SIZE, TOUCH_SIZE);
	const ammo = endingAt(inOneRow ? settingsButton.Min.X - GAP : right, bottom, COLUMN_WIDTH, TOUCH_SIZE);
	const debugButton = endingAt(
		(inOneRow ? ammo : settingsButton).Min.X - GAP,
		settingsButton.Max.Y,
		TOUCH_SIZE,
		TOUCH_SIZE,
	);
	// The open panel takes the place of the ammo counter and the debug button.
	const settingsPanel = endingAt(settingsButton.Min.X - GAP, bottom, PANEL_WIDTH, PANEL_HEIGHT);
	return { fireButton, ammo, settingsButton, debugButton, settingsPanel };
}

function endingAt(right: number, bottom: number, width: number, height: number): Rect {
	return new Rect(right - width, bottom - height, right, bottom);
}
