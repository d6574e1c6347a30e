import { ShotResult, verdictEvent } from "../network/shot-sender";
import { firedEvent } from "../firing/fired-shot";
import { getStatus } from "../firing/status";
import { held, incomingFireEvent } from "../state";
import { vibrate } from "./haptics";
import { playCue, playToolSound } from "./sounds";

export type HitKind = "Body" | "Head" | "Tag" | "Shielded";

let reloadingTool: Tool | undefined;

/** What the player hears and feels of their own fight. */
export function playFeedback(): void {
	firedEvent.subscribe(() => vibrate(Enum.HapticEffectType.UIHover));
	verdictEvent.subscribe((result) => {
		const kind = hitKindOf(result);
		if (kind === undefined) return;
		playCue(kind);
		vibrate(kind === "Tag" ? Enum.HapticEffectType.UINotification : Enum.HapticEffectType.UIClick);
	});
	incomingFireEvent.subscribe(() => {
		playCue("Hurt");
		vibrate(Enum.HapticEffectType.GameplayCollision);
	});
}

/** A reload can start by a key or by an empty magazine, and the server can call one off, so the state is watched. */
export function stepReloadSounds(): void {
	const status = getStatus();
	const tool = status?.reloading ? status.tool : undefined;
	if (tool === reloadingTool) return;
	if (tool && !playToolSound(tool, "Reload", held()!.character.GetPivot().Position, true)) playCue("Reload");
	if (!tool && status?.tool === reloadingTool) playCue("Loaded");
	reloadingTool = tool;
}

export function hitKindOf({
	verdict,
	tagged,
	headShot,
}: Pick<ShotResult, "verdict" | "tagged" | "headShot">): HitKind | undefined {
	if (verdict === "Shielded") return verdict;
	if (verdict !== "Hit") return undefined;
	return tagged ? "Tag" : headShot ? "Head" : "Body";
}
