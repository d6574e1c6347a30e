import { handleOf, muzzleOf } from "../../shared/blasters";
import { knownBodies, ownPartsOf, rootOf } from "../../shared/bodies";
import type { HeldBlaster } from "../state";

/** A search is used again for this long, or until the ray has turned this far. */
const REUSE_SECONDS = 0.25;
const REUSE_RADIANS = math.rad(15);
/** Wide enough for that turn and for aim assist, which reaches 19 degrees at the widest field of view. */
const SEARCH_SLOPE = math.tan(math.rad(35));
/** Allows for the size of a body, and for how far it and the camera move before the next search. */
const SEARCH_STUDS = 25;

/** All that aiming has to search the game for. Checks that repeat share one search, to spare a phone the time. */
export class Surroundings {
	/** What the shooter's own rays pass through. */
	readonly ownParts: Instance[];
	readonly muzzle?: Attachment | BasePart;
	private bodies?: Model[];

	constructor(
		readonly blaster: HeldBlaster,
		private readonly ray: Ray,
		private readonly searchedAt = -math.huge,
	) {
		const handle = handleOf(blaster.tool);
		this.ownParts = ownPartsOf(blaster.character);
		this.muzzle = handle && (muzzleOf(handle) ?? handle);
	}

	isGoodFor(blaster: HeldBlaster, { Direction }: Ray, now: number): boolean {
		const isRecent = blaster === this.blaster && now - this.searchedAt < REUSE_SECONDS;
		return isRecent && Direction.Dot(this.ray.Direction) > math.cos(REUSE_RADIANS);
	}

	bodiesNearRay(): Model[] {
		const { Origin, Direction } = this.ray;
		return (this.bodies ??= knownBodies().filter((body) => {
			const offset = rootOf(body)?.Position.sub(Origin);
			return !!offset && offset.Cross(Direction).Magnitude < offset.Dot(Direction) * SEARCH_SLOPE + SEARCH_STUDS;
		}));
	}
}
