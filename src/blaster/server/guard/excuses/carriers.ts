// Where bodies collide, one can stand on another. A client does so on its own copy of that body, which on the server
// has moved on since, or has not got there yet. So the other's path is asked, and not where its parts are now.
import { Players } from "@rbxts/services";
import type { Body } from "../../history/body";
import { LONGEST_LEAD_SECONDS } from "../../tolerances";
import { GRIP_STUDS, Scenery } from "../scenery";
import { LEVEL, TRAIL_SECONDS, trailOf } from "../trail";
import type { Connection } from "./connection";
import { readPowers } from "./powers";

/** No body goes farther than this in the time that a path covers. */
const FARTHEST_STUDS = 150;
const TRAIL_SPACING_STUDS = 2;
/** The feet of one who stands on a body may seem this far below its top, since the two are seen at different moments. */
const LANDING_STUDS = 1.5;
/** A player holds another up only from within this height of a floor, so that two cannot keep each other in the air. */
const HIGHEST_CARRIER_STUDS = 8;

export interface Carrier {
	/** The height of the root of one who stands on it. */
	readonly level: number;
	/** How fast it has lately gone, along and upward. A rider who jumps off takes that speed along. */
	readonly speed: number;
}

/** The highest body that a client may have shown under a character at this point, within `depth` of its feet. */
export function findCarrier(
	scenery: Scenery,
	connection: Connection,
	point: Vector3,
	depth: number,
	now: number,
): Carrier | undefined {
	let best: Carrier | undefined;
	for (const [, body] of scenery.world.bodies()) {
		const { path, figure, model } = body;
		if (!figure || !path.latest || path.latest.sub(point).Magnitude > FARTHEST_STUDS) continue;
		if (!scenery.collidesWith(figure.root)) continue;
		const { along, upward } = paceOf(body, now);
		const speed = along + upward;
		// A path holds neither what is about to come, nor all that a slow connection may still have been showing.
		const reach = GRIP_STUDS + along * (LONGEST_LEAD_SECONDS + connection.roundTrip());
		const height = (figure.head ? figure.head.centre.Y + figure.head.part.Size.Y / 2 : 0) + scenery.standingHeight;
		for (const { position } of trailOf(path, now - TRAIL_SECONDS, TRAIL_SPACING_STUDS)) {
			const level = position.Y + height;
			const isUnder = level >= point.Y - depth && level <= point.Y + LANDING_STUDS;
			if (!isUnder || level <= (best?.level ?? -math.huge) || position.sub(point).mul(LEVEL).Magnitude > reach)
				continue;
			if (isNpc(body) || scenery.hasFloorUnder(model, position, HIGHEST_CARRIER_STUDS)) best = { level, speed };
		}
	}
	return best;
}

function isNpc({ model }: Body): boolean {
	return Players.GetPlayerFromCharacter(model) === undefined;
}

/** A player's path is whatever their client says, so it counts for no more than their walk and their jump. */
function paceOf(body: Body, now: number): { along: number; upward: number } {
	let [along, upward] = [0, 0];
	body.path.search(now - TRAIL_SECONDS, (newer, older, newerTime, olderTime) => {
		if (newerTime <= olderTime) return;
		const velocity = newer.sub(older).div(newerTime - olderTime);
		[along, upward] = [math.max(along, velocity.mul(LEVEL).Magnitude), math.max(upward, velocity.Y)];
	});
	if (isNpc(body)) return { along, upward };
	const { walkSpeed, jumpSpeed } = readPowers(body.humanoid);
	return { along: math.min(along, walkSpeed), upward: math.min(upward, jumpSpeed) };
}
