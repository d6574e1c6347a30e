import { RunService } from "@rbxts/services";
import { isNearMiss, loosely } from "./slips/spelling";
import { booleanIn, colorIn, numberIn } from "./slips/text-values";
import { describeValue, warnOnce } from "./slips/warnings";

type AttributeRule =
	| { readonly default: number; readonly min: number; readonly max: number; readonly whole?: boolean }
	| {
			readonly default: string;
			readonly choices: readonly string[];
			/** Other words for the choices, such as FFA for FreeForAll. */
			readonly aliases?: Readonly<Record<string, string>>;
	  }
	| { readonly default: boolean | Color3 };

export type AttributeRules = Readonly<Record<string, AttributeRule>>;

type ValueOf<R extends AttributeRule> = R extends { choices: readonly (infer Choice)[] }
	? Choice
	: R["default"] extends number
		? number
		: R["default"] extends boolean
			? boolean
			: Color3;

export type AttributeValues<Rules extends AttributeRules> = { readonly [Name in keyof Rules]: ValueOf<Rules[Name]> };

/** A name this short is one letter from many real words, as Range is from Rage, so those get no second warning. */
const SHORT_NAME_LETTERS = 5;

/** What a name that is not a rule's own may stand for. */
interface Guess {
	readonly name: string;
	/** Whether it differs only in case or spacing. */
	readonly plain: boolean;
}

/** A cache, since attributes are read at every shot and comparing spellings is slow. */
const guesses = new WeakMap<AttributeRules, Map<string, Guess | false>>();

/**
 * Reads an instance's attributes. A missing one gives its default, and one whose meaning is plain is taken as meant. Any
 * other slip gets one server warning. Names that are nothing like a rule's are the game's own, and are left alone.
 */
export function readAttributes<Rules extends AttributeRules>(instance: Instance, rules: Rules): AttributeValues<Rules> {
	const stored = instance.GetAttributes();
	const values: Record<string, unknown> = {};
	for (const [typed, value] of stored) {
		const name = typed in rules ? typed : nameMeantBy(typed, instance, stored, rules);
		if (name !== undefined) values[name] = orWarn(instance, typed, value, rules[name]);
	}
	for (const [name, rule] of pairs(rules as AttributeRules))
		if (values[name] === undefined) values[name] = rule.default;
	return values as AttributeValues<Rules>;
}

/** Finds the rule whose name this is, or nearly is. */
export function guessName(typed: string, rules: AttributeRules): Guess | undefined {
	const known = guesses.get(rules) ?? new Map<string, Guess | false>();
	guesses.set(rules, known);
	if (!known.has(typed)) {
		let guess: Guess | false = false;
		for (const [name] of pairs(rules)) {
			if (loosely(name) === loosely(typed)) guess = { name, plain: true };
			else if (guess === false && isNearMiss(typed, name)) guess = { name, plain: false };
		}
		known.set(typed, guess);
	}
	const guess = known.get(typed);
	return guess === false ? undefined : guess;
}

/** Gives the allowed value that was plainly meant, or nothing. */
export function interpret(value: unknown, rule: AttributeRule): unknown {
	if (isAllowed(value, rule)) return value;
	const meant = typeIs(value, "BrickColor") ? value.Color : typeIs(value, "string") ? readText(value, rule) : undefined;
	return isAllowed(meant, rule) ? meant : undefined;
}

export function isAllowed(value: unknown, rule: AttributeRule): boolean {
	if ("min" in rule) {
		return typeIs(value, "number") && value >= rule.min && value <= rule.max && (!rule.whole || value % 1 === 0);
	}
	if ("choices" in rule) return typeIs(value, "string") && rule.choices.includes(value);
	return typeOf(value) === typeOf(rule.default);
}

export function describeRule(rule: AttributeRule): string {
	if ("min" in rule) return `a ${rule.whole ? "whole " : ""}number from ${rule.min} to ${rule.max}`;
	if ("choices" in rule) return `one of ${rule.choices.join(", ")}`;
	return typeIs(rule.default, "boolean") ? "true or false" : "a Color3";
}

function readText(text: string, rule: AttributeRule): unknown {
	if ("min" in rule) return numberIn(text);
	if (!("choices" in rule)) return typeIs(rule.default, "boolean") ? booleanIn(text) : colorIn(text);
	for (const [alias, choice] of pairs(rule.aliases ?? {})) if (loosely(alias) === loosely(text)) return choice;
	return rule.choices.find((choice) => loosely(choice) === loosely(text));
}

function nameMeantBy(
	typed: string,
	instance: Instance,
	stored: ReadonlyMap<string, unknown>,
	rules: AttributeRules,
): string | undefined {
	const guess = guessName(typed, rules);
	if (!guess) return undefined;
	const { name, plain } = guess;
	// If two spellings are present, the first in the alphabet wins, so that every machine picks the same one.
	const rival = stored.has(name)
		? name
		: [...stored].find(([other]) => other < typed && loosely(other) === loosely(name))?.[0];
	if (plain && rival === undefined) return name;

	// A value of another kind, as in Damaged = true, shows that the name is the game's own.
	if (!RunService.IsServer() || interpret(stored.get(typed), rules[name]) === undefined) return undefined;
	const subject = `${instance.Name}: attribute ${typed}`;
	if (plain) warnOnce(subject, `is ignored, since there is also ${rival}. Delete one of them.`);
	else if (rival === undefined) warnOnce(subject, `is ignored. If you mean ${name}, rename it.`);
	else if (name.size() > SHORT_NAME_LETTERS) warnOnce(subject, `is ignored. If you mean ${name}, set that instead.`);
}

function orWarn(instance: Instance, typed: string, value: unknown, rule: AttributeRule): unknown {
	const meant = interpret(value, rule);
	if (meant === undefined) {
		const problem = `must be ${describeRule(rule)}, not ${describeValue(value)}. Using ${rule.default}.`;
		warnOnce(`${instance.Name}: attribute ${typed}`, problem);
	}
	return meant;
}
