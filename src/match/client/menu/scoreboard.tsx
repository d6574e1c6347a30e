import Vide, { derive, Index } from "@rbxts/vide";
import type { ScoreRow } from "../../shared/network/board";
import type { Listed } from "../../shared/network/listing";
import { textColorOf } from "../../shared/sides";
import { isOwnRow, MatchState } from "../state/match-state";
import { translate } from "../texts";
import { CHOSEN, RAISED } from "../ui/button";
import { fitNames } from "../ui/fit-names";
import { MUTED, placedAt, Plate, WHITE, Words } from "../ui/plate";
import { box } from "../ui/screen";
import { Heading, HEADING_HEIGHT } from "./heading";
import { PADDING } from "./layout";
import { usePages } from "./pages";

const TITLES_HEIGHT = 14;
const ROW_HEIGHT = new NumberRange(17, 26);
const TEXT_SIZE = 13;
const PLACE_WIDTH = 24;

type Row = Listed<ScoreRow>;

interface Column {
	readonly name: "team" | "tags" | "outs" | "accuracy";
	readonly width: number;
	/** From the row's right end to the column's left edge. */
	readonly reach: number;
	readonly write: (row: Row) => string;
}

const COLUMNS: readonly Column[] = [
	{ name: "team", width: 54, reach: 196, write: ({ Side }) => (Side !== undefined ? translate(`side.${Side}`) : "") },
	{ name: "tags", width: 42, reach: 142, write: ({ Tags }) => `${Tags}` },
	{ name: "outs", width: 44, reach: 100, write: ({ Outs }) => `${Outs}` },
	{ name: "accuracy", width: 56, reach: 56, write: ({ Accuracy }) => (Accuracy !== undefined ? `${Accuracy}%` : "-") },
];

/** Every competitor, best first. */
export function Scoreboard({ match, size }: { match: MatchState; size: () => Vector2 }): Vide.Node {
	const top = HEADING_HEIGHT + TITLES_HEIGHT;
	const area = derive(() => box(PADDING, top, size().X - 2 * PADDING, size().Y - top - PADDING));
	const perPage = (): number => math.max(area().Height.idiv(ROW_HEIGHT.Min), 1);
	const { shown, room, button } = usePages(match.rows, area, perPage, isOwnRow);
	const rowHeight = derive(() =>
		math.min(area().Height / math.clamp(match.rows().size(), 1, perPage()), ROW_HEIGHT.Max),
	);
	const nameWidth = derive(() => room().Width - PLACE_WIDTH - COLUMNS[match.mode().hasTeams ? 0 : 1].reach);

	return (
		<>
			<Heading match={match} width={() => size().X} />
			<frame
				Name="Titles"
				{...placedAt(() => box(PADDING, HEADING_HEIGHT, room().Width, TITLES_HEIGHT))}
				BackgroundTransparency={1}
			>
				{COLUMNS.map((column) => (
					<Words
						{...cell(column)}
						Visible={() => column.name !== "team" || match.mode().hasTeams}
						TextSize={11}
						TextColor3={MUTED}
						Text={() => translate(`column.${column.name}`)}
					/>
				))}
			</frame>
			<Index each={shown}>
				{(row: () => Row, index: number) => (
					<ScoreLine
						row={row}
						area={() => box(PADDING, top + (index - 1) * rowHeight(), room().Width, rowHeight() - 2)}
						nameWidth={nameWidth}
					/>
				)}
			</Index>
			{button}
		</>
	);
}

/** The player's own row is lighter, and has an outline. */
function ScoreLine({ row, area, nameWidth }: { row: () => Row; area: () => Rect; nameWidth: () => number }): Vide.Node {
	const name = derive(() => row().Name);
	const sideColor = (): Color3 => (isOwnRow(row()) ? WHITE : textColorOf(row().Side));
	return (
		<Plate
			Name={() => (isOwnRow(row()) ? "OwnRow" : "Row")}
			{...placedAt(area)}
			Text=""
			BackgroundColor3={() => (isOwnRow(row()) ? CHOSEN : RAISED)}
			BackgroundTransparency={0}
		>
			<uistroke ApplyStrokeMode="Border" Color={WHITE} Transparency={() => (isOwnRow(row()) ? 0 : 1)} />
			<Words
				Name="Place"
				Size={new UDim2(0, PLACE_WIDTH, 1, 0)}
				TextSize={11}
				TextColor3={MUTED}
				Text={() => `${row().Order + 1}`}
			/>
			<Words
				Name="Who"
				Position={UDim2.fromOffset(PLACE_WIDTH, 0)}
				Size={() => new UDim2(0, nameWidth(), 1, 0)}
				TextSize={TEXT_SIZE}
				TextXAlignment="Left"
				TextColor3={sideColor}
				Text={() => fitNames({ width: nameWidth(), lines: 1, textSize: TEXT_SIZE }, (cut) => cut(name()))}
			/>
			{COLUMNS.map((column) => (
				<Words
					{...cell(column)}
					TextSize={TEXT_SIZE}
					TextColor3={column.name === "team" ? sideColor : WHITE}
					Text={() => column.write(row())}
				/>
			))}
		</Plate>
	);
}

function cell({ name, width, reach }: Column): Vide.InstanceAttributes<TextLabel> {
	return { Name: name, Position: new UDim2(1, -reach, 0, 0), Size: new UDim2(0, width, 1, 0) };
}
