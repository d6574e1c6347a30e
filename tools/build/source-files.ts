import { existsSync } from "node:fs";
import { compiledFolders } from "./game-project";
import { fromRoot } from "./paths";

const ENDINGS = ["", ".server", ".client", "/index"];

/** An error for a person to read: its message and the game's own frames, each once, with TypeScript's file names. */
export function describeError(error: string): string {
	const [message, ...frames] = withSourceFiles(error).split("\n");
	const own = frames.filter((frame) => frame.trim() !== "" && !/^engine[/:]|\.RuntimeLib:/.test(frame));
	return [message, ...new Set(own)].join("\n    ");
}

/** Rewrites each `Service.Path.Script:12` of an error as its TypeScript file. The line is one of the compiled file. */
function withSourceFiles(error: string): string {
	const folders = compiledFolders();
	return error.replace(/([A-Z][\w.-]+):(\d+)/g, (whole, script: string, line: string) => {
		const root = folders.find(({ fullName }) => `${script}.`.startsWith(`${fullName}.`));
		if (!root) return whole;
		const compiled = root.folder + script.slice(root.fullName.length).replaceAll(".", "/");
		for (const ending of ENDINGS) {
			const stem = compiled.replace("out/game", "src") + ending;
			const source = [`${stem}.ts`, `${stem}.tsx`].find((file) => existsSync(fromRoot(file)));
			if (source) return `${source} (line ${line} of ${compiled}${ending.replace("index", "init")}.luau)`;
		}
		return whole;
	});
}
