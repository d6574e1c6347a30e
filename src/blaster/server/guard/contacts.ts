import { PhysicsService, Players } from "@rbxts/services";
import { walkSpeedOf } from "../../shared/bodies";
import { boxOf, HORIZONTAL, nearestInBox } from "../../shared/geometry";
import { roleOf } from "../../shared/part-roles";
import type { Body } from "../history/body";
import type { Latency } from "../latency/latency";
import { LONGEST_LEAD_SECONDS } from "../tolerances";
import { jumpHeightOf, readAbilities } from "./allowance";
import type { Support } from "./flight-check";
import { LOOKBACK_SECONDS, SLACK_STUDS } from "./margins";
import { heightsSince, Sample, samplesSince } from "./path";
import type { Scenery } from "./scenery";
import type { World } from "./world";

/** No body that could be stood on goes farther than this in the time for which its path is searched. */
const FARTHEST_CARRIER_STUDS = 150;
/** The farthest that something may be from its known path: a character in a stall, or scenery on a curve. */
const FARTHEST_STRAY_STUDS = 40;
const SPACING_STUDS = 4;

/** A body that a character stands on. One who jumps off it takes its speed along. */
interface Carrier {
	readonly level: number;
	readonly speed: number;
}

/**
 * What may hold one character up, or push it. Its client touches its own copies of things that move, which on the
 * server have gone on since, so these are asked for their paths and not for where they are now.
 */
export class Contacts implements Support {
	constructor(
		private readonly root: BasePart,
		private readonly scenery: Scenery,
		private readonly latency: Latency,
		private readonly world: Pick<World, "bodies" | "visitMovingScenery">,
	) {}

	floorLevel(point: Vector3, depth: number): number | undefined {
		return this.scenery.floorLevel(point, depth);
	}

	/** `asked` holds the bodies that this search has already asked about, so that none can rest on itself. */
	supportLevel(point: Vector3, depth: number, now: number, asked = new Set<Body>()): number | undefined {
		const { scenery } = this;
		const ground = scenery.floorLevel(point, depth) ?? scenery.handholdLevel(point, depth);
		// A body may stand between the feet and a floor that is well below them.
		const gap = ground !== undefined ? point.Y - ground : depth;
		const level = (gap >= SLACK_STUDS ? this.findCarrier(point, gap, now, asked)?.level : undefined) ?? ground;
		if (level !== undefined) return level;
		const here = [{ position: point, time: now }];
		return this.speedOfSceneryNear(here, scenery.standingHeight + depth, now) > 0 ? point.Y : undefined;
	}

	/** The most speed that anything near the recent path can have added. `unseenStuds` of that path are not known. */
	pushSpeed({ path, humanoid }: Body, unseenStuds: number, now: number): number {
		const samples = samplesSince(path, now - LOOKBACK_SECONDS, SPACING_STUDS);
		// The slack is for a bounce, whose lowest point may fall between two updates.
		const reach =
			this.scenery.standingHeight + math.min(SPACING_STUDS + SLACK_STUDS + unseenStuds, FARTHEST_STRAY_STUDS);
		let fastest = this.speedOfSceneryNear(samples, reach, now);
		for (const { position } of samples) {
			fastest = math.max(fastest, this.findCarrier(position, 1, now, new Set())?.speed ?? 0);
			for (const part of this.scenery.partsNear(position, reach)) {
				const speed = speedGivenBy(part, position, humanoid);
				if (speed > fastest) fastest = speed;
			}
		}
		return fastest;
	}

	/** The speed of the fastest moving scenery that may have come within reach of one of these samples. */
	private speedOfSceneryNear(samples: readonly Sample[], reach: number, now: number): number {
		const lagSeconds = this.latency.echoSeconds() + this.latency.stalls.secondsSince(now - LOOKBACK_SECONDS, now);
		let fastest = 0;
		this.world.visitMovingScenery((part, speed, heading) => {
			if (!(speed > fastest) || !part.CanCollide) return;
			const box = boxOf(part);
			const line = heading.Magnitude > 0 ? heading.Unit : Vector3.zero;
			const wasTouched = samples.some(({ position, time }) => {
				const travel = speed * (now - time + lagSeconds);
				// Moving the point along the part's line, either way, is the same as moving the part to where it was.
				const moved = position.add(line.mul(math.clamp(box.frame.Position.sub(position).Dot(line), -travel, travel)));
				return nearestInBox(moved, box).sub(moved).Magnitude <= reach + math.min(travel / 2, FARTHEST_STRAY_STUDS);
			});
			if (wasTouched) fastest = speed;
		});
		return fastest;
	}

	/** The highest body that may have been within `depth` below the feet, and was itself held up. */
	private findCarrier(point: Vector3, depth: number, now: number, asked: Set<Body>): Carrier | undefined {
		let best: Carrier | undefined;
		for (const [, body] of this.world.bodies()) {
			const { path, shape } = body;
			if (!shape || !path.latest || shape.root === this.root || asked.has(body)) continue;
			if (vector.magnitude(path.latest.sub(point)) > FARTHEST_CARRIER_STUDS) continue;
			const height = (shape.head ? shape.head.centre.Y + shape.head.part.Size.Y / 2 : 0) + this.scenery.standingHeight;
			// The two are seen at different moments, so the feet may seem to be a little below the carrier's top.
			const [lowest, highest] = [point.Y - depth - height, point.Y + SLACK_STUDS / 2 - height];
			const below = samplesSince(path, now - LOOKBACK_SECONDS, SPACING_STUDS / 2).filter(
				({ position }) => position.Y >= lowest && position.Y <= highest,
			);
			if (below.isEmpty()) continue;
			if (!PhysicsService.CollisionGroupsAreCollidable(this.root.CollisionGroup, shape.root.CollisionGroup)) continue;

			const { across, up } = speedsOf(body, now);
			// A path holds neither what is about to come, nor all that a slow connection may still have been showing.
			const reach = SLACK_STUDS + across * (LONGEST_LEAD_SECONDS + this.latency.roundTrip());
			let top = -math.huge;
			for (const { position } of below) {
				if (position.sub(point).mul(HORIZONTAL).Magnitude <= reach) top = math.max(top, position.Y);
			}
			if (top + height > (best?.level ?? -math.huge) && this.isHeldUp(body, top, now, asked)) {
				best = { level: top + height, speed: across + up };
			}
		}
		return best;
	}

	/** Whether a body that was at a height had stood on something, no more than a jump below that. */
	private isHeldUp(body: Body, height: number, now: number, asked: Set<Body>): boolean {
		if (!isPlayer(body.model) || body.shape!.root.Anchored) return true;
		asked.add(body);
		const jumpDepth = jumpHeightOf(readAbilities(body.humanoid)) + SLACK_STUDS;
		const { lowest, bounces } = heightsSince(body.path, now - LOOKBACK_SECONDS);
		const low = samplesSince(body.path, now - LOOKBACK_SECONDS, 0).find(({ position }) => position.Y <= lowest);
		const level = low && this.supportLevel(low.position, bounces ? jumpDepth : SLACK_STUDS, now, asked);
		return level !== undefined && height - level <= jumpDepth;
	}
}

function isPlayer(model: Model | undefined): boolean {
	return Players.GetPlayerFromCharacter(model) !== undefined;
}

/** How fast a body has lately gone. A player's path is whatever their client says, so their abilities bound it. */
function speedsOf({ path, model, humanoid }: Body, now: number): { across: number; up: number } {
	let [across, up] = [0, 0];
	path.search(now - LOOKBACK_SECONDS, (newer, older, newerTime, olderTime) => {
		if (newerTime <= olderTime) return;
		const velocity = newer.sub(older).div(newerTime - olderTime);
		[across, up] = [math.max(across, velocity.mul(HORIZONTAL).Magnitude), math.max(up, velocity.Y)];
	});
	if (!isPlayer(model)) return { across, up };
	const { walkSpeed, jumpSpeed } = readAbilities(humanoid);
	return { across: math.min(across, walkSpeed), up: math.min(up, jumpSpeed) };
}

/** A conveyor or a launch pad adds its own speed. A body shoves another along no faster than it goes itself. */
function speedGivenBy(part: BasePart, point: Vector3, shoved: Humanoid): number {
	const { owner, humanoid } = roleOf(part);
	if (!humanoid) return part.GetVelocityAtPosition(point).Magnitude;
	// Another player's velocity is whatever their client says it is.
	const speed = isPlayer(owner) ? walkSpeedOf(humanoid) : part.AssemblyLinearVelocity.mul(HORIZONTAL).Magnitude;
	return speed - walkSpeedOf(shoved);
}
