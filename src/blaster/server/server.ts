import { RunService, Workspace } from "@rbxts/services";
import { ROOT, SETTING_RULES } from "../shared/settings";
import { createRemotes, Remotes } from "../shared/wire/remotes";
import { movementFaultEvent } from "./guard/fault";
import { Guard } from "./guard/guard";
import { History } from "./history/history";
import { NpcAiming } from "./npcs/aiming";
import { NpcFiring } from "./npcs/firing";
import { inspectTeam } from "./npcs/teams";
import { AimRelay } from "./outcome/aim-relay";
import { BeamRelay } from "./outcome/beam-relay";
import { Credits } from "./outcome/credits";
import { Outcomes } from "./outcome/outcomes";
import type { Shooter } from "./players/shooter";
import { Shooters } from "./players/shooters";
import { Armory } from "./setup/armory";
import { SettingsInspector } from "./setup/settings";
import { watchTagSpelling } from "./setup/tags";
import { watchTools } from "./setup/tools";
import { ShotQueue } from "./shots/queue";
import { sendFaultReport } from "./shots/replies";

/** The server's half of the blaster: all of its state, how that is wired together, and the order of a frame. */
export class BlasterServer {
	readonly settings = new SettingsInspector();
	readonly armory = new Armory();
	readonly history = new History();
	readonly shooters = new Shooters(this.history.bodies);
	private readonly credits = new Credits();
	private readonly beams = new BeamRelay(this.shooters.byPlayer);
	private readonly aims = new AimRelay();
	private readonly outcomes = new Outcomes(this.credits, this.beams, this.aims);
	readonly npcFiring = new NpcFiring(this.history.bodies, this.outcomes);
	readonly npcAiming = new NpcAiming(this.aims);
	private started = false;
	private madeGuard?: Guard;

	start(): void {
		if (this.started) return;
		this.started = true;
		this.armory.stow();
		const created = createRemotes();
		if ("rival" in created) {
			return warn(
				`[LaserBlaster] The blaster is in this place twice. ${created.rival?.GetFullName()} is running and ` +
					`${ROOT.GetFullName()} is switched off. Delete one of them.`,
			);
		}
		const { remotes } = created;
		this.watchPlace();
		const guard = this.guard();
		const shots = new ShotQueue(remotes, this.history, guard, this.outcomes);
		this.listen(remotes, shots);
		RunService.Heartbeat.Connect(() => this.step(Workspace.GetServerTimeNow(), remotes, guard, shots));
	}

	/** The guard listens from the moment that it is made, so that waits for the start, or for a game's first excuse. */
	guard(): Guard {
		const { bodies, scenery } = this.history;
		return (this.madeGuard ??= new Guard({
			bodies: () => bodies.byId,
			onBodyAdded: bodies.added.subscribe,
			latencyOf: (player) => this.shooters.byPlayer.get(player)?.latency,
			motionOf: (part, from) => scenery.motionOf(part, from),
			visitMovingScenery: (visit) => scenery.visitMoving(visit),
		}));
	}

	/** The phases of a frame, in order. */
	private step(now: number, remotes: Remotes, guard: Guard, shots: ShotQueue): void {
		// Record: everything below reads where bodies are in this frame.
		this.history.record(now);
		// Guard: a shooter who is put back now must not have a shot count in this frame.
		guard.step(now);
		// Shoot: players first, since their shots were fired before this frame.
		shots.judge(now);
		this.npcFiring.continueBursts(now);
		this.npcAiming.step(now);
		// Relay: this frame's aims and beams leave with it.
		this.aims.relay(now, (player, batch) => remotes.Aim.FireClient(player, batch));
		this.beams.relay(now, (player, batch) => remotes.Beams.FireClient(player, batch));
		// Tidy.
		this.credits.expire(now);
	}

	/** Tags and settings are mended first, so that the rest sees them as they were meant. */
	private watchPlace(): void {
		watchTagSpelling();
		this.settings.watch(ROOT, SETTING_RULES);
		this.history.bodies.added.subscribe(inspectTeam);
		this.history.watch();
		this.shooters.watch();
		this.armory.templates();
		watchTools(this.settings);
		this.armory.handOut();
	}

	private listen(remotes: Remotes, shots: ShotQueue): void {
		const { byPlayer } = this.shooters;
		const hear = ({ OnServerEvent }: RemoteEvent, handle: (shooter: Shooter, value: unknown) => void): void => {
			OnServerEvent.Connect((player, value) => {
				const shooter = byPlayer.get(player);
				if (shooter) handle(shooter, value);
			});
		};
		hear(remotes.Shot, (shooter, bytes) => shots.receive(shooter, bytes, Workspace.GetServerTimeNow()));
		hear(remotes.Aim, (shooter, bytes) => this.aims.receive(shooter, bytes));
		hear(remotes.Debug, (shooter, isOpen) => (shooter.watchesDebug = isOpen === true));
		// Clients have nothing to say on this remote, but messages that nobody listens to queue up and fill the log.
		remotes.Beams.OnServerEvent.Connect(() => {});
		movementFaultEvent.subscribe(({ player, kind, studs }) =>
			sendFaultReport(remotes, byPlayer, { name: player.Name, kind, studs }),
		);
	}
}
