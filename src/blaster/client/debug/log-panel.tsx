import Vide, { derive, Index } from "@rbxts/vide";
import { AMBER, Label, panelStyle, WHITE } from "../hud/widgets";

const LINE_HEIGHT = 14;
/** Of the code font at size 12, rounded up. */
const LETTER_WIDTH = 8;
const PADDING = 4;
const INDENT = "   ";
/** The log sits above the hotbar. On a screen this low the overlay's own button is there, so it goes under the top bar. */
const LOW_SCREEN_HEIGHT = 500;
const HOTBAR_HEIGHT = 76;
const TOP_BAR_HEIGHT = 58;

interface Row {
	readonly text: string;
	readonly isWarning: boolean;
}

/** Shows the overlay's lines, each over as many rows as the screen's width needs. */
export function LogPanel({ lines, viewport }: { lines: () => string[]; viewport: () => Vector2 }): Vide.Node {
	const rows = derive(() => wrap(lines(), math.floor((viewport().X - 4 * PADDING) / LETTER_WIDTH)));
	const width = (): number => rows().reduce((most, { text }) => math.max(most, text.size()), 0) * LETTER_WIDTH;
	const isLow = (): boolean => viewport().Y <= LOW_SCREEN_HEIGHT;
	return (
		<frame
			Name="Log"
			{...panelStyle()}
			BackgroundTransparency={0}
			Position={() => (isLow() ? UDim2.fromOffset(PADDING, TOP_BAR_HEIGHT) : new UDim2(0, PADDING, 1, -HOTBAR_HEIGHT))}
			AnchorPoint={() => (isLow() ? Vector2.zero : Vector2.yAxis)}
			Size={() => UDim2.fromOffset(width() + 2 * PADDING, rows().size() * LINE_HEIGHT + 2 * PADDING)}
		>
			<Index each={rows}>
				{(row, index) => (
					<Label
						Text={() => row().text}
						Font={Enum.Font.Code}
						TextSize={12}
						TextColor3={() => (row().isWarning ? AMBER : WHITE)}
						TextXAlignment="Left"
						Position={UDim2.fromOffset(PADDING, PADDING + (index - 1) * LINE_HEIGHT)}
						Size={new UDim2(1, -2 * PADDING, 0, LINE_HEIGHT)}
					/>
				)}
			</Index>
		</frame>
	);
}

function wrap(lines: readonly string[], columns: number): Row[] {
	const rows = new Array<Row>();
	for (const line of lines) {
		const isWarning = line.find("REFUSED")[0] !== undefined || line.find("^PUT BACK")[0] !== undefined;
		let text = "";
		for (const [match] of line.gmatch("%s*%S+")) {
			const word = tostring(match);
			if (text !== "" && text.size() + word.size() > columns) {
				rows.push({ text, isWarning });
				text = INDENT;
			}
			text += word;
		}
		rows.push({ text, isWarning });
	}
	return rows;
}
