import { ShotResult, verdictEvent } from "../network/shot-sender";
import { firedEvent } from "../firing/fired-shot";
import { incomingFireEvent } from "../state";
import { vibrate } from "./haptics";
import { playCue } from "./sounds";

export type HitKind = "Body" | "Head" | "Tag" | "Shielded";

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

export function hitKindOf({ verdict, tagged, headShot }: ShotResult): HitKind | undefined {
	if (verdict === "Shielded") return verdict;
	if (verdict !== "Hit") return undefined;
	return tagged ? "Tag" : headShot ? "Head" : "Body";
}
