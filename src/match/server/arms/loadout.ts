import { loadoutRemote, SLOT_ATTRIBUTES } from "../../shared/loadout";
import { getLoadout, setLoadout } from "../saves";
import { rack } from "./rack";

/** What a player carries until they choose. */
const FIRST_CHOICES = ["Lance", "Rapid"];
/** Changing blasters is costly, so what a player carries follows their choice at most this often. */
const CHANGE_SECONDS = 0.5;

interface Carried {
	readonly names: readonly string[];
	readonly changedAt: number;
}

const carriedBy = new Map<Player, Carried>();

/** A choice is saved as it arrives, so that leaving cannot lose it. */
export function listenForLoadouts(): void {
	loadoutRemote.OnServerEvent.Connect((player, first, second) => {
		if (!typeIs(first, "string") || !typeIs(second, "string")) return;
		if (findAll([first, second], rack()).size() === SLOT_ATTRIBUTES.size()) setLoadout(player, [first, second]);
	});
}

export function forgetRequests(player: Player): void {
	carriedBy.delete(player);
}

/** Heeds a change that is due, and gives the player's choice of these blasters. */
export function stepLoadout(player: Player, tools: readonly Tool[], now: number): Tool[] {
	const wanted = getLoadout(player);
	let carried = carriedBy.get(player) ?? { names: [], changedAt: -math.huge };
	if (wanted.join("\n") !== carried.names.join("\n") && now - carried.changedAt >= CHANGE_SECONDS) {
		carried = { names: wanted, changedAt: now };
		carriedBy.set(player, carried);
	}

	// A saved choice may name a blaster that has gone.
	const chosen = findAll([...carried.names, ...FIRST_CHOICES, ...tools.map(({ Name }) => Name)], tools);
	SLOT_ATTRIBUTES.forEach((attribute, slot) => player.SetAttribute(attribute, chosen[slot]?.Name));
	return chosen;
}

/** The first different blasters that these names stand for, as many as there are slots. */
function findAll(names: readonly string[], tools: readonly Tool[]): Tool[] {
	const found = new Array<Tool>();
	for (const name of names) {
		const tool = tools.find(({ Name }) => Name === name);
		if (tool && !found.includes(tool) && found.push(tool) === SLOT_ATTRIBUTES.size()) break;
	}
	return found;
}
