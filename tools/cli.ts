import { parseArgs } from "node:util";

/** A problem that the user can mend. It is printed without a stack trace. */
export class UserError extends Error {}

export interface NumberFlag {
	default: number;
	min: number;
	max: number;
	whole?: boolean;
}

/** Takes any of these words, with commas between. Without the flag, all are meant. */
export interface ListFlag {
	choices: readonly string[];
}

export type Flags<S> = {
	[K in keyof S]: S[K] extends NumberFlag ? number : S[K] extends ListFlag ? string[] : boolean;
};

/** Runs a command-line tool. `main` may return false to fail without a further word. */
export function runTool(main: () => Promise<boolean | void>): void {
	main().then(
		(ok) => (process.exitCode = ok === false ? 1 : 0),
		(problem: unknown) => {
			console.error(problem instanceof UserError ? problem.message : problem);
			process.exitCode = 1;
		},
	);
}

export function parseFlags<S extends Record<string, NumberFlag | ListFlag | "switch">>(
	specs: S,
	args = process.argv.slice(2),
): Flags<S> {
	const names = Object.keys(specs);
	const options = Object.fromEntries(
		names.map((name) => [name, { type: specs[name] === "switch" ? "boolean" : "string" } as const]),
	);
	const flags = Object.fromEntries(
		Object.entries(specs).map(([name, spec]) => [
			name,
			spec !== "switch" && ("choices" in spec ? spec.choices : spec.default),
		]),
	);

	for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
		if (token.kind !== "option" || !names.includes(token.name)) {
			const known = names.map((name) => `--${name}`).join(", ") || "none";
			throw new UserError(`Unknown argument "${args[token.index]}". Flags: ${known}.`);
		}
		const spec = specs[token.name];
		if (spec === "switch" && token.value !== undefined) throw new UserError(`--${token.name} takes no value.`);
		const text = token.value ?? "";
		const value =
			spec === "switch" ||
			("choices" in spec ? parseList(token.name, text, spec) : parseNumber(token.name, text, spec));
		Reflect.set(flags, token.name, value);
	}
	return flags as Flags<S>;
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
