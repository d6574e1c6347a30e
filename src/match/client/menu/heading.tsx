import Vide from "@rbxts/vide";
import type { Board } from "../../shared/board";
import { isSide, textColorOf } from "../../shared/sides";
import { MUTED, placedAt, WHITE, Words } from "../plate";
import { box } from "../screen";
import { translate } from "../texts";
import { fitNames } from "../texts/shorten";
import { clockText, View } from "../view";
import { PADDING } from "./layout";

export const HEADING_HEIGHT = 30;
const CLOCK_WIDTH = { playing: 48, result: 136 };
const RESULT_SIZE = 20;

/** How the round stands or how it ended, and the time until that changes. */
export function Heading({ view: { board, secondsLeft }, width }: { view: View; width: () => number }): Vide.Node {
	const isOver = (): boolean => board().Phase === "Result";
	const clockWidth = (): number => CLOCK_WIDTH[isOver() ? "result" : "playing"];
	const title = (): Rect => box(2 * PADDING, 2, width() - 4 * PADDING - clockWidth(), HEADING_HEIGHT - 2);
	const color = (): Color3 => {
		const { Mode, Winner } = board();
		return Mode === "Teams" && isSide(Winner) ? textColorOf(Winner) : WHITE;
	};
	return (
		<>
			<Words
				Name="Standing"
				{...placedAt(title)}
				Visible={() => !isOver()}
				TextXAlignment="Left"
				Text={() => describeStanding(board())}
			/>
			<Words
				Name="Headline"
				{...placedAt(title)}
				Visible={isOver}
				TextSize={RESULT_SIZE}
				TextXAlignment="Left"
				TextColor3={color}
				Text={() => (isOver() ? describeResult(board(), title().Width) : "")}
			/>
			<Words
				Name="NextRound"
				{...placedAt(() => box(title().Max.X, title().Min.Y, clockWidth(), title().Height))}
				TextSize={12}
				TextXAlignment="Right"
				TextColor3={MUTED}
				Text={() => (isOver() ? translate("result.next", { seconds: secondsLeft() }) : clockText(secondsLeft()))}
			/>
		</>
	);
}

function describeStanding({ Mode, BlueScore: blue, OrangeScore: orange, ScoreLimit: limit }: Board): string {
	return Mode === "Teams" ? translate("goal.Teams", { blue, orange, limit }) : translate(`goal.${Mode}`, { limit });
}

function describeResult({ Mode, Winner, BlueScore, OrangeScore }: Board, width: number): string {
	if (Mode === "Teams") {
		const score = { high: math.max(BlueScore, OrangeScore), low: math.min(BlueScore, OrangeScore) };
		return translate(`result.${isSide(Winner) ? Winner : "level"}`, score);
	}
	if (Winner === "") return translate("result.draw");
	return fitNames({ width, lines: 1, textSize: RESULT_SIZE }, (cut) =>
		translate("result.winner", { name: cut(Winner) }),
	);
}
