import { Client, pickPreferences, Preferences } from "../../../blaster";
import { preferencesRemote } from "../../shared/records";

/** Only what the player changes is sent, so a default never replaces a stored choice that has yet to arrive. */
export function syncPreferences(): void {
	let known = Client.getPreferences();
	let chosen: Partial<Preferences> = {};

	Client.onPreferencesChanged((latest) => {
		const before = chosen;
		for (const [name, value] of pairs(latest)) if (value !== known[name]) chosen = { ...chosen, [name]: value };
		known = latest;
		if (chosen !== before) preferencesRemote.FireServer(chosen);
	});

	preferencesRemote.OnClientEvent.Connect((stored) => {
		known = { ...known, ...pickPreferences(stored), ...chosen };
		Client.setPreferences(known);
	});
}
