import { Workspace } from "@rbxts/services";
import { readSetting } from "../../shared/settings";
import type { Body } from "../history/body";
import type { Connection } from "./excuses/connection";
import { isActing, isMover } from "./excuses/forces";
import { Breach, movementFaultEvent } from "./fault";
import { Inspector } from "./inspector";
import { SUSPICION_SECONDS } from "./margins";
import type { Scenery } from "./scenery";
import { TRAIL_SECONDS } from "./trail";

/** A fault this soon after the last bars shots for longer, so that a cheat who keeps at it never has one count. */
const REPEAT_SECONDS = 5;
const REPEAT_BAR_SECONDS = 1.5;
/** Roblox moves a new character to its spawn within this long, and may not signal it. */
const SPAWNING_SECONDS = 1;
const SPAWN_REACH_STUDS = 15;

/** Guards one character: hears what the server does to it, and puts it back when its inspector finds a breach. */
export class Watch {
	suspicion?: { readonly breach: Breach; readonly at: number };
	/** Until then, its shots are refused. */
	barredUntil = 0;
	readonly inspector: Inspector;
	returnedAt = -math.huge;
	private reviewedAt = 0;
	private spawnedFrom?: Vector3;
	private readonly movers = new Set<Instance>();
	private readonly signals = new Map<Instance, RBXScriptConnection>();

	constructor(
		readonly body: Body,
		readonly root: BasePart,
		readonly connection: Connection,
		scenery: Scenery,
		now: number,
	) {
		connection.judgedUntil = now;
		this.inspector = new Inspector(body, root, connection, scenery, now);
		this.spawnedFrom = body.path.latest;
		const noteMember = (instance: Instance): void => this.noteMember(instance);
		this.signals.set(body.model, body.model.DescendantAdded.Connect(noteMember));
		body.model.GetDescendants().forEach(noteMember);
	}

	destroy(): void {
		for (const [, signal] of this.signals) signal.Disconnect();
		for (const signal of this.inspector.powers.watches) signal.Disconnect();
	}

	review(now: number): void {
		if (this.suspicion || now === this.reviewedAt) return;
		this.reviewedAt = now;
		for (const mover of this.movers) {
			if (isActing(mover)) this.connection.excuse(now);
			if (!mover.IsDescendantOf(this.body.model)) this.forget(mover);
		}
		const breach = this.inspector.review(now);
		this.connection.judgedUntil = now;
		if (!breach) return;
		if (this.isSpawning(breach, now)) this.notePlacement(breach.position, now);
		else this.suspicion = { breach, at: now };
	}

	/** Acts on a suspicion that nothing has cleared in time. */
	settle(now: number): void {
		const { suspicion, connection, inspector } = this;
		if (!suspicion || now - suspicion.at < SUSPICION_SECONDS) return;
		this.suspicion = undefined;
		const { breach } = suspicion;
		if (breach.kind !== "NotFinite" && connection.isExcused(now)) return;

		const backAt = now + connection.echoSeconds();
		const repeatSeconds = now - this.returnedAt < REPEAT_SECONDS ? REPEAT_BAR_SECONDS : 0;
		// The bar outlasts the rewind, in which the illegal places can still be found.
		// For a flier it also outlasts the trail, in which being put down and rising again looks like a jump.
		const barSeconds = math.max(readSetting("MaxRewind"), breach.kind === "Flight" ? TRAIL_SECONDS : 0);
		this.barredUntil = backAt + barSeconds + repeatSeconds;
		const returnedTo = inspector.turnBack(breach, now, backAt);
		if (this.body.diedAt !== undefined) return;
		this.putBack(returnedTo, now);
		movementFaultEvent.emit(table.freeze({ ...breach, player: connection.player, returnedTo }));
	}

	private putBack(position: Vector3, now: number): void {
		const { root } = this;
		const look = this.body.path.frameAt(now).LookVector;
		this.returnedAt = now;
		// PivotTo would carry a NaN over from where the character is.
		root.CFrame = CFrame.Angles(0, math.atan2(-look.X, -look.Z), 0).add(position);
		root.AssemblyLinearVelocity = Vector3.zero;
		root.AssemblyAngularVelocity = Vector3.zero;
	}

	private forget(member: Instance): void {
		this.signals.get(member)?.Disconnect();
		this.signals.delete(member);
		this.movers.delete(member);
	}

	private noteMember(instance: Instance): void {
		this.forget(instance);
		if (isMover(instance)) this.noteMover(instance);
		if (!instance.IsA("BasePart") || instance.Parent !== this.body.model) return;
		// A script that moves any part of a character moves all of it.
		const noteChange = (property: string): void => this.noteChange(property);
		this.signals.set(instance, (instance as BasePart & ChangedSignal).Changed.Connect(noteChange));
	}

	private noteMover(mover: Instance): void {
		this.movers.add(mover);
		if (!mover.IsA("Constraint")) return;
		// It may be switched on and off again between two reviews.
		const excuse = (): void => this.connection.excuse(Workspace.GetServerTimeNow());
		this.signals.set(mover, mover.GetPropertyChangedSignal("Enabled").Connect(excuse));
	}

	/** Roblox signals what a script changes, and not what physics or a client does. */
	private noteChange(property: string): void {
		const { root, inspector } = this;
		if (property === "CFrame") {
			const now = Workspace.GetServerTimeNow();
			const { Position } = root;
			const isOwnDoing = now - this.returnedAt < SUSPICION_SECONDS && Position.FuzzyEq(inspector.foothold);
			if (!isOwnDoing && math.isfinite(Position.Magnitude)) this.notePlacement(Position, now);
		} else if (property === "AssemblyLinearVelocity" || property === "Velocity") {
			inspector.powers.notePush(root.AssemblyLinearVelocity.Magnitude, Workspace.GetServerTimeNow());
		} else if (property === "CollisionGroup") {
			inspector.noteNewCollisions(Workspace.GetServerTimeNow());
		}
	}

	private notePlacement(position: Vector3, now: number): void {
		this.suspicion = undefined;
		this.spawnedFrom = undefined;
		this.inspector.place(position, now);
	}

	private isSpawning({ kind, position }: Breach, now: number): boolean {
		const isAtSpawn = (point: Vector3): boolean =>
			Workspace.GetPartBoundsInRadius(point, SPAWN_REACH_STUDS).some((part) => part.IsA("SpawnLocation"));
		if (!this.spawnedFrom || kind === "NotFinite" || now - this.body.bornAt > SPAWNING_SECONDS) return false;
		return isAtSpawn(position) && !isAtSpawn(this.spawnedFrom);
	}
}
