// What the rest of the match sees of saving. Nothing here yields, and all of it works before a profile has arrived.
import { Players } from "@rbxts/services";
import { Count, notSavingRemote, ownRecordRemote, preferencesRemote, standingsRemote } from "../../shared/records";
import { Guest } from "./guest";
import { showStandingsTo, stepStandings } from "./leaderboard/standings";
import { isProvisional, unlessShuttingDown } from "./provisional";
import { isClosing, onClosing } from "./service";

export { scoreDeparture } from "./provisional";

const SHOW_SECONDS = 1;

const guests = new Map<Player, Guest>();

export function startSaves(): void {
	Players.PlayerAdded.Connect(welcome);
	Players.GetPlayers().forEach(welcome);
	// Deferred, so that whatever the match scores for leaving is counted first, in whatever order the handlers run.
	Players.PlayerRemoving.Connect((player) => task.defer(seeOff, player));
	onClosing(() => guests.forEach((_, player) => seeOff(player)));

	preferencesRemote.OnServerEvent.Connect((player, message) => guests.get(player)?.hearPreferences(message));
	// Clients have no business sending on these, but unheard messages would fill the log.
	for (const remote of [ownRecordRemote, standingsRemote, notSavingRemote]) remote.OnServerEvent.Connect(() => {});

	task.spawn(() => {
		for (;;) {
			task.wait(SHOW_SECONDS);
			for (const [, guest] of guests) guest.showRecord();
			stepStandings();
		}
	});
}

export function recordTag(player: Player, ofBot: boolean): void {
	record(player, ofBot ? "botTags" : "tags");
}

export function recordOut(player: Player): void {
	record(player, "outs");
}

export function recordShot(player: Player, hit: boolean): void {
	record(player, "shots");
	if (hit) record(player, "hits");
}

export function recordWin(player: Player): void {
	record(player, "wins");
}

/** Names of blasters. There may be none, and one may no longer exist. */
export function getLoadout(player: Player): readonly string[] {
	const keeper = guests.get(player)?.keeper;
	return keeper?.visit.loadout ?? keeper?.current()?.loadout ?? [];
}

/** For the player's own choices alone: a default that was set here would replace what they have stored. */
export function setLoadout(player: Player, names: readonly string[]): void {
	const visit = guests.get(player)?.keeper.visit;
	if (!visit) return;
	visit.loadout = [...names];
	visit.revision += 1;
}

function record(player: Player, name: Count): void {
	const guest = guests.get(player);
	if (!guest) return;
	if (isProvisional(name === "wins")) unlessShuttingDown(() => guest.count(name));
	else guest.count(name);
}

function welcome(player: Player): void {
	if (!player.Parent || guests.has(player) || isClosing()) return;
	guests.set(player, new Guest(player));
	showStandingsTo(player);
}

function seeOff(player: Player): void {
	const guest = guests.get(player);
	guests.delete(player);
	guest?.leave();
}
