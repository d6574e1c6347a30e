import { GuiService, UserInputService } from "@rbxts/services";
import { centrePointer } from "../aiming/pointer";
import type { Targeting } from "../aiming/targeting";
import type { Trigger } from "../firing/trigger";
import type { ClientState } from "../state";

const AUTO_FIRE = "AutoFire";

/** Holds the trigger while the crosshair itself is on an enemy. Aim assist does not count, or nobody would aim. */
export function stepAutoFire(state: ClientState, targeting: Targeting, trigger: Trigger, now: number): void {
	const isPulled = trigger.isPulledBy(AUTO_FIRE);
	if (!isWanted(state) || !targeting.isOnEnemy(centrePointer(state, false), now)) {
		if (isPulled) trigger.release(AUTO_FIRE);
	} else if (!isPulled || (!state.held()?.stats.Automatic && state.status()?.readiness === 1)) {
		trigger.pull(AUTO_FIRE, () => centrePointer(state));
	}
}

function isWanted(state: ClientState): boolean {
	if (!state.preferences().autoFire || state.device() !== "Touch" || state.touchScheme() !== "Button") return false;
	return !state.isMenuOpen() && !GuiService.MenuIsOpen && !UserInputService.GetFocusedTextBox();
}
