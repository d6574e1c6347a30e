import { Throttle } from "../../../blaster/util/throttle";
import { SLOT_ATTRIBUTES } from "../../shared/attributes";
import type { Network } from "../../shared/network";
import type { Roster } from "../roster/roster";
import type { Saves } from "../saves/saves";
import { describeOffer, Rack } from "../setup/rack";
import type { Tick } from "../setup/tick";

/** What a player carries until they choose. */
const FIRST_CHOICES = ["Lance", "Rapid"];
/** Changing blasters is costly, so what a player carries follows their choice at most this often. */
const CHANGE_SECONDS = 0.5;
const OFFER_SECONDS = 1;

/** Offers the rack to players, takes their choices, and says which blasters each has been granted. */
export class Loadouts {
	private readonly granted = new Map<Player, { names: readonly string[]; readonly changes: Throttle }>();
	private readonly offers = new Throttle(OFFER_SECONDS);

	constructor(
		private readonly network: Network,
		private readonly roster: Roster,
		rack: Rack,
		private readonly saves: Saves,
	) {
		// A choice is saved as it arrives, so that leaving cannot lose it.
		network.loadout.OnServerEvent.Connect((player, first, second) => {
			if (!typeIs(first, "string") || !typeIs(second, "string")) return;
			const names = [first, second];
			if (fillSlots(names, rack.read()).size() === names.size()) saves.dataOf(player)?.setLoadout(names);
		});
		roster.left.subscribe(({ player }) => player && this.granted.delete(player));
	}

	step(tick: Tick): void {
		if (this.offers.take(tick.now)) this.network.offers.publish(tick.rack, describeOffer);
		for (const { player } of this.roster.humans()) {
			const tools = this.grant(player!, tick);
			SLOT_ATTRIBUTES.forEach((attribute, slot) => player!.SetAttribute(attribute, tools[slot]?.Name));
		}
	}

	/** The blasters for a player's slots. Others stand in for any that they have not chosen, or that no longer exist. */
	grant(player: Player, { now, rack }: Tick): Tool[] {
		const granted = this.granted.get(player) ?? { names: [], changes: new Throttle(CHANGE_SECONDS) };
		this.granted.set(player, granted);
		const wanted = this.saves.dataOf(player)?.getLoadout() ?? [];
		if (wanted.join("\n") !== granted.names.join("\n") && granted.changes.take(now)) granted.names = wanted;
		return fillSlots([...granted.names, ...FIRST_CHOICES, ...rack.map(({ Name }) => Name)], rack);
	}
}

/** The first different blasters that these names stand for, as many as there are slots. */
function fillSlots(names: readonly string[], rack: readonly Tool[]): Tool[] {
	const found = new Array<Tool>();
	for (const name of names) {
		const tool = rack.find(({ Name }) => Name === name);
		if (tool && !found.includes(tool) && found.push(tool) === SLOT_ATTRIBUTES.size()) break;
	}
	return found;
}
