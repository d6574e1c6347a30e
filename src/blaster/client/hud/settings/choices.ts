import { cleanup, source } from "@rbxts/vide";
import { VIEWS } from "../../../shared/preferences";
import { readSettings, ROOT } from "../../../shared/settings";
import { getView } from "../../camera/view";
import { device, preferences, setPreferences } from "../../state";
import { translate } from "../../texts";

const SENSITIVITY_STEPS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4];

/** A setting that a press moves on to its next value. */
export interface Choice {
	readonly name: string;
	/** Whether it means anything on this device and in this place. */
	readonly offered: () => boolean;
	readonly caption: () => string;
	readonly value: () => string;
	readonly change: () => void;
}

export function useChoices(): Choice[] {
	const settings = source(readSettings());
	cleanup(ROOT.AttributeChanged.Connect(() => settings(readSettings())));
	return [
		{
			name: "View",
			offered: () => settings().LetPlayersChooseView,
			caption: () => translate("settings.view"),
			value: () => settings() && translate(`view.${getView()}`),
			change: () => setPreferences({ view: VIEWS[(VIEWS.indexOf(getView()) + 1) % VIEWS.size()] }),
		},
		{
			name: "TouchScheme",
			offered: () => device() === "Touch",
			caption: () => translate("settings.touch"),
			value: () => translate(`touch.${preferences().touchScheme}`),
			change: () => setPreferences({ touchScheme: preferences().touchScheme === "Point" ? "Button" : "Point" }),
		},
		{
			name: "AimAssist",
			offered: () => device() !== "Mouse",
			caption: () => translate("settings.assist"),
			value: () => (settings().AimAssist ? onOrOff(preferences().aimAssist) : translate("settings.notHere")),
			change: () => {
				if (settings().AimAssist) setPreferences({ aimAssist: !preferences().aimAssist });
			},
		},
		{
			name: "AutoFire",
			offered: () => device() === "Touch" && preferences().touchScheme === "Button",
			caption: () => translate("settings.autoFire"),
			value: () => onOrOff(preferences().autoFire),
			change: () => setPreferences({ autoFire: !preferences().autoFire }),
		},
	];
}

export function stepSensitivity(direction: 1 | -1): void {
	const beyond = SENSITIVITY_STEPS.filter((step) => math.sign(step - preferences().sensitivity) === direction);
	setPreferences({ sensitivity: direction === 1 ? beyond.shift() : beyond.pop() });
}

function onOrOff(on: boolean): string {
	return translate(on ? "settings.on" : "settings.off");
}
