import { readdirSync, readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { createLuauVm } from "../../tools/headless/luau-vm";

test("Prettier formats Luau", async () => {
	const filepath = fromRoot("tools/example.luau");
	const options = { ...(await resolveConfig(filepath)), filepath };
	expect(await format("local  a=1 if a then print(a) end", options)).toBe("local a = 1\nif a then\n\tprint(a)\nend\n");
});

test.each([
	["local a, b = ...\nreturn { key = a.field, other = `{b} words` } -- remark", []],
	["local x = \nend", [[2, "Expected"]]],
	["print(1)\nreturn workspce.Part", [[2, "workspce is not defined"]]],
	['print(`{missing("words")}`)', [[1, "missing is not defined"]]],
	["total = 1", [[1, "total is not defined"]]],
	["print(1)\nlocal function spare(_) end", [[2, "spare is never used"]]],
])("ESLint finds what is wrong with %j", async (source, expected) => {
	// The process has one Luau module, and the engine has to be the one that loads it.
	await createLuauVm();
	const { problemsIn } = await import("../../tools/luau/eslint-processor.js");
	expect(problemsIn(source)).toEqual(
		expected.map(([line, text]) => ({ line, message: expect.stringContaining(text) })),
	);
});

test("no tool holds several lines of Luau in a string", () => {
	const files = readdirSync(fromRoot("tools"), { recursive: true, encoding: "utf8" }).filter((file) =>
		file.endsWith(".ts"),
	);
	const isLuau = (text: string) => /\n\s*(local \w|end\b|_G\.)|^`local \w.*\n/.test(text);
	expect(
		files.filter((file) =>
			readFileSync(fromRoot("tools", file), "utf8")
				.match(/`[^`]*`/g)
				?.some(isLuau),
		),
	).toEqual([]);
});
