/** Whether Roblox behaved as the game expects, perhaps with what was seen. A text alone is a measurement. */
export type Finding = boolean | readonly [passed: boolean, note: string] | string;
export type Check = readonly [name: string, run: () => Finding];
export type Report = (line: string) => void;

interface Skipped {
	readonly skipped: string;
}

/** Ends a check that cannot be tried. The reason is a table, so that it can be told from an error, even on another peer. */
export function skip(reason: string): never {
	return error(identity<Skipped>({ skipped: reason }));
}

/** The line for something that was skipped, or that threw an error. */
export function describeProblem(name: string, problem: unknown): string {
	return typeIs(problem, "table") ? `SKIP ${name} (${(problem as Skipped).skipped})` : `FAIL ${name} (${problem})`;
}

export function runChecks(checks: readonly Check[], report: Report): void {
	for (const [name, run] of checks) {
		const [finished, finding] = pcall(run);
		if (!finished) report(describeProblem(name, finding));
		else if (typeIs(finding, "string")) report(`MEASURED ${name}: ${finding}`);
		else if (typeIs(finding, "table")) report(`${finding[0] ? "PASS" : "FAIL"} ${name} (${finding[1]})`);
		else report(`${finding ? "PASS" : "FAIL"} ${name}`);
	}
}

/** For a client, which hands its lines to the server. */
export function linesOf(checks: readonly Check[]): string[] {
	const lines = new Array<string>();
	runChecks(checks, (line) => lines.push(line));
	return lines;
}

export function milliseconds(seconds: number): string {
	return `${math.round(seconds * 1000) + 0} ms`;
}
