import { Players, RunService, Workspace } from "@rbxts/services";
import { Server } from "../../blaster";
import { feedRemote, readyRemote } from "../shared/board";
import { warnOfMissingTags } from "./arena";
import { think } from "./bots/brain";
import { addPlayer, humans, keepLineup, remove } from "./lineup";
import { endProtection } from "./outfit";
import { roster, shooterOf, warnOfMissingTeams } from "./roster";
import { countTag, countUnclaimedOut, isPlaying, isTeamRound, stepRound } from "./rounds";
import { startSaves } from "./saves";
import { publishScores, trailingSide } from "./scoring";
import { readMatchSettings } from "./settings";
import { stepSpawning } from "./spawning";

const TICK_SECONDS = 0.095;
let lastTickAt = 0;

function admit(player: Player): void {
	if (!player.Parent || roster.some((competitor) => competitor.player === player)) return;
	addPlayer(player, isTeamRound(), trailingSide());
	publishScores();
}

warnOfMissingTags();
warnOfMissingTeams();
startSaves();

Server.onTag(countTag);
Server.onShot(({ shooter }) => endProtection(shooter));
// A shot that is still on its way when its shooter has left could not be scored.
Server.addDamageRule((shooter) => (isPlaying() && shooterOf(shooter) ? undefined : false));

Players.PlayerAdded.Connect(admit);
Players.GetPlayers().forEach(admit);
Players.PlayerRemoving.Connect((player) => {
	const competitor = roster.find((other) => other.player === player);
	if (competitor) remove(competitor);
	publishScores();
});

readyRemote.OnServerEvent.Connect((player) => {
	for (const competitor of roster) if (competitor.player === player) competitor.awaitedUntil = undefined;
});
// Clients have no business sending on this one, but unheard messages would fill the log.
feedRemote.OnServerEvent.Connect(() => {});

RunService.Heartbeat.Connect(() => {
	const now = Workspace.GetServerTimeNow();
	if (now - lastTickAt < TICK_SECONDS) return;
	lastTickAt = now;

	const settings = readMatchSettings();
	stepRound(settings, now);
	keepLineup(humans().isEmpty() ? 0 : settings.FillWithBotsTo, isTeamRound());
	for (const competitor of roster) {
		countUnclaimedOut(competitor);
		stepSpawning(competitor, settings, now);
		think(competitor, now, isPlaying());
	}
});
