// What a spec is written with. specs.test.ts runs each of these tests in the headless engine, as a test of Vitest's.
import { Cleanup } from "../../../src/blaster/util/cleanup";
import { differenceBetween, show } from "./compare";

type Expected<T> = T extends Instance | Vector3 | CFrame
	? T
	: T extends object
		? { [K in keyof T]?: Expected<T[K]> }
		: T;

interface Test {
	readonly name: string;
	readonly body: (cleanup: Cleanup) => void;
}

const tests = new Array<Test>();
const groups = new Array<string>();

export function describe(name: string, declare: () => void): void {
	groups.push(name);
	declare();
	groups.pop();
}

/** The body may yield. What it adds to `cleanup` is undone when it ends. */
export function test(name: string, body: Test["body"]): void {
	tests.push({ name: [...groups, name].join(" > "), body });
}

export function expect<T>(actual: T, label = "the value") {
	const check = (expected: unknown, whole: boolean) => {
		const difference = differenceBetween(actual, expected, whole, label);
		if (difference !== undefined) error(difference, 0);
	};
	return {
		/** Compares tables by what they hold, and numbers and vectors to within 0.005. */
		toEqual: (expected: T) => check(expected, true),
		/** The same, but for fields that `expected` leaves out. */
		toMatch: (expected: Expected<NonNullable<T>>) => check(expected, false),
		toBe: (expected: T) => {
			if (actual !== expected) error(`${label} is ${show(actual)}, and not the very same as ${show(expected)}`, 0);
		},
	};
}

export function expectError(call: () => unknown, words: string): void {
	const [succeeded, problem] = pcall(call);
	if (succeeded) error(`There was no error, and one with "${words}" was expected`, 0);
	if (tostring(problem).find(words, 1, true)[0] === undefined) error(`The error "${problem}" lacks "${words}"`, 0);
}

/** For specs.test.ts: the names of the tests that have been declared so far. */
export function listTests(): string[] {
	return tests.map(({ name }) => name);
}

/** For specs.test.ts: gives why a test failed, or nothing. */
export function runTest(index: number): string | undefined {
	const cleanup = new Cleanup();
	const [passed, problem] = xpcall(
		() => tests[index].body(cleanup),
		(problem) => debug.traceback(tostring(problem), 2),
	);
	cleanup.run();
	return passed ? undefined : tostring(problem);
}
