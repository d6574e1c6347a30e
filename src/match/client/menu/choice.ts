import { Players } from "@rbxts/services";
import { cleanup, source } from "@rbxts/vide";
import { loadoutRemote, SLOT_ATTRIBUTES } from "../../shared/loadout";

export interface Choice {
	/** The names in the two slots. */
	readonly slots: () => readonly string[];
	readonly pick: (name: string) => void;
}

/** Once the player has picked, this shows at once, and the server's slower word on it is not waited for. */
const picked = source<readonly string[]>();
let olderSlot = 0;

/** The last two blasters that the player picks are theirs. */
export function useChoice(): Choice {
	const granted = source(readSlots());
	cleanup(Players.LocalPlayer.AttributeChanged.Connect(() => granted(readSlots())));
	const slots = (): readonly string[] => picked() ?? granted();

	const pick = (name: string): void => {
		const held = slots().indexOf(name);
		const slot = held >= 0 ? held : olderSlot;
		olderSlot = 1 - slot;
		if (held >= 0 || slots().size() < SLOT_ATTRIBUTES.size()) return;
		const [first, second] = slots().map((kept, index) => (index === slot ? name : kept));
		picked([first, second]);
		loadoutRemote.FireServer(first, second);
	};
	return { slots, pick };
}

function readSlots(): string[] {
	return SLOT_ATTRIBUTES.mapFiltered((attribute) => Players.LocalPlayer.GetAttribute(attribute) as string | undefined);
}
