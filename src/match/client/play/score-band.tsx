import Vide, { derive } from "@rbxts/vide";
import { NO_SIDE_COLOR, Side, SIDE_COLORS, textColorOf } from "../../shared/sides";
import { isOwnRow, MatchState } from "../state/match-state";
import { translate } from "../texts";
import { clockText, HEALTH_COLOR, HUD_WIDTH, Plate, row, Words } from "../ui/plate";

const SCORE_WIDTH = 96;
const CLOCK_WIDTH = 40;
const TEXT_SIZE = 13;

/** Both scores, the clock and the player's health. The player's own team has an outline. */
export function ScoreBand({ match }: { match: MatchState }): Vide.Node {
	const { board, secondsLeft, mode, rows, health, maxHealth, respawnIn } = match;
	const ownRow = derive(() => rows().find(isOwnRow));
	const score = (side: Side, left: number, who: "own" | "best", tags: () => number): Vide.Node => (
		<Plate
			Name={`${side}Score`}
			{...row(0, 20, left, SCORE_WIDTH)}
			TextSize={TEXT_SIZE}
			Text={() =>
				translate(`band.${mode().hasTeams ? side : who}`, {
					score: mode().hasTeams ? board()[`${side}Score`] : tags(),
					limit: board().ScoreLimit,
				})
			}
			TextColor3={() => (mode().hasTeams ? textColorOf(side) : NO_SIDE_COLOR)}
		>
			<uistroke
				ApplyStrokeMode="Border"
				Color={SIDE_COLORS[side]}
				Thickness={2}
				Transparency={() => (mode().hasTeams && ownRow()?.Side === side ? 0 : 1)}
			/>
		</Plate>
	);

	return (
		<>
			{score("Blue", 0, "own", () => ownRow()?.Tags ?? 0)}
			<Plate
				Name="Clock"
				{...row(0, 20, (HUD_WIDTH - CLOCK_WIDTH) / 2, CLOCK_WIDTH)}
				TextSize={TEXT_SIZE}
				Text={() => clockText(secondsLeft())}
			/>
			{score("Orange", HUD_WIDTH - SCORE_WIDTH, "best", () => board().BestScore)}
			<Plate Name="HealthBar" {...row(22, 14)} Text="" Visible={() => respawnIn() === undefined}>
				<frame
					Name="Fill"
					Size={() => UDim2.fromScale(math.clamp(health() / maxHealth(), 0, 1), 1)}
					BackgroundColor3={HEALTH_COLOR}
				>
					<uicorner CornerRadius={new UDim(0, 5)} />
				</frame>
				<Words
					Name="Health"
					{...row(0, 14)}
					TextSize={12}
					ZIndex={2}
					Text={() => translate("band.health", { health: health() })}
				/>
			</Plate>
		</>
	);
}
