import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { expect, test } from "vitest";
import { FILES_FOR_STUDIO, fromRoot, ROOT } from "../../tools/build/paths";
import { capture } from "../../tools/build/processes";

const read = (file: string) => readFileSync(fromRoot(file), "utf8");
const scripts: Record<string, string> = JSON.parse(read("package.json")).scripts;
const ownTools = new Set(Object.values(scripts).flatMap((command) => command.match(/(?<=^tsx )\S+/) ?? []));

test.each([...ownTools])("%s answers --help, and does nothing else", async (file) => {
	const { ok, output } = await capture([process.execPath, "--import", "tsx", file, "--help"]);
	expect([ok, output]).toEqual([true, expect.stringMatching(/^Usage: npm run [^]+ display help for command\n$/)]);
});

test("the manual lists every command, and the workflow keeps every file that is for Studio", () => {
	const commands = Object.keys(scripts).filter((name) => name !== "prepare");
	const manual = read("docs/internals/architecture.md").replace(/`npm (start|test)`/g, "`npm run $1`");
	expect(commands.filter((name) => !manual.includes(`\`npm run ${name}\``))).toEqual([]);
	for (const file of FILES_FOR_STUDIO) {
		expect(read(".github/workflows/ci.yml")).toContain(relative(ROOT, file).replaceAll("\\", "/"));
	}
});
