import { RunService } from "@rbxts/services";
import { DEFAULT_BEAM_COLOR } from "../shared/blasters";
import type { Preferences, View } from "../shared/preferences";
import { EffectBudget } from "./effects/budget";
import { LaserRenderer as Renderer } from "./effects/laser-renderer";
import { findMuzzle } from "./effects/muzzle";
import type { Equipment } from "./firing/equipment";
import { screenFit, ScreenFit } from "./hud/screen-fit";
import { getButtonName } from "./input/buttons";
import { freeMouse } from "./input/mouse-lock";
import { startSystems } from "./start";
import { BlasterStatus, ClientState, Device } from "./state";
import { createTranslate as translateWith, Translate } from "./texts/translate";

// The client's only state outside `start`. It is here because the API works before the start too.
const state = new ClientState();
const lasers = new Renderer(new EffectBudget());
const running: { started: boolean; equipment?: Equipment } = { started: false };

/** Each of the functions named `on...` returns a function that removes the listener again. */
export const Client = {
	/** Starts the client's half. The model calls this itself; a game that uses the package calls it once. */
	start: (): void => {
		assert(RunService.IsClient(), "Client.start must be called from a client script");
		if (running.started) return;
		running.started = true;
		task.spawn(() => (running.equipment = startSystems(state, lasers)?.equipment));
	},

	/** This player's shot, in the frame that it is fired. */
	onShot: state.fired.subscribe,
	/** The server's answer to it. */
	onVerdict: state.judged.subscribe,
	/** This player was hit, from that position. */
	onIncomingFire: state.incomingFire.subscribe,
	onDeviceChanged: state.deviceChanged.subscribe,
	/** By the settings panel or by setPreferences. */
	onPreferencesChanged: state.preferencesChanged.subscribe,

	/** The held blaster as it stands now, or nothing when none is held. */
	getStatus: (): BlasterStatus | undefined => state.status(),
	reload: (): void => running.equipment?.reload(),
	/** The kind of input that was used last. */
	getDevice: (): Device => state.device(),
	/** The view that this player gets with a blaster in hand. */
	getView: (): View => state.chosenView(),
	getScreenFit: (): ScreenFit => screenFit(state.device()),
	getButtonName,
	getPreferences: (): Required<Preferences> => ({ ...state.preferences() }),
	/** Changes what the settings panel changes, for a game that has its own menu or saves the choices. */
	setPreferences: (changes: Partial<Preferences>): void => state.setPreferences(changes),
	/** Frees the mouse for a menu, until the function that this returns is called. */
	freeMouse: (): (() => void) => freeMouse(state),
	/** Hides or shows the whole stock HUD. Beams, sounds and haptics carry on. */
	setHudVisible: (visible: boolean): void => {
		assert(typeIs(visible, "boolean"), "setHudVisible needs true or false");
		state.hudVisible(visible);
	},
};

export const LaserRenderer = {
	/** Draws a beam, on this machine only, from a tool's muzzle to a point. */
	createLaser: (toolHandle: BasePart, endPosition: Vector3, color: Color3 = DEFAULT_BEAM_COLOR): Part =>
		lasers.draw(findMuzzle(state, toolHandle), endPosition, color, true)!,
};

/**
 * Gives a function that writes a text of that LocalizationTable in the player's language, or else in the table's own.
 * That function never yields or throws. A text that it cannot write at all comes out as its key, with one warning.
 */
export function createTranslate<Texts>(texts: Instance): Translate<Texts> {
	return translateWith(texts, state.locale);
}
