import { verdictEvent } from "./network/shot-sender";
import { firedEvent } from "./firing/fired-shot";
import { Device, device, deviceEvent, hudVisible, incomingFireEvent, preferencesEvent } from "./state";

export { getView } from "./camera/view";
export { freeMouse } from "./input/mouse-lock";
export { getScreenFit } from "./hud/screen-fit";
export { getButtonName } from "./input/buttons";
export { start } from "./start";
export { getStatus } from "./firing/status";
export { getPreferences, setPreferences } from "./state";
export { reload } from "./firing/tool-controller";

// Each of these returns a function that removes the listener again.

/** This player's shot, in the frame that it is fired. */
export const onShot = firedEvent.subscribe;
/** The server's answer to it. */
export const onVerdict = verdictEvent.subscribe;
/** This player was hit, from that position. */
export const onIncomingFire = incomingFireEvent.subscribe;
export const onDeviceChanged = deviceEvent.subscribe;
/** By the settings panel or by setPreferences. */
export const onPreferencesChanged = preferencesEvent.subscribe;

/** The kind of input that was used last. */
export function getDevice(): Device {
	return device();
}

/** Hides or shows the whole stock HUD. Beams, sounds and haptics carry on. */
export function setHudVisible(visible: boolean): void {
	assert(typeIs(visible, "boolean"), "setHudVisible needs true or false");
	hudVisible(visible);
}
