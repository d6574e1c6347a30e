import { create, FONT, playerGui } from "../screen/widgets";

export type Label = TextLabel | TextButton;

/** Text that shrinks to fit has no room if it would have to be smaller than this share of its TextSize. */
const SMALLEST_SHARE = 2 / 3;
/** TextBounds is in whole pixels. */
const ROUNDING_PIXELS = 1;

/** Every label with text that these GUIs show now. */
export function labelsIn(parents: readonly Instance[], found = new Array<Label>()): Label[] {
	for (const parent of parents) {
		const isShown = parent.IsA("GuiObject")
			? parent.Visible
			: (parent.IsA("ScreenGui") || parent.IsA("SurfaceGui")) && parent.Enabled;
		if (!isShown) continue;
		if ((parent.IsA("TextLabel") || parent.IsA("TextButton")) && parent.Text !== "") found.push(parent);
		labelsIn(parent.GetChildren(), found);
	}
	return found;
}

/** Those that have no room for their text. It stops them from hiding that by cutting it short or by shrinking it. */
export function misfitsAmong(labels: readonly Label[]): Label[] {
	for (const label of labels) {
		label.TextTruncate = Enum.TextTruncate.None;
		const limits = label.TextScaled ? label.FindFirstChildOfClass("UITextSizeConstraint") : undefined;
		if (limits) limits.MinTextSize = math.min(math.ceil(label.TextSize * SMALLEST_SHARE), limits.MaxTextSize);
	}
	task.wait();
	// In Studio, a line that is not wrapped was found to fit however high it is.
	const fits = ({ TextFits, TextBounds, AbsoluteSize }: Label): boolean =>
		TextFits && TextBounds.Y <= AbsoluteSize.Y + ROUNDING_PIXELS;
	// A line of the feed may have expired meanwhile.
	return labels.filter((label) => label.Text !== "" && !fits(label));
}

/** Whether that finds each way of not fitting and nothing else, even beyond the window's edge, where a HUD may reach. */
export function findsMisfits(): boolean {
	const gui = create("ScreenGui", playerGui(), {});
	const add = (
		width: number,
		height: number,
		style: Partial<WritableInstanceProperties<TextLabel>> = {},
	): TextLabel => {
		const label = create("TextLabel", gui, {
			Position: UDim2.fromScale(2, 2),
			Size: UDim2.fromOffset(width, height),
			Font: FONT,
			Text: "Words that need some room",
			TextSize: 18,
			TextTruncate: Enum.TextTruncate.AtEnd,
			...style,
		});
		create("UITextSizeConstraint", label, { MaxTextSize: 20 });
		return label;
	};
	const roomy = [add(400, 24), add(150, 80, { TextWrapped: true }), add(400, 16, { TextScaled: true })];
	const tight = [add(80, 24), add(400, 10), add(100, 24, { TextWrapped: true }), add(60, 16, { TextScaled: true })];
	const misfits = misfitsAmong([...roomy, ...tight]);
	gui.Destroy();
	return misfits.size() === tight.size() && tight.every((label) => misfits.includes(label));
}
