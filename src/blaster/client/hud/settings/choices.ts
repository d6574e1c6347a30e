import { cleanup, source } from "@rbxts/vide";
import { VIEWS } from "../../../shared/preferences";
import { readSettings, ROOT } from "../../../shared/settings";
import type { ClientState } from "../../state";

const SENSITIVITY_STEPS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4];

/** A preference that a press moves on to its next value. */
export interface Choice {
	readonly name: string;
	/** Whether it means anything on this device and in this place. */
	readonly offered: () => boolean;
	readonly caption: () => string;
	readonly value: () => string;
	readonly change: () => void;
}

export function useChoices(state: ClientState): Choice[] {
	const { device, preferences, translate } = state;
	const settings = source(readSettings());
	cleanup(ROOT.AttributeChanged.Connect(() => settings(readSettings())));
	const onOrOff = (on: boolean): string => translate(on ? "settings.on" : "settings.off");
	return [
		{
			name: "View",
			offered: () => settings().LetPlayersChooseView,
			caption: () => translate("settings.view"),
			// Reading the settings makes Vide redraw this when the game changes its default view.
			value: () => settings() && translate(`view.${state.chosenView()}`),
			change: () => state.setPreferences({ view: VIEWS[(VIEWS.indexOf(state.chosenView()) + 1) % VIEWS.size()] }),
		},
		{
			name: "TouchScheme",
			offered: () => device() === "Touch",
			caption: () => translate("settings.touch"),
			value: () => translate(`touch.${preferences().touchScheme}`),
			change: () => state.setPreferences({ touchScheme: preferences().touchScheme === "Point" ? "Button" : "Point" }),
		},
		{
			name: "AimAssist",
			offered: () => device() !== "Mouse",
			caption: () => translate("settings.assist"),
			value: () => (settings().AimAssist ? onOrOff(preferences().aimAssist) : translate("settings.notHere")),
			change: () => {
				if (settings().AimAssist) state.setPreferences({ aimAssist: !preferences().aimAssist });
			},
		},
		{
			name: "AutoFire",
			offered: () => device() === "Touch" && preferences().touchScheme === "Button",
			caption: () => translate("settings.autoFire"),
			value: () => onOrOff(preferences().autoFire),
			change: () => state.setPreferences({ autoFire: !preferences().autoFire }),
		},
	];
}

/** Gives nothing past either end. */
export function nextSensitivity(from: number, direction: 1 | -1): number | undefined {
	const beyond = SENSITIVITY_STEPS.filter((step) => math.sign(step - from) === direction);
	return direction === 1 ? beyond.shift() : beyond.pop();
}
