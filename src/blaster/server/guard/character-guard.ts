import { Workspace } from "@rbxts/services";
import type { RefusalDetail } from "../../shared/refusals";
import { readSetting } from "../../shared/settings";
import { Cleanup } from "../../util/cleanup";
import type { Body } from "../history/body";
import { isFiniteFrame } from "../history/shape";
import type { Latency } from "../latency/latency";
import { Allowance, readAbilities, topSpeedOf } from "./allowance";
import { Contacts } from "./contacts";
import { movementFaultEvent, Violation } from "./fault";
import { FlightCheck } from "./flight-check";
import { Excuses, Grants } from "./grants";
import { LOOKBACK_SECONDS, REVIEW_INTERVAL_SECONDS, SLACK_STUDS, SUSPICION_SECONDS } from "./margins";
import { Movement, readMovement, samplesSince } from "./path";
import type { Scenery } from "./scenery";
import { Change, isCarried, watchServerChanges } from "./server-changes";
import { SpeedCheck } from "./speed-check";
import { WallCheck } from "./wall-check";
import type { World } from "./world";

/** Rays are the guard's main cost, so with no reason to hurry they are cast at every second review. */
const CAST_INTERVAL_SECONDS = 1.5 * REVIEW_INTERVAL_SECONDS;
/** The most speed that a character keeps from an excused movement or a vehicle, in studs a second. */
const FASTEST_KEPT_SPEED = 200;
/** Roblox moves a new character to its spawn within this long, and may not signal it. */
const SPAWNING_SECONDS = 1;
const SPAWN_REACH_STUDS = 15;
/** A fault this soon after the last bars shots for longer, so that a cheat who keeps at it never has one count. */
const REPEAT_SECONDS = 5;
const REPEAT_BAR_SECONDS = 3 * REVIEW_INTERVAL_SECONDS;

/** Guards one character. Each review works out an allowance and hands it to the checks. A fault puts the character back. */
export class CharacterGuard {
	private readonly cleanup = new Cleanup();
	private readonly speed = new SpeedCheck();
	private readonly flight: FlightCheck;
	private readonly walls: WallCheck;
	private readonly contacts: Contacts;
	private readonly grants: Grants;
	private readonly movers: ReadonlySet<Instance>;
	/** The end of the movement that has been paid for, and the time up to which the path has been read. */
	private position: Vector3;
	private readAt = 0;
	private reviewedAt = 0;
	private castDueAt = 0;
	/** Where it last stood with nothing against it. */
	private returnPoint: Vector3;
	private mayLeapToSpawn = true;
	private suspicion?: { readonly violation: Violation; readonly extraStuds: number; readonly time: number };
	private faultAt = -math.huge;
	private barredUntil = 0;

	constructor(
		readonly player: Player,
		readonly body: Body,
		readonly root: BasePart,
		private readonly scenery: Scenery,
		private readonly latency: Latency,
		excuses: Excuses,
		world: Pick<World, "bodies" | "visitMovingScenery">,
		now: number,
	) {
		this.returnPoint = this.position = body.path.latest!;
		this.contacts = new Contacts(root, scenery, latency, world);
		this.flight = new FlightCheck(body.path, this.contacts);
		this.walls = new WallCheck(body.path, scenery);
		const streams = Workspace.StreamingEnabled;
		const isPaused = (): boolean => streams && player.GameplayPaused;
		this.grants = new Grants(isPaused, latency, excuses, readAbilities(body.humanoid), this.position, now);
		this.restartAt(this.position, now);
		this.movers = watchServerChanges(body, this.cleanup, (change) => this.noteChange(change));
	}

	destroy(): void {
		this.cleanup.run();
	}

	/** Whether a routine review can be left for the next one, which casts rays and will read the same path. */
	canWait(now: number): boolean {
		if (now >= this.castDueAt || this.speed.isLow() || this.walls.isBlocked()) return false;
		const [latest, abilities] = [this.body.path.latest!, this.grants.abilitiesIfUnaided(now)];
		if (!abilities || this.flight.isAirborne(latest, abilities) || !this.body.recording.step) return false;
		return vector.magnitude(latest.sub(this.position)) <= topSpeedOf(abilities) * (now - this.readAt);
	}

	/** Judges the path since the last review. Gives whether there is a suspicion, which `settle` then has to act on. */
	review(now: number): boolean {
		if (!this.suspicion && now !== this.reviewedAt) {
			this.reviewedAt = now;
			const violation = this.findViolation(now);
			this.suspicion = violation && { violation, extraStuds: this.allowanceAt(now).extraStuds, time: now };
		}
		return this.suspicion !== undefined;
	}

	/** Makes a fault of a suspicion that no new excuse has met in time. Gives whether the suspicion is over. */
	settle(now: number): boolean {
		const { suspicion } = this;
		if (!suspicion) return true;
		if (now - suspicion.time < SUSPICION_SECONDS) return false;
		this.suspicion = undefined;
		const { violation } = suspicion;
		const isExcused = violation.kind !== "NotFinite" && this.allowanceAt(now).extraStuds > suspicion.extraStuds;
		if (!isExcused) this.commitFault(violation, now);
		return true;
	}

	checkBar(now: number): RefusalDetail | undefined {
		if (now >= this.barredUntil) return undefined;
		return { rule: "MovementFault", measured: now - this.faultAt, limit: this.barredUntil - this.faultAt };
	}

	checkPosition(point: Vector3, now: number): RefusalDetail | undefined {
		const allowance = this.allowanceAt(now);
		if (this.grants.explains(point, allowance, now)) return undefined;
		if (this.flight.isHovering(this.position, allowance, now)) return { rule: "Hovering" };
		return this.walls.wasReached(point, allowance, now) ? undefined : { rule: "BehindWall" };
	}

	private allowanceAt(now: number, position = this.position): Allowance {
		return this.grants.allowanceAt(position, this.flight.momentum(now), now);
	}

	private findViolation(now: number): Violation | undefined {
		const { body, root, grants, speed, flight, walls } = this;
		if (body.recording.step === undefined && !isFiniteFrame(root.CFrame)) {
			return { kind: "NotFinite", studs: math.huge, position: root.Position };
		}
		const movement = readMovement(body.path, this.position, this.readAt, this.latency.stalls.movedAt);
		const position = movement?.to ?? this.position;
		if (movement) grants.noteMovement(movement, now);
		if (!this.movers.isEmpty()) grants.excuse(now);
		let allowance = this.allowanceAt(now, position);
		let balance = movement && speed.balanceAfter(movement, allowance);
		const isAirborne = flight.isAirborne(position, allowance);
		const casts = now >= this.castDueAt || now <= allowance.gapsUntil || isAirborne || walls.isBlocked();

		// Asking Roblox what carries or pushes the character is costly, so it is done only when the answer may matter.
		const carried = (casts || balance?.isLow || grants.wasPlacedLately()) && isCarried(root, body);
		const isFree = allowance.extraStuds === math.huge;
		if (movement && (carried || (isFree && !this.isOnFloor(position)))) this.keepSpeed(movement, now);
		if (carried) return this.place(position, position, now);
		if (movement && this.isLeapToSpawn(movement, now)) return this.place(this.position, position, now);
		if (isFree || (movement && this.isFlicker(allowance, now))) return this.accept(position, now);
		if (movement && (balance!.isLow || isAirborne || allowance.push > 0)) {
			const unseenStuds = movement.longestStep + allowance.stallSeconds * allowance.walkSpeed;
			grants.push(this.contacts.pushSpeed(body, unseenStuds, now), now);
			allowance = this.allowanceAt(now, position);
			balance = speed.balanceAfter(movement, allowance);
		}

		if (balance?.violation) return balance.violation;
		if (balance) speed.pay(balance);
		grants.noteReview(balance?.extraStuds ?? 0, now);
		[this.position, this.readAt] = [position, math.max(this.readAt, body.recording.sampledAt)];

		if (!casts) return undefined;
		this.castDueAt = now + CAST_INTERVAL_SECONDS;
		const violation = walls.check(position, allowance, now) ?? flight.check(position, allowance, now);
		if (!violation && !speed.isLow() && !walls.isBlocked()) this.returnPoint = flight.footing ?? this.returnPoint;
		return violation;
	}

	/** A carried character, or one with an unbounded excuse, may keep the speed that it has when that ends. */
	private keepSpeed(movement: Movement, now: number): void {
		const speed = (movement.across + movement.up) / math.max(now - this.readAt, SUSPICION_SECONDS);
		this.grants.push(math.min(speed, FASTEST_KEPT_SPEED), now);
	}

	private isFlicker(allowance: Allowance, now: number): boolean {
		if (!this.grants.wasPlacedLately()) return false;
		const points = samplesSince(this.body.path, this.readAt, 1).map(({ position }) => position);
		return this.grants.isFlicker([this.position, ...points], allowance, now);
	}

	private isLeapToSpawn({ to, longestStep }: Movement, now: number): boolean {
		if (!this.mayLeapToSpawn || longestStep <= SLACK_STUDS || now - this.body.bornAt > SPAWNING_SECONDS) return false;
		return isAtSpawn(to) && !isAtSpawn(this.returnPoint);
	}

	private noteChange(change: Change): void {
		const { grants, root } = this;
		const now = Workspace.GetServerTimeNow();
		if (change === "Abilities") {
			grants.setAbilities(readAbilities(this.body.humanoid), now);
		} else if (change === "Velocity") {
			grants.push(root.AssemblyLinearVelocity.Magnitude, now);
		} else if (change === "Mover") {
			grants.excuse(now);
		} else if (change === "Collisions") {
			this.scenery.remeasure();
			grants.changeCollisions(now);
		} else {
			const { Position } = root;
			const isPutBack = now - this.faultAt < SUSPICION_SECONDS && Position.FuzzyEq(this.returnPoint);
			if (!isPutBack && math.isfinite(Position.Magnitude)) this.place(this.position, Position, now);
		}
	}

	private commitFault(violation: Violation, now: number): void {
		const { root, returnPoint: returnedTo } = this;
		const obeyedAt = now + this.latency.echoSeconds();
		this.speed.restartAfterFault(this.allowanceAt(now), now, obeyedAt);
		this.restartAt(returnedTo, now);
		this.readAt = obeyedAt;

		// The bar outlasts the rewind, in which the illegal places can still be found. For a flier it also outlasts the
		// flight check's search of the path, to which being put down and rising again looks like a jump.
		const barSeconds = math.max(readSetting("MaxRewind"), violation.kind === "Flight" ? LOOKBACK_SECONDS : 0);
		this.barredUntil = obeyedAt + barSeconds + (now - this.faultAt < REPEAT_SECONDS ? REPEAT_BAR_SECONDS : 0);
		this.faultAt = now;
		if (this.body.diedAt !== undefined) return;

		const look = this.body.path.frameAt(now).LookVector;
		// PivotTo would carry a NaN over from where the character is.
		root.CFrame = CFrame.Angles(0, math.atan2(-look.X, -look.Z), 0).add(returnedTo);
		root.AssemblyLinearVelocity = root.AssemblyAngularVelocity = Vector3.zero;
		movementFaultEvent.emit(table.freeze({ ...violation, player: this.player, returnedTo }));
	}

	/** The server has moved the character. */
	private place(from: Vector3, to: Vector3, now: number): undefined {
		[this.returnPoint, this.suspicion, this.mayLeapToSpawn] = [to, undefined, false];
		this.grants.place(from, to, now);
		this.speed.restart(now);
		this.restartAt(to, now);
	}

	/** Takes the character's position as it is, unchecked. */
	private accept(position: Vector3, now: number): undefined {
		this.speed.restart(now);
		this.restartAt(position, now);
		if (this.isOnFloor(position)) this.returnPoint = position;
		else this.castDueAt = now;
	}

	private restartAt(position: Vector3, now: number): void {
		[this.position, this.readAt, this.castDueAt] = [position, now, now + CAST_INTERVAL_SECONDS];
		this.grants.noteReview(0, now);
		this.flight.restart(position, now);
		this.walls.restart(position, now);
	}

	private isOnFloor(position: Vector3): boolean {
		return this.scenery.floorLevel(position, 1) !== undefined;
	}
}

function isAtSpawn(point: Vector3): boolean {
	return Workspace.GetPartBoundsInRadius(point, SPAWN_REACH_STUDS).some((part) => part.IsA("SpawnLocation"));
}
