import { Players } from "@rbxts/services";
import Vide, { indexes } from "@rbxts/vide";
import { LEADERBOARD_ROWS, LeaderboardName, Standing } from "../../shared/records";
import type { RecordsState } from "../state/records-state";
import { translate } from "../texts";
import { Cell, Line } from "./cells";

/** The top of one board, with the player's own row marked, or else a sentence that says why there is none. */
export function Ranking(props: {
	records: RecordsState;
	board: () => LeaderboardName;
	columns: () => number;
	textSize: number;
}): Vide.Node {
	const { board, columns, textSize } = props;
	const { standings } = props.records;
	const rows = (): readonly Standing[] => standings()?.[board()] ?? [];
	/** Equal scores share a place. */
	const placeOf = ({ tags }: Standing): number =>
		rows()
			.filter((other) => other.tags > tags)
			.size() + 1;
	const whyEmpty = (): string => {
		if (!standings()) return translate("records.loading");
		if (!standings()?.[board()]) return translate("records.unavailable");
		return rows().isEmpty() ? translate("records.empty") : "";
	};

	return (
		<>
			<Cell name="Excuse" from={0.05} to={0.95} textSize={textSize} text={whyEmpty} />
			{indexes(
				() => [...rows()],
				(row, position) => (
					<Line
						name="Standing"
						index={position - 1}
						count={LEADERBOARD_ROWS}
						columns={columns}
						marked={() => row().userId === Players.LocalPlayer.UserId}
					>
						<Cell name="Place" from={0} to={0.1} textSize={textSize} text={() => `${placeOf(row())}`} />
						<Cell name="Player" from={0.11} to={0.77} align="Left" textSize={textSize} text={() => nameIn(row())} />
						<Cell name="Score" from={0.77} to={0.98} align="Right" textSize={textSize} text={() => `${row().tags}`} />
					</Line>
				),
			)}
		</>
	);
}

function nameIn({ name, userId }: Standing): string {
	return name ?? translate("records.unnamed", { id: `${userId}` });
}
