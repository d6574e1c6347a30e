import { fileURLToPath } from "node:url";
import { join } from "node:path";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function fromRoot(...segments: string[]): string {
	return join(ROOT, ...segments);
}

export const PLACE_FILE = fromRoot("build/laser-blaster.rbxlx");
export const MODEL_FILE = fromRoot("build/laser-blaster.rbxmx");
export const SELFCHECK_FILE = fromRoot("build/selfcheck.rbxlx");
export const BASELINE_FILE = fromRoot("build/baseline.rbxlx");
/** The built files that the manual has people open, and that they may therefore save to. */
export const FILES_FOR_STUDIO = [PLACE_FILE, MODEL_FILE, SELFCHECK_FILE];
