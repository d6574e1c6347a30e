import { Players } from "@rbxts/services";
import { cleanup, source } from "@rbxts/vide";
import { SLOT_ATTRIBUTES } from "../../shared/attributes";
import type { Network } from "../../shared/network";
import type { Offer } from "../../shared/network/board";

export interface LoadoutState {
	readonly offers: () => readonly Offer[];
	/** The names in the two slots. */
	readonly slots: () => readonly string[];
	/** The last two blasters that the player picks are theirs. */
	readonly pick: (name: string) => void;
}

export function createLoadoutState(network: Network): LoadoutState {
	const offers = source(network.offers.read());
	network.offers.watch(() => offers(network.offers.read()));
	const granted = source(readSlots());
	cleanup(Players.LocalPlayer.AttributeChanged.Connect(() => granted(readSlots())));
	// The player's own pick is shown at once, since the server's answer takes up to half a second.
	const picked = source<readonly string[]>();
	const slots = (): readonly string[] => picked() ?? granted();
	let olderSlot = 0;

	const pick = (name: string): void => {
		const held = slots().indexOf(name);
		const slot = held >= 0 ? held : olderSlot;
		olderSlot = 1 - slot;
		if (held >= 0 || slots().size() < SLOT_ATTRIBUTES.size()) return;
		const [first, second] = slots().map((kept, index) => (index === slot ? name : kept));
		picked([first, second]);
		network.loadout.FireServer(first, second);
	};
	return { offers, slots, pick };
}

function readSlots(): string[] {
	return SLOT_ATTRIBUTES.mapFiltered((attribute) => Players.LocalPlayer.GetAttribute(attribute) as string | undefined);
}
