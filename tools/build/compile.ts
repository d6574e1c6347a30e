import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { progress } from "../cli";
import { withLock } from "./lock";
import { fromRoot } from "./paths";
import { compilerCommand, run } from "./processes";

/** Everything that roblox-ts compiles, each with a tsconfig.json in its folder. */
export const PROJECTS = {
	game: { folder: ".", sources: ["src", "default.project.json"], output: "out/game" },
	package: { folder: "tools/build/package", sources: ["src/blaster", "tools/build/package"], output: "dist" },
	engine: { folder: "tools/headless/engine", sources: ["tools/headless/engine"], output: "out/engine" },
	baseline: { folder: "tools/bench/baseline", sources: ["tools/bench/baseline"], output: "out/baseline" },
	selfcheck: { folder: "tools/selfcheck", sources: ["tools/selfcheck"], output: "out/selfcheck" },
	specs: { folder: "tests/unit", sources: ["src", "tests/unit"], output: "out/specs" },
};

/** The packages that decide what the compiler writes. */
const COMPILER_PACKAGES = /^(roblox-ts|typescript|@rbxts\/.*)$/;
/** Files that can change how any other is compiled, without being imported by it. */
const SETTINGS_FILES = /\.(d\.ts|json)$/;

/**
 * Compiles a project to Luau, unless its sources and output are as the last compile left them.
 * The output is changed in place and never deleted, since `npm run dev` may be serving it.
 */
export async function compile(name: keyof typeof PROJECTS): Promise<void> {
	const { folder, sources, output } = PROJECTS[name];
	const stampFile = fromRoot("out", `${name}.stamp`);

	await withLock(fromRoot("out", `${name}.lock`), async () => {
		const files = listFiles([...sources, "tsconfig.json"]);
		const settings = hashFiles(
			files.filter((file) => SETTINGS_FILES.test(file)),
			compilerVersions(),
		);
		const stamp = (): string => settings + hashFiles(listFiles(name === "game" ? [output, "out/include"] : [output]));
		const inputs = hashFiles(files);
		const [lastStamp, lastInputs] = existsSync(stampFile) ? readFileSync(stampFile, "utf8").split(" ") : [];
		const isIntact = lastStamp === stamp();
		if (isIntact && lastInputs === inputs) return;

		progress(`Compiling the ${name}...`);
		// Without its record of the last compile, the compiler starts afresh.
		if (!isIntact) rmSync(fromRoot("out", `${name}.tsbuildinfo`), { force: true });
		await run(compilerCommand("--project", folder));
		writeFileSync(stampFile, `${stamp()} ${inputs}`);
	});
}

function compilerVersions(): string {
	const { dependencies, devDependencies } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
	return Object.entries({ ...dependencies, ...devDependencies })
		.filter(([name]) => COMPILER_PACKAGES.test(name))
		.join();
}

function listFiles(paths: string[]): string[] {
	return paths.flatMap((path) => {
		if (!existsSync(fromRoot(path))) return [];
		if (statSync(fromRoot(path)).isFile()) return [path];
		return listFiles(
			readdirSync(fromRoot(path))
				.sort()
				.map((child) => join(path, child)),
		);
	});
}

function hashFiles(files: string[], extra = ""): string {
	const hash = createHash("sha256").update(extra);
	for (const file of files) hash.update(file).update(readFileSync(fromRoot(file)));
	return hash.digest("hex");
}
