import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { UserError } from "../cli";
import { replaceKeepingChanges } from "./keep-changes";
import { FILES_FOR_STUDIO, fromRoot, ROOT } from "./paths";
import { rojoCommand, run } from "./processes";

export interface ProjectNode {
	[key: string]: unknown;
}

export interface Project {
	name: string;
	tree: ProjectNode;
}

/** Builds a project file. The output is replaced only by a finished build. */
export async function buildProjectFile(projectFile: string, output: string): Promise<void> {
	const unfinished = join(dirname(output), `.${process.pid}-${basename(output)}`);
	mkdirSync(dirname(output), { recursive: true });
	const log = await run(rojoCommand("build", projectFile, "--output", unfinished));
	if (!existsSync(unfinished)) throw new UserError(`Rojo wrote no ${basename(output)}.\n${log}`);
	if (FILES_FOR_STUDIO.includes(output)) await replaceKeepingChanges(unfinished, output);
	else renameSync(unfinished, output);
}

/** Builds a project that exists only in memory. Its paths count from the repository's root. */
export async function buildProject(project: Project, output: string): Promise<void> {
	const file = fromRoot("out", `${process.pid}-${basename(output)}.project.json`);
	mkdirSync(dirname(file), { recursive: true });
	writeFileSync(file, projectText(project, file));
	try {
		await buildProjectFile(file, output);
	} finally {
		rmSync(file);
	}
}

/** A project as the text of that file. Its paths become relative, because globIgnorePaths does not match an absolute one. */
export function projectText(project: Project, file: string): string {
	return JSON.stringify(project, (key, value) =>
		key === "$path" ? relative(dirname(file), resolve(ROOT, value)) : value,
	);
}
