import { call, expectPresent } from "./calls";
import { describeProblem, Report, runChecks, skip } from "./common/checks";
import { begin } from "./common/waiting";
import { HANDS_OFF_PARTS, PlayerPart, PROMPTED_PARTS, SERVER_PARTS } from "./parts";
import { arrivals, awaitPerson, arrivalChecks } from "./person/arrivals";
import { prompt } from "./person/prompts";
import { resetStage } from "./stage/props";
import { summarise } from "./summary";

resetStage();
const person = awaitPerson();
/** The lines of each part, kept apart since some parts run at the same time. */
const sections = new Array<string[]>();
/** The names of the parts to run. With none, all are run. */
let only = new Array<string>();
let published = false;

function addSection(): Report {
	const lines = new Array<string>();
	sections.push(lines);
	return (line) => lines.push(line);
}

function isWanted([name]: readonly [string, unknown]): boolean {
	return only.isEmpty() || only.includes(name);
}

function readOnly(report: Report): void {
	only = [
		...tostring(script.Parent!.GetAttribute("Only") ?? "")
			.lower()
			.gmatch("%a+"),
	].map(([name]) => tostring(name));
	const names = [...SERVER_PARTS, ...PROMPTED_PARTS, ...HANDS_OFF_PARTS].map(([name]) => name);
	for (const name of only) if (!names.includes(name)) report(`FAIL Only: ${name} is none of ${names.join(", ")}`);
}

/** Starts a part. What this gives waits for its end. One line stands for all that a part which ends early leaves out. */
function start(name: string, run: (report: Report) => void): () => void {
	const report = addSection();
	const result = begin(() => run(report));
	return () => {
		const [finished, problem] = pcall(result);
		if (!finished) report(describeProblem(`${name}: all that was left to check`, problem));
	};
}

function runWithPlayer([name, run]: PlayerPart, text: string): void {
	const finish = start(name, (report) => {
		const player = person ?? skip("there is no client");
		expectPresent(player);
		prompt(player, text);
		run(player, report);
	});
	finish();
	resetStage();
}

function publish(): void {
	if (published) return;
	published = true;
	const text = summarise(sections, person, only);
	print(text);
	for (const [player] of arrivals) begin(() => call(player, "showReport", text));
}

game.BindToClose(() => {
	addSection()("FAIL the self-check ran to its end (the session was ended first)");
	publish();
});

readOnly(addSection());
runChecks(arrivalChecks(person), addSection());

const background = SERVER_PARTS.filter(isWanted).map(([name, run]) => start(name, run));
for (const part of PROMPTED_PARTS.filter(isWanted)) runWithPlayer(part, "One moment");
HANDS_OFF_PARTS.filter(isWanted).forEach((part, index, all) =>
	runWithPlayer(part, `Hands off, and keep this window in front (${index + 1} of ${all.size()})`),
);
for (const finish of background) finish();
publish();
