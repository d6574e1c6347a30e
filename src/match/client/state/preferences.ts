import { Client, pickPreferences, Preferences } from "../../../blaster";
import type { Network } from "../../shared/network";

/** Only what the player changes is sent, so a default never replaces a stored choice that has yet to arrive. */
export function syncPreferences(remote: Network["preferences"]): void {
	let known = Client.getPreferences();
	let chosen: Partial<Preferences> = {};

	Client.onPreferencesChanged((latest) => {
		const before = chosen;
		for (const [name, value] of pairs(latest)) if (value !== known[name]) chosen = { ...chosen, [name]: value };
		known = latest;
		if (chosen !== before) remote.FireServer(chosen);
	});

	remote.OnClientEvent.Connect((stored) => {
		known = { ...known, ...pickPreferences(stored), ...chosen };
		Client.setPreferences(known);
	});
}
