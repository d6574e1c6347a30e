import Vide from "@rbxts/vide";
import type { Totals } from "../../shared/records";
import type { RecordsState } from "../state/records-state";
import { translate } from "../texts";
import { Cell, Line } from "./cells";

const LINES = ["tags", "botTags", "outs", "wins", "accuracy"] as const;

export function OwnTotals({ records, textSize }: { records: RecordsState; textSize: number }): Vide.Node {
	return LINES.map((name, index) => {
		const label = (): string => translate(`records.${name}`);
		const value = (): string => amount(name, records.ownRecord()?.totals);
		return (
			<Line name={`Total_${name}`} index={index} count={LINES.size()} columns={() => 1}>
				<Cell name="Label" from={0.03} to={0.7} align="Left" textSize={textSize} text={label} />
				<Cell name="Amount" from={0.7} to={0.97} align="Right" textSize={textSize} text={value} />
			</Line>
		);
	});
}

function amount(name: (typeof LINES)[number], totals: Totals | undefined): string {
	if (name !== "accuracy") return `${totals?.[name] ?? 0}`;
	if (!totals || totals.shots === 0) return "-";
	return translate("records.percent", {
		share: math.round((100 * math.min(totals.hits, totals.shots)) / totals.shots),
	});
}
