import { boardFolder } from "./board";
import { Listing } from "./listing";

/** On a Player: the names of the blasters that they carry beside the default. A phone's hotbar has room for no more. */
export const SLOT_ATTRIBUTES = ["LoadoutSlot2", "LoadoutSlot3"] as const;

/** A blaster that can be chosen. */
export interface Offer {
	readonly Name: string;
	readonly ToolTip: string;
	/** Of one pull of the trigger, if every ray hits a body at close range. */
	readonly Damage: number;
	/** Seconds from one pull to the next. */
	readonly Period: number;
	readonly Range: number;
}

export const offers = new Listing<Offer>(boardFolder.WaitForChild("Offers"));

/** A client sends the names for its two slots. */
export const loadoutRemote = boardFolder.WaitForChild("Loadout") as RemoteEvent<
	(first: string, second: string) => void
>;
