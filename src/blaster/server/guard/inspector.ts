import type { RefusalDetail } from "../../shared/refusals";
import type { Body } from "../history/body";
import { isSound } from "../history/figure";
import { ECHO_SECONDS } from "../tolerances";
import { AirCheck } from "./checks/air-check";
import { SpeedCheck } from "./checks/speed-check";
import { WallCheck } from "./checks/wall-check";
import { findCarrier } from "./excuses/carriers";
import type { Connection } from "./excuses/connection";
import { isCarried, speedOfContacts, speedOfMoversNear } from "./excuses/forces";
import { Placements } from "./excuses/placements";
import { PowerRecord, Powers } from "./excuses/powers";
import type { Breach } from "./fault";
import * as margins from "./margins";
import type { Scenery } from "./scenery";
import { readStretch, Stretch, TRAIL_SECONDS, trailOf } from "./trail";

const CONTACT_SPACING_STUDS = 4;
const MOST_UNSEEN_STUDS = 40;

/** Follows one character's path, and says where it breaks the rules. */
export class Inspector {
	readonly powers: PowerRecord;
	/** Where it last stood with nothing against it. */
	foothold: Vector3;
	private position: Vector3;
	private readAt = 0;
	private surveyedAt = 0;
	private excusedAt = -math.huge;
	private gapsAt = -math.huge;
	private inCredit = true;
	private readonly placements: Placements;
	private readonly speed = new SpeedCheck();
	private readonly air: AirCheck;
	private readonly walls: WallCheck;

	constructor(
		private readonly body: Body,
		private readonly root: BasePart,
		private readonly connection: Connection,
		private readonly scenery: Scenery,
		now: number,
	) {
		this.powers = new PowerRecord(body.humanoid, connection);
		this.placements = new Placements(connection);
		this.air = new AirCheck(body.path, this.scenery, connection);
		this.walls = new WallCheck(body.path, this.scenery);
		this.foothold = this.position = body.path.latest!;
		this.startFrom(this.position, now, true);
	}

	/** The server has put the character here. */
	place(position: Vector3, now: number): void {
		this.placements.note(this.position, position, now);
		this.accept(position, now, true);
	}

	/** What the character collides with has changed, which its client has yet to hear. */
	noteNewCollisions(now: number): void {
		this.scenery.remeasure();
		this.gapsAt = now + this.connection.echoSeconds() + TRAIL_SECONDS;
	}

	/** Forgets the path from the foothold until `backAt`, by when the client will have obeyed. Gives the foothold. */
	turnBack(breach: Breach, now: number, backAt: number): Vector3 {
		const { position, scenery } = this;
		// Beside a wall, the last review may have found the body already touching it.
		const isNearer = this.inCredit && breach.kind !== "Wall" && scenery.isOpen(this.foothold, position, now);
		if (isNearer && scenery.floorLevel(position, 1) !== undefined) this.foothold = position;
		this.speed.restart(this.powers.at(now), now, backAt);
		this.startFrom(this.foothold, now, false);
		this.readAt = backAt;
		return this.foothold;
	}

	/** Judges the path since the last review. */
	review(now: number): Breach | undefined {
		const { body, root, connection } = this;
		if (body.recording.step === undefined && !isSound(root.CFrame)) {
			return { kind: "NotFinite", studs: math.huge, position: root.Position };
		}
		const since = this.readAt;
		const stretch = readStretch(body.path, this.position, since, connection.stalls.movedAt);
		this.readAt = math.max(since, body.recording.sampledAt);
		if (stretch) connection.stalls.noteMovement(stretch, now);
		const finish = stretch?.finish ?? this.position;
		if (this.forgive(stretch, finish, since, now)) return undefined;

		let powers = this.powers.at(now);
		const stallSeconds = connection.stalls.secondsSince(now - margins.BUNCHING_SECONDS - ECHO_SECONDS, now);
		const hasGap = stallSeconds > 0 && stretch !== undefined && catchesUp(stretch, powers);
		if (hasGap) this.gapsAt = math.max(this.gapsAt, now);
		const aloft = this.air.isAloft(finish, powers);
		let inCredit = this.inCredit;
		if (stretch) {
			let balance = this.speed.balanceAfter(stretch, this.withMomentum(powers, now), stallSeconds);
			if (balance.isLow || aloft || powers.push > 0) {
				powers = this.lookForPushes(stretch, powers, stallSeconds, now);
				balance = this.speed.balanceAfter(stretch, this.withMomentum(powers, now), stallSeconds);
			}
			const breach = this.speed.pay(stretch, balance, stallSeconds);
			if (breach) return breach;
			inCredit = !balance.isLow;
		}

		const isDue = hasGap || now - this.surveyedAt >= margins.SURVEY_INTERVAL_SECONDS;
		const breach = isDue || aloft || this.walls.isBlocked() ? this.survey(finish, powers, inCredit, now) : undefined;
		if (!breach) [this.position, this.inCredit] = [finish, inCredit];
		return breach;
	}

	/** Whether a place on the recent path, from which a shot was fired, is neither in the air nor past a wall. */
	checkPosition(point: Vector3, now: number): RefusalDetail | undefined {
		if (now - this.excusedAt < TRAIL_SECONDS) return undefined;
		const justPlaced = this.placements.areRecent(now);
		if (justPlaced && this.placements.isLeftBehind(point, this.powers.at(now), now)) return undefined;
		if (!justPlaced && this.air.isHovering(this.position, this.powers.at(now), now)) return { rule: "Hovering" };
		return this.walls.wasReached(point, now - this.gapsAt < TRAIL_SECONDS, now) ? undefined : { rule: "BehindWall" };
	}

	/** Takes a stretch as it is, if the server caused or allowed it. */
	private forgive(stretch: Stretch | undefined, finish: Vector3, since: number, now: number): boolean {
		const { body, connection, placements } = this;
		const carried = isCarried(this.root, body.humanoid);
		if (carried || connection.isExcused(now)) {
			const keepsSpeed = stretch && (carried || this.scenery.floorLevel(finish, 1) === undefined);
			const speed = keepsSpeed ? (stretch.across + stretch.up) / math.max(now - since, margins.SUSPICION_SECONDS) : 0;
			this.powers.notePush(math.min(speed, margins.FASTEST_MOMENTUM), now);
			if (carried) placements.note(finish, finish, now);
			else this.excusedAt = now;
			this.accept(finish, now, carried);
			return true;
		}
		if (!stretch || !placements.areRecent(now)) return false;
		const points = [this.position, ...trailOf(body.path, since, 1).map(({ position }) => position)];
		if (!placements.explain(points, this.powers.at(now), now)) return false;
		this.accept(finish, now, false);
		return true;
	}

	private lookForPushes({ longestStep }: Stretch, powers: Powers, stallSeconds: number, now: number): Powers {
		const { scenery, connection } = this;
		const trail = trailOf(this.body.path, now - TRAIL_SECONDS, CONTACT_SPACING_STUDS);
		// Between two samples, or in a stall, the body may have touched something that is not on its trail.
		const unseen = math.min(CONTACT_SPACING_STUDS + longestStep + stallSeconds * powers.walkSpeed, MOST_UNSEEN_STUDS);
		const reach = scenery.standingHeight + unseen;
		const lagSeconds = connection.echoSeconds() + stallSeconds;
		const byMovers = speedOfMoversNear(scenery, trail, reach, lagSeconds);
		const byCarriers = trail.reduce(
			(most, { position }) => math.max(most, findCarrier(scenery, connection, position, 1, now)?.speed ?? 0),
			0,
		);
		const byContacts = speedOfContacts(trail, reach, scenery, powers.walkSpeed);
		this.powers.notePush(math.max(byMovers, byCarriers, byContacts), now);
		return this.powers.at(now);
	}

	private withMomentum(powers: Powers, now: number): Powers {
		const push = this.air.momentum(now);
		return push > powers.push ? { ...powers, push } : powers;
	}

	private survey(position: Vector3, powers: Powers, inCredit: boolean, now: number): Breach | undefined {
		this.surveyedAt = now;
		// A copy that a stall has left in a corner stays there until the stall is over.
		const stallSeconds = this.walls.isBlocked() ? this.connection.stalls.secondsSince(now - 1, now) : 0;
		const breach =
			this.walls.run(position, now <= this.gapsAt, stallSeconds, now) ?? this.air.run(position, powers, now);
		if (!breach && inCredit && !this.walls.isBlocked()) this.foothold = this.air.footing ?? this.foothold;
		return breach;
	}

	private accept(position: Vector3, now: number, placed: boolean): void {
		if (placed || this.scenery.floorLevel(position, 1) !== undefined) this.foothold = position;
		this.speed.refill(now);
		this.startFrom(position, now, placed);
	}

	private startFrom(position: Vector3, now: number, placed: boolean): void {
		[this.position, this.readAt, this.surveyedAt, this.inCredit] = [position, now, now, true];
		this.air.restart(position, now, placed);
		this.walls.restart(position, now);
	}
}

/** The movement that a stall held back comes faster than a walk, and by a straight line that the body never took. */
function catchesUp({ across, up, down, startedAt, endedAt, longestStep }: Stretch, { walkSpeed }: Powers): boolean {
	const walked = walkSpeed * margins.SPEED_MARGIN * (endedAt - startedAt);
	return longestStep > margins.SLACK_STUDS || math.max(across, up, down) > walked + margins.SLACK_STUDS;
}
