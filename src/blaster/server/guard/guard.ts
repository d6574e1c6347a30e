import { Players, Workspace } from "@rbxts/services";
import { isGuardOn } from "../../shared/movement";
import type { RefusalDetail } from "../../shared/refusals";
import { ROOT } from "../../shared/settings";
import { RoundRobin } from "../../util/round-robin";
import type { Body } from "../history/body";
import { Connection } from "./excuses/connection";
import { REVIEW_INTERVAL_SECONDS, UNSETTLED_SECONDS } from "./margins";
import { Scenery } from "./scenery";
import { Watch } from "./watch";
import type { World } from "./world";

const PROFILE_LABEL = "LaserBlaster.guard";
/** How long an explosion's victims may fly, and how far beyond its radius they may have seemed to be. */
const BLAST_SECONDS = 2;
const BLAST_SLACK_STUDS = 20;

/** Checks that each player's character moves only as it can, while the MovementGuard setting is on. */
export class Guard {
	private readonly connections = new Map<Player, Connection>();
	/** Bodies that will be watched as soon as they have a path and a player. */
	private readonly newcomers = new Set<Body>();
	private readonly watches = new Map<Body, Watch>();
	private readonly suspects = new Set<Watch>();
	private readonly newParts = new Set<Instance>();
	private readonly rota = new RoundRobin<Watch>(REVIEW_INTERVAL_SECONDS);
	/** Present while the guard is on. */
	private additions?: RBXScriptConnection;
	private steppedAt = 0;

	constructor(private readonly world: World) {
		Players.PlayerRemoving.Connect((player) => this.connections.delete(player));
		ROOT.AttributeChanged.Connect(() => this.followSetting());
		world.onBodyAdded((body) => {
			if (this.additions) this.newcomers.add(body);
		});
		this.followSetting();
	}

	/** Call once a frame, after the bodies and the scenery are recorded and before shots are judged. */
	step(now: number): void {
		const seconds = now - this.steppedAt;
		this.steppedAt = now;
		if (!this.additions) return;
		debug.profilebegin(PROFILE_LABEL);
		for (const body of this.newcomers) this.admit(body, now);
		this.rota.step(seconds, (watch) => this.visit(watch, now));
		for (const watch of this.suspects) {
			watch.settle(now);
			if (!watch.suspicion) this.suspects.delete(watch);
		}
		debug.profileend();
	}

	/** Lets a player move in any way for a time, and for as much longer as their lag needs. */
	excuse(player: Player, seconds: number, studs?: number): void {
		assert(typeIs(player, "Instance") && player.IsA("Player"), `excuseMovement needs a Player, got ${typeOf(player)}`);
		assert(
			typeIs(seconds, "number") && seconds >= 0 && seconds < math.huge,
			`excuseMovement needs a finite number of seconds, 0 or more, got ${seconds}`,
		);
		assert(
			studs === undefined || (typeIs(studs, "number") && studs >= 0),
			`excuseMovement needs a number of studs, 0 or more, or none, got ${studs}`,
		);
		if (player.Parent) this.connectionOf(player)?.excuse(Workspace.GetServerTimeNow() + seconds);
	}

	/** Brings a shooter's review up to this frame, and gives what stands in the way of their shots. */
	checkShooter(body: Body, now: number): RefusalDetail | "Waiting" | undefined {
		const watch = this.watches.get(body);
		// A game may make a model a player's character long after it was put in Workspace.
		if (!watch && this.additions) this.newcomers.add(body);
		if (!watch) return undefined;
		const { barredUntil, returnedAt } = watch;
		if (now < barredUntil)
			return { rule: "MovementFault", measured: now - returnedAt, limit: barredUntil - returnedAt };
		this.review(watch, now);
		return watch.suspicion && "Waiting";
	}

	/** Gives why a shooter cannot have fired from a point on their recent path, if they cannot. */
	checkPosition(body: Body, point: Vector3, now: number): RefusalDetail | undefined {
		return this.watches.get(body)?.inspector.checkPosition(point, now);
	}

	private followSetting(): void {
		if (isGuardOn() === (this.additions !== undefined)) return;
		this.additions?.Disconnect();
		this.additions = this.additions ? undefined : Workspace.DescendantAdded.Connect((added) => this.noteAdded(added));
		this.newcomers.clear();
		for (const [, watch] of this.watches) this.dismiss(watch);
		if (this.additions) for (const [, body] of this.world.bodies()) this.newcomers.add(body);
	}

	private noteAdded(instance: Instance): void {
		if (instance.IsA("BasePart") && instance.CanCollide) {
			this.newParts.add(instance);
			task.delay(UNSETTLED_SECONDS, () => this.newParts.delete(instance));
		}
		if (!instance.IsA("Explosion")) return;
		for (const [{ path }, { connection }] of this.watches) {
			const isNear = path.latest!.sub(instance.Position).Magnitude < instance.BlastRadius + BLAST_SLACK_STUDS;
			if (isNear && instance.BlastPressure > 0) connection.excuse(this.steppedAt + BLAST_SECONDS);
		}
	}

	private connectionOf(player: Player): Connection | undefined {
		const latency = this.world.latencyOf(player);
		if (latency && !this.connections.has(player)) this.connections.set(player, new Connection(player, latency));
		return this.connections.get(player);
	}

	private admit(body: Body, now: number): void {
		const player = body.present ? Players.GetPlayerFromCharacter(body.model) : undefined;
		if (player && !(body.figure && body.path.latest)) return;
		this.newcomers.delete(body);
		const connection = player && this.connectionOf(player);
		if (!connection) return;
		connection.stalls.restart(now);
		const { root } = body.figure!;
		const scenery = new Scenery(this.world, this.newParts, body.model, body.humanoid, root);
		const watch = new Watch(body, root, connection, scenery, now);
		this.watches.set(body, watch);
		this.rota.add(watch);
	}

	private dismiss(watch: Watch): void {
		watch.destroy();
		this.watches.delete(watch.body);
		this.suspects.delete(watch);
		this.rota.delete(watch);
	}

	private visit(watch: Watch, now: number): void {
		const { body } = watch;
		if (!body.present || body.figure?.root !== watch.root) {
			this.dismiss(watch);
			this.newcomers.add(body);
		} else if (body.diedAt === undefined) {
			this.review(watch, now);
		}
	}

	private review(watch: Watch, now: number): void {
		watch.review(now);
		if (watch.suspicion) this.suspects.add(watch);
	}
}
