import Vide from "@rbxts/vide";
import { NO_SIDE_COLOR, Side, SIDE_COLORS } from "../shared/sides";
import { HUD_WIDTH, Plate, row } from "./plate";
import { translate } from "./texts";
import type { View } from "./view";

const SCORE_WIDTH = 108;
const CLOCK_WIDTH = 56;
const HEALTH_COLOR = Color3.fromRGB(30, 150, 110);

/** Both scores, the clock and the player's health. The player's own team has an outline. */
export function Scoreboard({ view }: { view: View }): Vide.Node {
	const { board, secondsLeft, health, maxHealth, ownTags, ownTeam } = view;
	const inTeams = (): boolean => board().Mode === "Teams";
	const score = (side: Side, left: number, soloText: () => string): Vide.Node => (
		<Plate
			Name={`${side}Score`}
			{...row(0, 20, left, SCORE_WIDTH)}
			Text={() => `${inTeams() ? `${side} ${board()[`${side}Score`]}` : soloText()}/${board().ScoreLimit}`}
			TextColor3={() => (inTeams() ? SIDE_COLORS[side].Lerp(NO_SIDE_COLOR, 0.25) : NO_SIDE_COLOR)}
		>
			<uistroke
				ApplyStrokeMode="Border"
				Color={SIDE_COLORS[side]}
				Thickness={2}
				Transparency={() => (ownTeam() === side ? 0 : 1)}
			/>
		</Plate>
	);

	return (
		<>
			{score("Blue", 0, () => `You ${ownTags()}`)}
			<Plate
				Name="Clock"
				{...row(0, 20, (HUD_WIDTH - CLOCK_WIDTH) / 2, CLOCK_WIDTH)}
				Text={() => "%d:%02d".format(secondsLeft().idiv(60), secondsLeft() % 60)}
			/>
			{score("Orange", HUD_WIDTH - SCORE_WIDTH, () => `Best ${board().BestScore}`)}
			<Plate Name="HealthBar" {...row(22, 14)} Text="">
				<frame Name="Fill" Size={() => UDim2.fromScale(health() / maxHealth(), 1)} BackgroundColor3={HEALTH_COLOR}>
					<uicorner CornerRadius={new UDim(0, 5)} />
				</frame>
				<Plate
					Name="Health"
					{...row(0, 14)}
					BackgroundTransparency={1}
					TextSize={12}
					ZIndex={2}
					Text={() => translate("band.health", { health: health() })}
				/>
			</Plate>
		</>
	);
}
