import { RunService } from "@rbxts/services";

const lastWarnings = new Map<string, string>();

/**
 * Warns on the server, unless the subject's last warning was the same. A subject is a name and not an instance, so
 * that every respawn's copy of a tool does not warn again.
 */
export function warnOnce(subject: string, problem: string): void {
	if (!RunService.IsServer() || lastWarnings.get(subject) === problem) return;
	lastWarnings.set(subject, problem);
	warn(`[LaserBlaster] ${subject} ${problem}`);
}

export function describeValue(value: unknown): string {
	return typeIs(value, "string") ? `the text "${value}"` : tostring(value);
}
