import { verdictEvent } from "./shot-sender";
import {
	Device,
	device,
	deviceEvent,
	firedEvent,
	hudVisible,
	incomingFireEvent,
	Preferences,
	preferences,
} from "./state";

export { getScreenFit } from "./hud/screen-fit";
export { getButtonName } from "./input/buttons";
export { start } from "./start";
export { getStatus } from "./status";
export { reload } from "./tool-controller";

// Each of these returns a function that removes the listener again.

/** This player's shot, in the frame that it is fired. */
export const onShot = firedEvent.subscribe;
/** The server's answer to it. */
export const onVerdict = verdictEvent.subscribe;
/** This player was hit, from that position. */
export const onIncomingFire = incomingFireEvent.subscribe;
export const onDeviceChanged = deviceEvent.subscribe;

/** The kind of input that was used last. */
export function getDevice(): Device {
	return device();
}

/** Hides or shows the whole stock HUD. Beams, sounds and haptics carry on. */
export function setHudVisible(visible: boolean): void {
	assert(typeIs(visible, "boolean"), "setHudVisible needs true or false");
	hudVisible(visible);
}

export function getPreferences(): Preferences {
	return { ...preferences() };
}

/** Changes what the settings panel changes, for a game that has its own menu or saves the choices. */
export function setPreferences(changes: Partial<Preferences>): void {
	const { touchScheme, aimAssist } = { ...preferences(), ...changes };
	assert(touchScheme === "Point" || touchScheme === "Button", "touchScheme must be Point or Button");
	assert(typeIs(aimAssist, "boolean"), "aimAssist must be true or false");
	preferences({ touchScheme, aimAssist });
}
