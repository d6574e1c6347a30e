import { vec } from "../../datatypes/vector3";
import { assemblyOf, cframeOf, PartNode } from "../parts/assembly";
import { groupsPassedBy } from "../parts/collision-groups";
import { normalAt } from "../queries/shapes";
import { Contact, spaceOf } from "../queries/space";
import { HumanoidNode, humanoidState, jumpSpeedOf, rootPartOf, standingHeight } from "./humanoid-state";
import { TALLEST_STEP_STUDS } from "./sweep";

/** Roblox does not say how it looks for an obstacle. These are our guesses. */
const LOOK_AHEAD_STUDS = 1.5;
const STEEP_NORMAL_HEIGHT = 0.5;

/** What AutoJumpEnabled does for touch controls: a jump at whatever stops the walk, and is low enough to land on. */
export function jumpAtObstacle(humanoid: HumanoidNode): void {
	const { direction, grounded } = humanoidState(humanoid);
	const root = rootPartOf(humanoid);
	if (!humanoid.api.AutoJumpEnabled || !root || !grounded || direction === Vector3.zero) return;

	const { peer } = humanoid;
	const passed = groupsPassedBy(peer.world, root.api.CollisionGroup);
	const stops = (part: PartNode): boolean => !assemblyOf(part).isCharacter && !passed?.has(part.api.CollisionGroup);
	const aboveStep = cframeOf(root).Position.add(vec(0, TALLEST_STEP_STUDS + 0.1 - standingHeight(humanoid, root), 0));
	const lookFrom = (origin: Vector3): Contact | undefined =>
		spaceOf(peer).cast(origin, direction.Unit, LOOK_AHEAD_STUDS, stops, { respectCanCollide: true });

	const obstacle = lookFrom(aboveStep);
	if (!obstacle) return;
	const isSteep = normalAt(obstacle.part, aboveStep.add(direction.Unit.mul(obstacle.distance))).Y < STEEP_NORMAL_HEIGHT;
	const jumpHeight = jumpSpeedOf(humanoid) ** 2 / (2 * peer.workspace.api.Gravity);
	if (isSteep && !lookFrom(aboveStep.add(vec(0, jumpHeight - TALLEST_STEP_STUDS, 0)))) humanoid.api.Jump = true;
}
