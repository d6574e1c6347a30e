import type { Template } from "../roster";
import { rack } from "./rack";

/** Every blaster is a rung, and the default is the last. */
export function ladderLength(): number {
	return rack().size() + 1;
}

export function rungAfter(tags: number, tools: readonly Tool[]): Template {
	return tools[tags] ?? "Default";
}
