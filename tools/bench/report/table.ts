import type { Figures, Report } from "./figures";
import { counted, type Row, ROWS } from "./rows";

const HEADINGS = ["Laser Blaster", "Tutorial"];

/** The rows that were measured and miss their targets. */
export function missedTargets(report: Report): Row[] {
	return ROWS.filter(({ key, target }) => key in report && target && !target[1](whole(report)));
}

export function formatTable(report: Report): string {
	const show = (row: Row, figures: Partial<Figures>): string =>
		row.key in figures ? row.show(whole(figures)) : (row.otherwise ?? "");
	const rows = ROWS.filter(({ key }) => key in report).map((row) => [
		row.label,
		show(row, report),
		show(row, report.baseline),
		row.target?.[0] ?? "",
	]);
	const tables = [align([["", ...HEADINGS, "Target"], ...rows])];

	const [ours, theirs] = [report.rough, report.baseline.rough];
	if (ours && theirs) {
		const scenarios = ours.map((result, index) => [result.name, counted(result), counted(theirs[index])]);
		tables.push(align([["Rough scenario", ...HEADINGS], ...scenarios]));
	}
	const warning =
		"All of this is simulated. Times are the headless engine's, and mean something only beside each other.";
	return [...tables, warning].join("\n\n");
}

/** A row reads only figures that are measured together with its own. */
function whole(figures: Partial<Figures>): Figures {
	return figures as Figures;
}

function align(rows: string[][]): string {
	const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
	return rows
		.map((row) =>
			row
				.map((cell, column) => cell.padEnd(widths[column] + 2))
				.join("")
				.trimEnd(),
		)
		.join("\n");
}
