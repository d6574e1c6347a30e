import { Command, CommanderError, Option } from "commander";

/** A problem that the user can mend. It is printed without a stack trace. */
export class UserError extends Error {}

export interface Switch {
	about: string;
}

export interface NumberFlag extends Switch {
	default: number;
	min: number;
	max: number;
	whole?: boolean;
}

/** Takes any of these words, with commas between. Without the flag, all are meant. */
export interface ListFlag extends Switch {
	choices: readonly string[];
}

/** What an npm script says under `--help`, and the flags that it takes. */
export interface Tool {
	script: string;
	about: string;
	flags?: Record<string, Switch | NumberFlag | ListFlag>;
}

export type Flags<T extends Tool> = {
	[K in keyof T["flags"]]: T["flags"][K] extends NumberFlag
		? number
		: T["flags"][K] extends ListFlag
			? string[]
			: boolean;
};

/** Runs a command-line tool. `main` may return false to fail without a further word. */
export function runTool(main: () => Promise<boolean | void>): void {
	main().then(
		(ok) => (process.exitCode = ok === false ? 1 : 0),
		(problem: unknown) => {
			const isFromParser = problem instanceof CommanderError;
			if (isFromParser && problem.exitCode === 0) return;
			console.error(isFromParser || problem instanceof UserError ? problem.message : problem);
			process.exitCode = 1;
		},
	);
}

/** Says what a long command is doing. It goes to stderr, so that JSON on stdout stays whole. */
export function progress(message: string): void {
	console.error(message);
}

/** A parser that throws, both for a mistake and after it has printed the help. */
export function parserFor({ script, about, flags = {} }: Tool): Command {
	const parser = new Command(`npm run ${script} --`).description(about).exitOverride();
	parser.configureOutput({ outputError: () => undefined });
	for (const [name, flag] of Object.entries(flags)) parser.addOption(optionFor(name, flag));
	return parser;
}

export function parseFlags<T extends Tool>(tool: T, args = process.argv.slice(2)): Flags<T> {
	return parserFor(tool).parse(args, { from: "user" }).opts() as Flags<T>;
}

function optionFor(name: string, flag: Switch | NumberFlag | ListFlag): Option {
	if ("choices" in flag) {
		return new Option(`--${name} <names>`, `${flag.about}, with commas between: ${flag.choices.join(", ")}`)
			.default(flag.choices, "all")
			.argParser((text) => parseList(name, text, flag));
	}
	if (!("min" in flag)) return new Option(`--${name}`, flag.about).default(false, "off");
	return new Option(`--${name} <number>`, `${flag.about}, from ${flag.min} to ${flag.max}`)
		.default(flag.default)
		.argParser((text) => parseNumber(name, text, flag));
}

function parseList(name: string, text: string, { choices }: ListFlag): string[] {
	const words = text.split(",").map((word) => word.trim());
	const unknown = words.find((word) => !choices.includes(word));
	if (unknown === undefined) return words;
	throw new UserError(`--${name} takes any of ${choices.join(", ")}, with commas between, not "${unknown}".`);
}

function parseNumber(name: string, text: string, { min, max, whole }: NumberFlag): number {
	const value = text.trim() === "" ? NaN : Number(text);
	if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
	throw new UserError(`--${name} takes a ${whole ? "whole " : ""}number from ${min} to ${max}, not "${text}".`);
}
