import { nodeOf } from "../core/class-registry";
import type { PartNode } from "../world/parts/assembly";
import { normalAt } from "../world/queries/shapes";
import { Contact, spaceOf } from "../world/queries/space";

const NEAR_PLANE_STUDS = 0.5;
const SEE_THROUGH = 0.25;
/** The camera looks past what a sidestep this wide would clear. */
const SIDESTEP_STUDS = 0.4;
/** A corner of the view can meet a slanting wall this much sooner than its middle does. */
const CORNER_LEAD_STUDS = 3;

/**
 * How far the camera can back away from its focus. It is the near plane that stops at a wall, so the camera itself
 * can end behind the wall's face. One ray and the wall's slant stand in for Roblox's ray from each corner.
 */
export function roomBehind(camera: Camera, focus: Vector3, view: CFrame, wanted: number): number {
	const { peer } = nodeOf(camera);
	const back = view.LookVector.mul(-1);
	const start = focus.add(back.mul(NEAR_PLANE_STUDS));
	const players = peer.service("Players").api;
	const hides = (part: PartNode): boolean =>
		part.api.CanCollide &&
		part.api.Transparency < SEE_THROUGH &&
		!part.isA("TrussPart") &&
		!players.GetPlayerFromCharacter(part.api.FindFirstAncestorWhichIsA("Model")) &&
		!players.GetPlayerFromCharacter(part.api.Parent?.Parent);
	const castFrom = (origin: Vector3): Contact | undefined =>
		spaceOf(peer).cast(origin, back, wanted + CORNER_LEAD_STUDS, hides);

	const wall = castFrom(start);
	if (!wall) return math.huge;
	const sidestep = view.RightVector.mul(SIDESTEP_STUDS);
	if (!castFrom(start.add(sidestep)) && !castFrom(start.sub(sidestep))) return math.huge;

	const normal = view.VectorToObjectSpace(normalAt(wall.part, start.add(back.mul(wall.distance)))).Abs();
	const { X: width, Y: height } = camera.ViewportSize;
	const halfHeight = NEAR_PLANE_STUDS * math.tan(math.rad(camera.FieldOfView) / 2);
	const lead = (halfHeight * (normal.Y + (normal.X * width) / height)) / normal.Z;
	return math.max(wall.distance - lead, 0) + 2 * NEAR_PLANE_STUDS;
}
