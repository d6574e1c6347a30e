import { RunService, Workspace } from "@rbxts/services";
import { configure, ROOT, SETTING_RULES, Settings } from "../shared/settings";
import { createRemotes, Remotes } from "../shared/wire/remotes";
import { listenForAims, relayAims } from "./outcome/aim-relay";
import { stepNpcAims } from "./npcs/aiming";
import { startArmory, stowTemplates } from "./setup/armory";
import { shooters, watchShooters } from "./players/shooters";
import { movementFaultEvent } from "./guard/fault";
import { Guard } from "./guard/guard";
import { continueBursts } from "./npcs/firing";
import { relayBeams } from "./outcome/beam-relay";
import { expireCredits } from "./outcome/credit";
import { sendFaultReport } from "./outcome/debug-report";
import { recordBodies } from "./history/body-recorder";
import { allBodies, bodyAddedEvent, watchBodies } from "./history/body-registry";
import { motionOf, recordScenery, visitMovingScenery, watchScenery } from "./history/scenery-recorder";
import { watchSettings } from "./setup/misplaced";
import { inspectTeam } from "./npcs/teams";
import { watchTags } from "./setup/tags";
import { judgeQueuedShots, receiveMessage } from "./shots/queue";

let started = false;
let runningGuard: Guard | undefined;

/** Lets a player move in any way for a time, and for as much longer as their lag needs. */
export function excuseMovement(player: Player, seconds: number, studs?: number): void {
	runningGuard?.excuse(player, seconds, studs);
}

/** Starts the server's half. The model calls this itself; a game that uses the package calls it once. */
export function start(settings: Partial<Settings> = {}): void {
	assert(RunService.IsServer(), "Server.start must be called from a server script");
	configure(settings);
	if (started) return;
	started = true;

	const created = createRemotes();
	if ("remotes" in created) return run(created.remotes);
	stowTemplates();
	warn(
		`[LaserBlaster] The blaster is in this place twice. ${created.rival?.GetFullName()} is running and ` +
			`${ROOT.GetFullName()} is switched off. Delete one of them.`,
	);
}

function run(remotes: Remotes): void {
	watchTags();
	watchSettings(ROOT, SETTING_RULES);
	bodyAddedEvent.subscribe(inspectTeam);
	watchBodies();
	watchScenery();
	watchShooters();
	const guard = new Guard({
		bodies: allBodies,
		onBodyAdded: bodyAddedEvent.subscribe,
		latencyOf: (player) => shooters.get(player)?.latency,
		motionOf,
		visitMovingScenery,
	});
	runningGuard = guard;
	startArmory();
	listenForAims(remotes);

	movementFaultEvent.subscribe((fault) => sendFaultReport(remotes, fault));

	remotes.Shot.OnServerEvent.Connect((player, bytes) => {
		const shooter = shooters.get(player);
		if (shooter) receiveMessage(remotes, shooter, bytes);
	});
	remotes.Debug.OnServerEvent.Connect((player, watching) => {
		const shooter = shooters.get(player);
		if (shooter) shooter.watchesDebug = watching === true;
	});
	// Clients have nothing to say here, but what nobody listens to can queue up and fill the log.
	remotes.Beams.OnServerEvent.Connect(() => {});

	RunService.Heartbeat.Connect(() => {
		const now = Workspace.GetServerTimeNow();
		recordBodies(now);
		recordScenery(now);
		guard.step(now);
		judgeQueuedShots(remotes, guard, now);
		continueBursts(now);
		stepNpcAims(now);
		relayAims(remotes, now);
		relayBeams(remotes, now);
		expireCredits(now);
	});
}
