import { world } from "../common/services";

export const PROMPT_ATTRIBUTE = "SelfCheckPrompt";
export const DEADLINE_ATTRIBUTE = "SelfCheckDeadline";
/** How long the person has for a step that they may not want, or be able, to take. */
export const STEP_SECONDS = 20;

/** On the server: puts a line at the top of a player's window, with a countdown if it has a time limit. */
export function prompt(player: Player, text: string, seconds?: number): void {
	player.SetAttribute(PROMPT_ATTRIBUTE, text);
	player.SetAttribute(DEADLINE_ATTRIBUTE, seconds !== undefined ? world.GetServerTimeNow() + seconds : undefined);
}
