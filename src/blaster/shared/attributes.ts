import { RunService } from "@rbxts/services";

type Rule =
	| { readonly default: number; readonly min: number; readonly max: number; readonly whole?: boolean }
	| { readonly default: string; readonly choices: readonly string[] }
	| { readonly default: boolean | Color3 };

export type AttributeRules = Readonly<Record<string, Rule>>;

type ValueOf<R extends Rule> = R extends { choices: readonly (infer Choice)[] }
	? Choice
	: R["default"] extends number
		? number
		: R["default"] extends boolean
			? boolean
			: Color3;

export type AttributeValues<Rules extends AttributeRules> = { readonly [Name in keyof Rules]: ValueOf<Rules[Name]> };

/** Keyed by name and not by instance, so that every respawn's copy of a tool does not warn again. */
const lastWarnings = new Map<string, string>();

/** Reads an instance's attributes. A missing one gives its default; so does a wrong one, after one server warning. */
export function readAttributes<Rules extends AttributeRules>(instance: Instance, rules: Rules): AttributeValues<Rules> {
	const stored = instance.GetAttributes();
	const values: Record<string, unknown> = {};
	for (const [name, rule] of pairs(rules as AttributeRules)) {
		values[name] = orDefault(instance, name, stored.get(name), rule);
	}
	return values as AttributeValues<Rules>;
}

/** Reads one attribute in the same way. */
export function readAttribute<R extends Rule>(instance: Instance, name: string, rule: R): ValueOf<R> {
	return orDefault(instance, name, instance.GetAttribute(name), rule) as ValueOf<R>;
}

export function isAllowed(value: unknown, rule: Rule): boolean {
	if ("min" in rule) {
		return typeIs(value, "number") && value >= rule.min && value <= rule.max && (!rule.whole || value % 1 === 0);
	}
	if ("choices" in rule) return typeIs(value, "string") && rule.choices.includes(value);
	return typeOf(value) === typeOf(rule.default);
}

export function describeRule(rule: Rule): string {
	if ("min" in rule) return `a ${rule.whole ? "whole " : ""}number from ${rule.min} to ${rule.max}`;
	if ("choices" in rule) return `one of ${rule.choices.join(", ")}`;
	return typeIs(rule.default, "boolean") ? "true or false" : "a Color3";
}

function orDefault(instance: Instance, name: string, value: unknown, rule: Rule): unknown {
	if (isAllowed(value, rule)) return value;
	if (value !== undefined) warnOnce(instance, name, value, rule);
	return rule.default;
}

function warnOnce(instance: Instance, name: string, value: unknown, rule: Rule): void {
	const subject = `${instance.Name}: attribute ${name}`;
	const found = typeIs(value, "string") ? `the text "${value}"` : tostring(value);
	if (!RunService.IsServer() || lastWarnings.get(subject) === found) return;
	lastWarnings.set(subject, found);
	warn(`[LaserBlaster] ${subject} must be ${describeRule(rule)}, not ${found}. Using ${rule.default}.`);
}
