import { GuiService, UserInputService } from "@rbxts/services";
import { isOnEnemy } from "../aiming/aim";
import { centrePointer } from "../aiming/pointer";
import { getStatus } from "../firing/status";
import { pullTrigger, releaseTrigger } from "../firing/tool-controller";
import { device, held, openMenus, preferences, settingsOpen, touchScheme } from "../state";

const AUTO_FIRE = "AutoFire";

let pulledOn: Tool | undefined;

/** Holds the trigger while the crosshair itself is on an enemy. Aim assist does not count, or nobody would aim. */
export function stepAutoFire(): void {
	const blaster = held();
	if (!blaster || !isWanted() || !isOnEnemy(blaster, { ...centrePointer(), assisted: false })) {
		if (pulledOn) releaseTrigger(AUTO_FIRE);
		pulledOn = undefined;
	} else if (pulledOn !== blaster.tool || (!blaster.stats.Automatic && getStatus()?.readiness === 1)) {
		pulledOn = blaster.tool;
		pullTrigger(AUTO_FIRE, centrePointer);
	}
}

/** For when every trigger has been released, this one too. */
export function forgetAutoFire(): void {
	pulledOn = undefined;
}

function isWanted(): boolean {
	if (!preferences().autoFire || device() !== "Touch" || touchScheme() !== "Button") return false;
	return !settingsOpen() && openMenus() === 0 && !GuiService.MenuIsOpen && !UserInputService.GetFocusedTextBox();
}
