import { loadoutRemote, SLOT_ATTRIBUTES } from "../../shared/loadout";
import { getLoadout, setLoadout } from "../saves";

/** What a player carries until they choose. */
const FIRST_CHOICES = ["Lance", "Rapid"];
/** A player's requests are heeded at most this often. The latest one waits its turn, so none that matters is lost. */
const REQUEST_SECONDS = 0.5;

interface Requests {
	latest?: readonly [string, string];
	heededAt: number;
}

const requestsOf = new Map<Player, Requests>();

export function listenForLoadouts(): void {
	loadoutRemote.OnServerEvent.Connect((player, first, second) => {
		if (!typeIs(first, "string") || !typeIs(second, "string") || !player.Parent) return;
		requestsOf.set(player, { latest: [first, second], heededAt: requestsOf.get(player)?.heededAt ?? 0 });
	});
}

export function forgetRequests(player: Player): void {
	requestsOf.delete(player);
}

/** Heeds a request that is due, and gives the player's choice of these blasters. */
export function stepLoadout(player: Player, tools: readonly Tool[], now: number): Tool[] {
	const requests = requestsOf.get(player);
	if (requests?.latest && now - requests.heededAt >= REQUEST_SECONDS) {
		if (findAll(requests.latest, tools).size() === SLOT_ATTRIBUTES.size()) setLoadout(player, requests.latest);
		requestsOf.set(player, { heededAt: now });
	}

	// A saved choice may name a blaster that has gone.
	const chosen = findAll([...getLoadout(player), ...FIRST_CHOICES, ...tools.map(({ Name }) => Name)], tools);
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
