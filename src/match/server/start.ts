import { RunService, Workspace } from "@rbxts/services";
import { Server } from "../../blaster";
import { Throttle } from "../../blaster/util/throttle";
import { watchPlayers } from "../../blaster/util/watch";
import { findNetwork, Network } from "../shared/network";
import { Armory } from "./arms/armory";
import { Loadouts } from "./arms/loadouts";
import { Bots } from "./bots/bots";
import { joinCharacterGroup, registerCharacterGroup } from "./lives/collisions";
import { endProtection } from "./lives/protection";
import { Spawner } from "./lives/spawner";
import { addPlayer, keepLineup } from "./roster/lineup";
import { Roster } from "./roster/roster";
import { keepTeams } from "./roster/teams";
import { isFromDepartedPlayer, outByHit, outByLeaving, outByOtherCause } from "./round/outs";
import { publishRounds } from "./round/publish";
import { Rounds } from "./round/rounds";
import { recordRounds } from "./saves/record-rounds";
import { Saves } from "./saves/saves";
import { warnOfMissingTags } from "./setup/arena";
import { Rack } from "./setup/rack";
import { readMatchSettings, watchMatchSettings } from "./setup/settings";
import type { Tick } from "./setup/tick";

/** Just under a tenth of a second, so that a tick comes in every sixth frame. */
const TICK_SECONDS = 0.095;

/** Makes all of the match's state, connects it to the players and the blaster, and starts the tick. */
export function start(): void {
	watchMatchSettings();
	warnOfMissingTags();
	registerCharacterGroup();

	const network = findNetwork();
	const rack = new Rack();
	const roster = new Roster();
	const rounds = new Rounds(roster);
	const saves = new Saves(network);
	const loadouts = new Loadouts(network, roster, rack, saves);
	const armory = new Armory(rounds, loadouts);
	const spawner = new Spawner(rounds, armory);
	const bots = new Bots(rounds);
	publishRounds(network, rounds);
	recordRounds(saves, rounds);
	listenToBlaster(rounds, armory);
	listenToPlayers(network, rounds, saves);

	/** The phases of a tick, in order. */
	const runTick = (tick: Tick): void => {
		// A Team that a script has removed is put back before anything asks who is on it.
		keepTeams(roster);
		// A character that a script has replaced is adopted before the old one's absence can count as an out.
		spawner.adoptCharacters(tick);
		// An out from a round's last moment counts before that round can end.
		for (const competitor of roster.competitors) rounds.countOut(outByOtherCause(roster, competitor, tick.now));
		// A new round drops the bots, the lineup adds new ones, and they spawn, all within one tick.
		rounds.step(tick);
		keepLineup(roster, rounds.mode, tick.settings.FillWithBotsTo);
		spawner.step(tick);
		// The order of the rest decides nothing.
		loadouts.step(tick);
		armory.step(tick);
		bots.step(tick);
		saves.step(tick.now);
	};
	const ticks = new Throttle(TICK_SECONDS);
	RunService.Heartbeat.Connect(() => {
		const now = Workspace.GetServerTimeNow();
		if (ticks.take(now)) runTick({ now, settings: readMatchSettings(), rack: rack.read() });
	});
}

function listenToBlaster(rounds: Rounds, armory: Armory): void {
	const { roster } = rounds;
	Server.onShot(({ shooter, verdict }) => {
		endProtection(shooter);
		armory.noteShot(shooter);
		rounds.countShot(shooter, verdict === "Hit");
	});
	Server.onHit((hit) => rounds.countOut(outByHit(roster, hit, Workspace.GetServerTimeNow())));
	Server.addDamageRule(() => (rounds.phase === "Playing" ? undefined : false));
	Server.addDamageModifier((hit) => (isFromDepartedPlayer(roster, hit) ? false : undefined));
}

function listenToPlayers(network: Network, rounds: Rounds, saves: Saves): void {
	const { roster } = rounds;
	watchPlayers((player, cleanup) => {
		cleanup.add(player.CharacterAdded.Connect(joinCharacterGroup));
		if (player.Character) joinCharacterGroup(player.Character);
		saves.open(player);
		keepTeams(roster);
		const competitor = addPlayer(roster, player, rounds.mode, rounds.trailingSide(), Workspace.GetServerTimeNow());
		cleanup.add(() => {
			// Leaving can count as an out, which has to reach the player's data before that is closed.
			rounds.countOut(outByLeaving(roster, competitor, Workspace.GetServerTimeNow()));
			roster.remove(competitor);
			saves.close(player);
		});
	});
	network.ready.OnServerEvent.Connect((player) => {
		const competitor = roster.find(player);
		if (competitor) competitor.loadDeadline = undefined;
	});
	// No honest client sends on these, but Roblox would queue and log any message that has no listener.
	for (const remote of [network.feed, network.ownRecord, network.standings, network.notSaving]) {
		remote.OnServerEvent.Connect(() => {});
	}
}
