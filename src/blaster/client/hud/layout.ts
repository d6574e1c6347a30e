/** Roblox gives a screen whose shorter side is at most this its small touch controls. */
const SMALL_SCREEN = 500;
const GAP = 8;
/** The least that a finger can hit reliably. */
const TOUCH_SIZE = 44;
const AMMO_WIDTH = 108;
const SETTINGS_WIDTH = 68;
const ZOOM_WIDTH = 52;
const HINT_SIZE = new Vector2(190, 20);
const PANEL_COLUMNS = 3;
const CELL_GAP = 4;
const CELL_WIDTH = 102;
/** On an upright screen, the dynamic thumbstick takes everything below this share of the height. */
const PORTRAIT_STICK_TOP = 0.6;

/** How far the jump button reaches from the right and bottom edges, in either of its stock positions. */
const JUMP_REACH = { small: new Vector2(136, 136), large: new Vector2(220, 232) };
const FIRE_SIZE = { small: 72, large: 104 };
const HOTBAR_HEIGHT = 70;

export type Layout = Record<
	"ammo" | "settingsButton" | "debugButton" | "zoomButton" | "fireButton" | "mouseHint",
	Rect
>;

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
	const beside = ({ Min, Max }: Rect, boxWidth: number): Rect => endingAt(Min.X - GAP, Max.Y, boxWidth, TOUCH_SIZE);
	const settingsButton = endingAt(right, inOneRow ? bottom : bottom - TOUCH_SIZE - GAP, SETTINGS_WIDTH, TOUCH_SIZE);
	const ammo = inOneRow ? beside(settingsButton, AMMO_WIDTH) : endingAt(right, bottom, AMMO_WIDTH, TOUCH_SIZE);
	const zoomButton = beside(inOneRow ? fireButton : ammo, ZOOM_WIDTH);
	const debugButton = beside(inOneRow ? zoomButton : settingsButton, TOUCH_SIZE);
	const mouseHint = endingAt(right, bottom + GAP + HINT_SIZE.Y, HINT_SIZE.X, HINT_SIZE.Y);
	return { fireButton, ammo, settingsButton, zoomButton, debugButton, mouseHint };
}

/** The open Settings panel takes the place of the other buttons. On the smallest phone it has room for two rows. */
export function panelGrid({ settingsButton, ammo }: Layout, count: number): { panel: Rect; cells: Rect[] } {
	const columns = count === 4 ? 2 : math.min(count, PANEL_COLUMNS);
	const pitch = new Vector2(
		math.min(CELL_WIDTH + CELL_GAP, (settingsButton.Max.X - GAP) / columns),
		TOUCH_SIZE + CELL_GAP,
	);
	const size = pitch.mul(new Vector2(columns, math.ceil(count / columns))).add(new Vector2(CELL_GAP, CELL_GAP));
	const panel = endingAt(settingsButton.Max.X, ammo.Max.Y, size.X, size.Y);
	const cells = new Array<number>(count, 0).map((_, index) => {
		const corner = panel.Min.add(pitch.mul(new Vector2((index % columns) + 1, math.floor(index / columns) + 1)));
		return endingAt(corner.X, corner.Y, pitch.X - CELL_GAP, TOUCH_SIZE);
	});
	return { panel, cells };
}

function endingAt(right: number, bottom: number, width: number, height: number): Rect {
	return new Rect(right - width, bottom - height, right, bottom);
}
