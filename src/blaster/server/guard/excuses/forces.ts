import { Players, Workspace } from "@rbxts/services";
import { walkSpeedOf } from "../../../shared/bodies";
import { boxOf, nearestInBox } from "../../../shared/geometry";
import { roleOf } from "../../../shared/part-roles";
import type { Scenery } from "../scenery";
import { LEVEL, Sample } from "../trail";

/** What a server script can put in a character to move it. What a client puts there never reaches the server. */
const MOVER_CLASSES = new Set([
	"AlignPosition",
	"BodyForce",
	"BodyPosition",
	"BodyThrust",
	"BodyVelocity",
	"LinearVelocity",
	"LineForce",
	"PrismaticConstraint",
	"RocketPropulsion",
	"RodConstraint",
	"RopeConstraint",
	"SpringConstraint",
	"VectorForce",
]);

/** How far from a straight line moving scenery may have strayed. */
const WIDEST_TURN_STUDS = 30;

export function isMover(instance: Instance): boolean {
	return MOVER_CLASSES.has(instance.ClassName);
}

export function isActing(mover: Instance): boolean {
	return !mover.IsA("Constraint") || mover.Enabled;
}

/** Whether a character is anchored, seated, or welded to something that takes it along. */
export function isCarried(root: BasePart, humanoid: Humanoid): boolean {
	const carrier = root.AssemblyRootPart ?? root;
	return (
		root.Anchored || humanoid.SeatPart !== undefined || (carrier !== root && !carrier.IsDescendantOf(root.Parent!))
	);
}

/**
 * The speed of the fastest scenery that may have touched a trail in moving. A character's path is behind by
 * `lagSeconds`, so the scenery may have gone on for that long.
 */
export function speedOfMoversNear(
	scenery: Scenery,
	trail: readonly Sample[],
	reach: number,
	lagSeconds: number,
): number {
	const now = Workspace.GetServerTimeNow();
	let fastest = 0;
	scenery.world.visitMovingScenery((part, speed, heading) => {
		if (!(speed > fastest) || !part.CanCollide) return;
		const box = boxOf(part);
		const line = heading.Magnitude > 0 ? heading.Unit : Vector3.zero;
		const touched = trail.some(({ position, time }) => {
			const travel = speed * (now - time + lagSeconds);
			// The point is carried along the part's line, either way, to where it is nearest.
			const carried = position.add(line.mul(math.clamp(box.frame.Position.sub(position).Dot(line), -travel, travel)));
			return nearestInBox(carried, box).sub(carried).Magnitude <= reach + math.min(travel / 2, WIDEST_TURN_STUDS);
		});
		if (touched) fastest = speed;
	});
	return fastest;
}

/** The most speed that a conveyor, a launch pad or another body near a trail can add to a character's own. */
export function speedOfContacts(trail: readonly Sample[], reach: number, scenery: Scenery, walkSpeed: number): number {
	let fastest = 0;
	for (const { position } of trail) {
		for (const part of scenery.partsNear(position, reach)) {
			const speed = speedLentBy(part, position, walkSpeed);
			if (speed > fastest) fastest = speed;
		}
	}
	return fastest;
}

/** A body shoves another along no faster than it goes itself. */
function speedLentBy(part: BasePart, point: Vector3, walkSpeed: number): number {
	const { owner, humanoid } = roleOf(part);
	if (!humanoid) return part.GetVelocityAtPosition(point).Magnitude;
	// Another player's velocity is whatever their client says it is.
	if (Players.GetPlayerFromCharacter(owner)) return walkSpeedOf(humanoid) - walkSpeed;
	return part.AssemblyLinearVelocity.mul(LEVEL).Magnitude - walkSpeed;
}
