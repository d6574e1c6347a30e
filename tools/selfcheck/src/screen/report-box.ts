import { addScreen, create, DARK, FONT, WHITE } from "./widgets";

const HEADING_HEIGHT = 36;
const TEXT_SIZE = 14;
const SCROLL_BAR_WIDTH = 10;
const MARGIN = 6;
/** The page may have no size before it has been drawn. */
const LEAST_WIDTH = 200;
const ENDLESS = 1_000_000;

/** Fills the window with the report, in a box that can be selected and copied but not changed. */
export function showReport(text: string): void {
	const screen = addScreen("SelfCheckReport");
	const plate = { BackgroundColor3: DARK, BorderSizePixel: 0 };
	create("TextLabel", screen, {
		...plate,
		Name: "Heading",
		Size: new UDim2(1, 0, 0, HEADING_HEIGHT),
		Font: FONT,
		Text: "Done. To copy: click the text, then Ctrl+A, Ctrl+C",
		TextColor3: WHITE,
		TextSize: 18,
		TextWrapped: true,
	});
	const page = create("ScrollingFrame", screen, {
		...plate,
		Name: "Page",
		Position: UDim2.fromOffset(0, HEADING_HEIGHT),
		Size: new UDim2(1, 0, 1, -HEADING_HEIGHT),
		ScrollBarThickness: SCROLL_BAR_WIDTH,
		ScrollBarImageColor3: WHITE,
	});
	const box = create("TextBox", page, {
		Name: "Report",
		Position: UDim2.fromOffset(MARGIN, 0),
		BackgroundTransparency: 1,
		ClearTextOnFocus: false,
		MultiLine: true,
		TextEditable: false,
		Font: Enum.Font.Code,
		TextColor3: WHITE,
		TextSize: TEXT_SIZE,
		TextWrapped: true,
		TextXAlignment: Enum.TextXAlignment.Left,
		TextYAlignment: Enum.TextYAlignment.Top,
	});
	box.Text = text;

	const fit = (): void => {
		const width = math.max(page.AbsoluteSize.X - SCROLL_BAR_WIDTH - 2 * MARGIN, LEAST_WIDTH);
		const { Y } = game.GetService("TextService").GetTextSize(text, TEXT_SIZE, box.Font, new Vector2(width, ENDLESS));
		// With room to spare, since Roblox leaves out any line that does not fit.
		box.Size = UDim2.fromOffset(width, Y * 1.1);
		page.CanvasSize = UDim2.fromOffset(0, Y * 1.1);
	};
	page.GetPropertyChangedSignal("AbsoluteSize").Connect(fit);
	fit();
}
