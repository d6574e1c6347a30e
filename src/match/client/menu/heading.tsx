import Vide from "@rbxts/vide";
import type { Mode } from "../../shared/modes";
import type { MatchBoard } from "../../shared/network/board";
import { isSide, textColorOf } from "../../shared/sides";
import type { MatchState } from "../state/match-state";
import { translate } from "../texts";
import { fitNames } from "../ui/fit-names";
import { clockText, MUTED, placedAt, WHITE, Words } from "../ui/plate";
import { box } from "../ui/screen";
import { PADDING } from "./layout";

export const HEADING_HEIGHT = 30;
const CLOCK_WIDTH = { playing: 48, result: 136 };
const RESULT_SIZE = 20;

/** How the round stands or how it ended, and the time until that changes. */
export function Heading({ match, width }: { match: MatchState; width: () => number }): Vide.Node {
	const { board, mode, secondsLeft } = match;
	const isOver = (): boolean => board().Phase === "Result";
	const clockWidth = (): number => CLOCK_WIDTH[isOver() ? "result" : "playing"];
	const title = (): Rect => box(2 * PADDING, 2, width() - 4 * PADDING - clockWidth(), HEADING_HEIGHT - 2);
	const color = (): Color3 => {
		const { Winner } = board();
		return mode().hasTeams && isSide(Winner) ? textColorOf(Winner) : WHITE;
	};
	return (
		<>
			<Words
				Name="Standing"
				{...placedAt(title)}
				Visible={() => !isOver()}
				TextXAlignment="Left"
				Text={() => describeGoal(mode(), board())}
			/>
			<Words
				Name="Headline"
				{...placedAt(title)}
				Visible={isOver}
				TextSize={RESULT_SIZE}
				TextXAlignment="Left"
				TextColor3={color}
				Text={() => (isOver() ? describeResult(mode(), board(), title().Width) : "")}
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

function describeGoal(mode: Mode, { BlueScore, OrangeScore, ScoreLimit }: MatchBoard): string {
	return translate(mode.texts.goal, { blue: BlueScore, orange: OrangeScore, limit: ScoreLimit });
}

function describeResult(mode: Mode, { Winner, BlueScore, OrangeScore }: MatchBoard, width: number): string {
	if (mode.hasTeams) {
		const score = { high: math.max(BlueScore, OrangeScore), low: math.min(BlueScore, OrangeScore) };
		return translate(`result.${isSide(Winner) ? Winner : "level"}`, score);
	}
	if (Winner === "") return translate("result.draw");
	return fitNames({ width, lines: 1, textSize: RESULT_SIZE }, (cut) =>
		translate("result.winner", { name: cut(Winner) }),
	);
}
