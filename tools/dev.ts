import { type FSWatcher, mkdirSync, readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { ASSETS_FOLDER, prepareAssets } from "./build/assets";
import { compile } from "./build/compile";
import { compiledFolders } from "./build/game-project";
import { fromRoot } from "./build/paths";
import { compilerCommand, rojoCommand, start } from "./build/processes";
import { parserFor, runTool, UserError } from "./cli";

/** Saving a file is several events in a row. */
const SETTLE_MILLISECONDS = 100;

/** Rojo follows the files that it knows of. This tells it of new ones, and of a changed plan. */
function watchAssets(): FSWatcher[] {
	let timer: NodeJS.Timeout | undefined;
	const refresh = (): void => void prepareAssets().catch((problem: Error) => console.error(problem.message));
	const onChange = (): void => {
		clearTimeout(timer);
		timer = setTimeout(refresh, SETTLE_MILLISECONDS);
	};
	// Folder by folder: on Linux, a recursive watch loses a file that an editor saves by replacing it.
	const folders = readdirSync(ASSETS_FOLDER, { withFileTypes: true }).filter((entry) => entry.isDirectory());
	return ["", ...folders.map(({ name }) => name)].map((name) => watch(join(ASSETS_FOLDER, name), onChange));
}

runTool(async () => {
	const { args } = parserFor({
		script: "dev",
		about: "Compiles the game whenever you save, and sends it to Studio through Rojo.",
	})
		.argument("[rojo flags...]", "passed to rojo serve, such as --port 34873")
		.allowUnknownOption()
		.parse();

	await prepareAssets();
	await compile("game").catch((problem: unknown) => {
		// The watcher prints the same errors, and then waits for them to be mended.
		if (!(problem instanceof UserError)) throw problem;
	});
	// Rojo will not serve a project whose compiled folders are missing.
	for (const { folder } of compiledFolders()) mkdirSync(fromRoot(folder), { recursive: true });

	const commands = [compilerCommand("--watch", "--noInclude"), rojoCommand("serve", "default.project.json", ...args)];
	const children = commands.map((command) => start(command, "inherit"));
	const watchers = watchAssets();
	const stopBoth = (): void => children.forEach((child) => child.kill());
	process.on("SIGINT", stopBoth).on("SIGTERM", stopBoth);

	const code = await Promise.race(children.map((child) => new Promise((resolve) => child.on("close", resolve))));
	stopBoth();
	for (const watcher of watchers) watcher.close();
	return code === 0 || code === null;
});
