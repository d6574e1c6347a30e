import { PROJECTS } from "./build/compile";
import { fromRoot } from "./build/paths";
import { run } from "./build/processes";
import { parseFlags, progress, runTool } from "./cli";

// The specs are checked when `npm test` compiles them.
const { specs: _, ...SOURCES } = PROJECTS;
const FOLDERS = { tools: { folder: "tools" }, ...SOURCES, promise: { folder: "tests/promise/types" } };

runTool(async () => {
	parseFlags({ script: "typecheck", about: "Checks the types of the game and of every tool, and builds nothing." });
	for (const [name, { folder }] of Object.entries(FOLDERS)) {
		progress(`Checking ${name}...`);
		// Its own record of what it has checked, so that the compiler's is left alone.
		const memory = ["--incremental", "--tsBuildInfoFile", `out/typecheck/${name}.tsbuildinfo`];
		await run([
			process.execPath,
			fromRoot("node_modules/typescript/bin/tsc"),
			"--noEmit",
			...memory,
			"--project",
			folder,
		]);
	}
	console.log("No type errors.");
});
