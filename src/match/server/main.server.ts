import { Players, RunService, Workspace } from "@rbxts/services";
import { Server } from "../../blaster";
import { feedRemote, readyRemote } from "../shared/board";
import { warnOfMissingTags } from "./arena";
import { noteFired } from "./arms/arming";
import { forgetRequests, listenForLoadouts } from "./arms/loadout";
import { publishRack, rack } from "./arms/rack";
import { think } from "./bots/brain";
import { addPlayer, humans, keepLineup, remove } from "./lineup";
import { joinCharacterGroup, registerCharacterGroup } from "./lives/collisions";
import { endProtection, stepOutfit } from "./lives/outfit";
import { adoptCharacter, stepSpawning } from "./lives/spawning";
import { competitorOf, roster, shooterOf } from "./roster";
import { countOut, isPlaying, isTeamRound, stepRound } from "./rounds";
import { scoreDeparture, startSaves } from "./saves";
import { outByClaim, outByHit, outByOtherCause } from "./scores/outs";
import { publishScores, scoreShot, trailingSide } from "./scores/scoring";
import { readMatchSettings } from "./settings";
import { keepTeams } from "./teams";

const TICK_SECONDS = 0.095;
/** Tags and spawns are published at once. Accuracy changes with every shot, so it waits for this. */
const PUBLISH_SECONDS = 1;
let lastTickAt = 0;
let lastPublishedAt = 0;

function admit(player: Player): void {
	if (!player.Parent || competitorOf(player)) return;
	player.CharacterAdded.Connect(joinCharacterGroup);
	if (player.Character) joinCharacterGroup(player.Character);
	keepTeams();
	addPlayer(player, isTeamRound(), trailingSide());
	publishScores();
}

function release(player: Player): void {
	forgetRequests(player);
	const competitor = competitorOf(player);
	if (!competitor) return;
	scoreDeparture(() => countOut(outByClaim(competitor)));
	remove(competitor);
	publishScores();
}

function tick(now: number): void {
	const settings = readMatchSettings();
	const tools = rack();
	keepTeams();
	for (const competitor of roster) {
		adoptCharacter(competitor, settings);
		const out = outByOtherCause(competitor);
		// A body may be taken away a moment before its player.
		if (out && competitor.player && !competitor.character?.Parent) scoreDeparture(() => countOut(out));
		else countOut(out);
	}
	stepRound(settings, now);
	keepLineup(humans().isEmpty() ? 0 : settings.FillWithBotsTo, isTeamRound());
	for (const competitor of roster) {
		stepSpawning(competitor, settings, now);
		stepOutfit(competitor, tools, now);
		think(competitor, settings, now, isPlaying());
	}
	if (now - lastPublishedAt < PUBLISH_SECONDS) return;
	lastPublishedAt = now;
	publishScores();
	publishRack();
}

warnOfMissingTags();
keepTeams();
registerCharacterGroup();
listenForLoadouts();
startSaves();

Server.onShot((shot) => {
	endProtection(shot.shooter);
	noteFired(shot.shooter);
	if (isPlaying()) scoreShot(shot);
});
Server.onHit((hit) => countOut(outByHit(hit)));
Server.addDamageRule(() => (isPlaying() ? undefined : false));
// A shot that is still on its way when its player has left could not be scored. A game's own NPC may hurt anyone.
Server.addDamageModifier(({ player, shooter }) => (player && !shooterOf(shooter) ? false : undefined));

Players.PlayerAdded.Connect(admit);
Players.GetPlayers().forEach(admit);
Players.PlayerRemoving.Connect(release);

readyRemote.OnServerEvent.Connect((player) => {
	const competitor = competitorOf(player);
	if (competitor) competitor.awaitedUntil = undefined;
});
// Clients have no business sending on this one, but unheard messages would fill the log.
feedRemote.OnServerEvent.Connect(() => {});

RunService.Heartbeat.Connect(() => {
	const now = Workspace.GetServerTimeNow();
	if (now - lastTickAt < TICK_SECONDS) return;
	lastTickAt = now;
	tick(now);
});
