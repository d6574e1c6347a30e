import { box, GAP, Screen, TOUCH_SIZE } from "../ui/screen";

const TAB_WIDTH = 88;
const LARGEST_PAGE = { wide: new Vector2(470, 300), upright: new Vector2(470, 380) };
const RECORDS_WIDTH = 270;
export const PADDING = 6;

export interface MenuLayout {
	/** The buttons at its edge, the closing one last. */
	readonly tabs: readonly Rect[];
	readonly page: Rect;
	/** A wide screen has the records beside the page, and no tab for them. */
	readonly side?: Rect;
}

/** Centres the menu, with its tabs down the left, or on an upright screen along the top. */
export function layOutMenu({ free }: Screen): MenuLayout {
	return free.Width > free.Height ? layOutWide(free) : layOutUpright(free);
}

function layOutWide(free: Rect): MenuLayout {
	const pageWidth = math.min(free.Width - TAB_WIDTH - GAP, LARGEST_PAGE.wide.X);
	const hasSide = free.Width >= TAB_WIDTH + pageWidth + RECORDS_WIDTH + 2 * GAP;
	const width = TAB_WIDTH + GAP + pageWidth + (hasSide ? GAP + RECORDS_WIDTH : 0);
	const { Min, Max, Height } = centred(free, width, LARGEST_PAGE.wide.Y);
	const page = box(Min.X + TAB_WIDTH + GAP, Min.Y, pageWidth, Height);
	const tops = (hasSide ? [0, 1] : [0, 1, 2]).map((index) => Min.Y + index * (TOUCH_SIZE + GAP));
	return {
		tabs: [...tops, Max.Y - TOUCH_SIZE].map((top) => box(Min.X, top, TAB_WIDTH, TOUCH_SIZE)),
		page,
		side: hasSide ? box(page.Max.X + GAP, Min.Y, RECORDS_WIDTH, Height) : undefined,
	};
}

function layOutUpright(free: Rect): MenuLayout {
	const { Min, Max, Width } = centred(free, LARGEST_PAGE.upright.X, LARGEST_PAGE.upright.Y);
	const step = (Width + GAP) / 4;
	return {
		tabs: [0, 1, 2, 3].map((index) => box(Min.X + index * step, Min.Y, step - GAP, TOUCH_SIZE)),
		page: new Rect(Min.X, Min.Y + TOUCH_SIZE + GAP, Max.X, Max.Y),
	};
}

function centred(free: Rect, mostWidth: number, mostHeight: number): Rect {
	const [width, height] = [math.min(mostWidth, free.Width), math.min(mostHeight, free.Height)];
	return box(free.Min.X + (free.Width - width) / 2, free.Min.Y + (free.Height - height) / 2, width, height);
}
