import { expect, expectError, test } from "./spec";
import { v } from "./world";

test("an expectation fails on any difference, and says where", () => {
	expectError(() => expect(1).toEqual(1.01), "the value is 1, not 1.01");
	expectError(() => expect(0 / 0).toEqual(0), "not 0");
	expectError(() => expect({ at: [v(0, 0, 0)] }).toEqual({ at: [v(0, 0.01, 0)] }), "the value.at[0] is");
	expectError(() => expect([1, 2]).toMatch([1]), "is { 1, 2 }, not { 1 }");
	expectError(() => expect<{ a: 1; b?: 2 }>({ a: 1, b: 2 }).toEqual({ a: 1 }), "b: 2");
	expectError(() => expect<{ a: 1 } | undefined>(undefined).toMatch({ a: 1 }), "is nil");
	expectError(() => expect({}).toBe({}), "not the very same");
	expect(pcall(expectError, () => {}, "")[0]).toBe(false);
	expect({ a: 1.004, b: 2 }).toMatch({ a: 1 });
});
