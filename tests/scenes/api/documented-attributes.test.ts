import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { BLASTER, open } from "../../support/games";

const TABLE = readFileSync(fromRoot("docs/attributes.md"), "utf8")
	.split("\n\n")
	.find((block) => block.includes("| `FalloffEnd` "))!;
const ROWS = [...TABLE.matchAll(/^\| `(\w+)` +\| ([\d.]+) to ([\d.]+)(, whole)? +\| ([\d.]+) /gm)];

test("each number of a blaster has the range and the default that the manual gives, and warns outside it", async () => {
	const game = await open();
	const read = (name: string, value?: number) =>
		game.server.run<object>(
			`local tool = Instance.new("Tool") tool:SetAttribute(...) return ${BLASTER}.readStats(tool)`,
			name,
			value,
		);
	const stats = Object.entries(await read("Damage", 1)).filter(([, value]) => typeof value === "number");
	expect(ROWS.map(([, name]) => name).sort()).toEqual(stats.map(([name]) => name).sort());
	for (const [, name, least, most, whole, usual] of ROWS) {
		const wrong = whole ? [+least - 1, +most + 1, +least + 0.5] : [+least - 0.01, +most + 0.01];
		for (const value of [+least, +most, ...wrong]) {
			const expected = wrong.includes(value) ? [+usual, [expect.stringContaining(`attribute ${name}`)]] : [value, []];
			expect([(await read(name, value))[name], game.warnings.splice(0)], `${name} ${value}`).toEqual(expected);
		}
	}
});
