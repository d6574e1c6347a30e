import { createHash } from "node:crypto";
import {
	constants,
	copyFileSync,
	existsSync,
	mkdirSync,
	readFileSync,
	renameSync,
	statSync,
	writeFileSync,
} from "node:fs";
import { join, parse, relative } from "node:path";
import { progress } from "../cli";
import { withLock } from "./lock";

/** Puts a new build in the place of a file that people open in Studio. If anyone saved to that file, a copy is kept first. */
export async function replaceKeepingChanges(build: string, file: string, say = progress): Promise<void> {
	const { dir, base } = parse(file);
	const record = join(dir, ".built", `${base}.sha256`);
	await withLock(`${record}.lock`, async () => {
		const ours = [hashOf(build), existsSync(record) ? readFileSync(record, "utf8") : ""];
		if (existsSync(file) && !ours.includes(hashOf(file))) {
			say(
				`${relative(".", file)} was changed since it was built. Your version is now ${relative(".", keepCopy(file))}`,
			);
		}
		renameSync(build, file);
		writeFileSync(record, ours[0]);
	});
}

/** The copy is named for when the file was saved, and never replaces an earlier one. */
function keepCopy(file: string): string {
	const { dir, name, ext } = parse(file);
	const { mtime } = statSync(file);
	const localTime = new Date(mtime.getTime() - mtime.getTimezoneOffset() * 60_000).toISOString();
	const stem = join(dir, "kept", `${name}-${localTime.slice(0, 16).replace(/[T:]/g, "-")}`);
	let copy = stem + ext;
	for (let number = 2; existsSync(copy); number++) copy = `${stem}-${number}${ext}`;
	mkdirSync(join(dir, "kept"), { recursive: true });
	copyFileSync(file, copy, constants.COPYFILE_EXCL);
	return copy;
}

function hashOf(file: string): string {
	return createHash("sha256").update(readFileSync(file)).digest("hex");
}
