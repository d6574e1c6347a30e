import { enumNamed, toEnumItem } from "./enum";
import { fail, kindOf } from "./kinds";

/** What a converter gives for a value that does not fit, since nil is a fitting value for an optional parameter. */
const UNFIT = {};

const NATIVE_KINDS = new Set(["number", "string", "boolean", "function", "buffer"]);

type Converter = (value: unknown) => unknown;

interface Form {
	readonly parameters: readonly string[];
	readonly call: Callback;
}

/** A function and the arguments that it accepts. Defining it as a member names it and adds the checks. */
export class Signature {
	constructor(readonly forms: readonly Form[]) {}
}

/**
 * `parameters` lists up to six kinds, such as "Vector3 number? Enum.Axis Class.Player string|number any".
 * A question mark makes one optional.
 */
export function takes(parameters: string, call: Callback): Signature {
	return new Signature([{ parameters: parameters === "" ? [] : parameters.split(" "), call }]);
}

/** The first form that fits the arguments is the one called. */
export function overloads(...signatures: Signature[]): Signature {
	return new Signature(signatures.map(({ forms }) => forms[0]));
}

/** Roblox converts between numbers and strings, and takes an enum item's name or number for the item. */
function converterTo(kind: string): Converter {
	if (kind === "any") return (value) => value;
	if (kind === "number") return (value) => tonumber(value ?? false) ?? UNFIT;
	if (kind === "string") {
		return (value) => (typeIs(value, "string") ? value : typeIs(value, "number") ? tostring(value) : UNFIT);
	}
	if (kind.sub(1, 5) === "Enum.") return (value) => toEnumItem(value, enumNamed(kind.sub(6))) ?? UNFIT;
	if (kind.sub(1, 6) === "Class.") {
		const className = kind.sub(7) as keyof Instances;
		return (value) => (kindOf(value) === "Instance" && (value as Instance).IsA(className) ? value : UNFIT);
	}
	const kinds = new Set(kind.split("|"));
	return (value) => (kinds.has(kindOf(value)) ? value : UNFIT);
}

const converters = new Map<string, Converter>();

function converterFor(parameter: string): Converter {
	let converter = converters.get(parameter);
	if (!converter) {
		const optional = parameter.sub(-1) === "?";
		const required = converterTo(optional ? parameter.sub(1, -2) : parameter);
		converter = optional ? (value) => (value === undefined ? undefined : required(value)) : required;
		converters.set(parameter, converter);
	}
	return converter;
}

/** Gives `value` as the parameter's kind, or fails. */
export function accept<T>(value: unknown, parameter: string, what: string): T {
	if (kindOf(value) === parameter) return value as T;
	const converted = converterFor(parameter)(value);
	if (converted === UNFIT) fail(`${what}: ${parameter.gsub("%?", "")[0]} expected, got ${kindOf(value)}`);
	return converted as T;
}

/** Checks that `value` is a list of one kind, and gives a copy without its holes. */
export function acceptList<T extends defined>(value: unknown, kind: string, what: string): T[] {
	const items = new Array<T>();
	for (const [key, item] of pairs(accept<Map<unknown, unknown>>(value, "table", what))) {
		if (!typeIs(key, "number")) fail(`${what}: array expected, got a dictionary`);
		if (kindOf(item) !== kind) fail(`${what}: ${kind} expected, got ${kindOf(item)}`);
		items.push(item as T);
	}
	return items;
}

/** The commonest `type` of an argument that needs neither a check nor a conversion. */
function nativeOf(parameter: string): string {
	if (parameter.sub(-1) === "?") return "nil";
	if (parameter === "Vector3") return "vector";
	if (parameter === "Instance") return "userdata";
	return NATIVE_KINDS.has(parameter) ? parameter : "";
}

/** Gives a function that checks and converts its arguments first. A method's `receiver` does that for its owner. */
export function guard(name: string, { forms }: Signature, receiver?: Converter): Callback {
	if (forms.size() > 1) return guardOverloads(name, forms);
	const [{ parameters, call }] = forms;
	const natives = parameters.map(nativeOf);
	const checks = parameters.map((parameter, index): Converter => {
		const convert = converterFor(parameter);
		const plainKind = parameter.gsub("%?", "")[0];
		return (value) => {
			if (plainKind === "any" || kindOf(value) === plainKind) return value;
			const converted = convert(value);
			return converted !== UNFIT ? converted : accept(value, parameter, `${name}, argument ${index + 1}`);
		};
	});
	return receiver
		? host.convertArguments(call, [receiver, ...checks], ["", ...natives])
		: host.convertArguments(call, checks, natives);
}

function guardOverloads(name: string, forms: readonly Form[]): Callback {
	const candidates = forms.map(({ parameters, call }) => ({ checks: parameters.map(converterFor), call }));
	return host.variadic((args, count) => {
		for (const { checks, call } of candidates) {
			const converted = convertAll(args, count, checks);
			if (converted) return call(converted[0], converted[1], converted[2], converted[3], converted[4], converted[5]);
		}
		const kinds = new Array<string>();
		for (const index of $range(0, count - 1)) kinds.push(kindOf(args[index]));
		fail(`${name} does not take (${kinds.join(", ")})`);
	});
}

function convertAll(args: unknown[], count: number, checks: Converter[]): unknown[] | undefined {
	const converted: unknown[] = [];
	for (const index of $range(0, math.max(count, checks.size()) - 1)) {
		const check = checks[index] as Converter | undefined;
		const value = check ? check(args[index]) : args[index] === undefined ? undefined : UNFIT;
		if (value === UNFIT) return undefined;
		converted[index] = value;
	}
	return converted;
}
