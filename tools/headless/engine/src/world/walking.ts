import { withPosition } from "../datatypes/cframe";
import { vec } from "../datatypes/vector3";
import { cframeOf, movePart, PartNode, partState } from "./assembly";
import { HumanoidNode, humanoidState, standingHeight } from "./humanoid-state";
import { entryDistance, offsetFromBox } from "./shapes";
import { spaceOf } from "./space";

const DOWN = vec(0, -1, 0);
const FLAT = vec(1, 0, 1);
const BODY_RADIUS = 1;
/** Two spheres stand in for the colliding torso and head. What is lower than them is stepped onto. */
const SPHERE_OFFSETS = [vec(0, -0.5, 0), vec(0, 1, 0)];
const STEP_DOWN_STUDS = 0.6;
const ARRIVAL_STUDS = 1;
const TURN_SHARE_PER_FRAME = 0.25;

/** Moves a character for one frame: at once at its full speed, with gravity, floors, ramps and walls. */
export function walk(humanoid: HumanoidNode, root: PartNode, seconds: number): void {
	const { peer, api } = humanoid;
	const state = humanoidState(humanoid);
	const from = cframeOf(root);
	if (!math.isfinite(from.Position.Magnitude)) return;
	steerToGoal(humanoid, from.Position);
	const direction = state.dead ? Vector3.zero : state.direction;
	const moving = direction !== Vector3.zero;
	const { rest } = state;
	if (
		!moving &&
		!api.Jump &&
		rest &&
		rawequal(rest.cframe, from) &&
		rest.sceneryVersion === spaceOf(peer).sceneryVersion
	) {
		return;
	}

	let rise = partState(root).velocity.Y;
	if (api.Jump) {
		if (state.grounded && !state.dead) rise = api.JumpPower;
		humanoid.values.set("Jump", false);
	}
	const gravity = peer.workspace.api.Gravity;
	const lift = (rise - (gravity * seconds) / 2) * seconds;
	rise -= gravity * seconds;
	let position = from.Position.add(direction.mul(api.WalkSpeed * seconds)).add(vec(0, lift, 0));

	const solids = spaceOf(peer).solidsNear(position);
	const height = standingHeight(humanoid, root);
	const top = math.max(position.Y, from.Position.Y);
	let floor = -math.huge;
	for (const solid of solids) {
		for (const sphere of SPHERE_OFFSETS) {
			const away = offsetFromBox(solid, position.add(sphere));
			const gap = away.Magnitude;
			if (gap >= 3 * BODY_RADIUS) break;
			if (gap >= BODY_RADIUS) continue;
			if (gap === 0) position = vec(from.Position.X, position.Y, from.Position.Z);
			else position = position.add(away.mul((BODY_RADIUS - gap) / gap));
			if (away.Y < -gap / 2) rise = math.min(rise, 0);
		}
		const drop = entryDistance(solid, vec(position.X, top, position.Z), DOWN);
		if (drop !== undefined) floor = math.max(floor, top - drop);
	}

	state.grounded = rise <= 0 && position.Y - height <= floor + (state.grounded ? STEP_DOWN_STUDS : 0);
	if (state.grounded) {
		position = vec(position.X, floor + height, position.Z);
		rise = 0;
	}
	const turned =
		moving && api.AutoRotate && from.LookVector.Dot(direction.Unit) < 0.99999
			? from.Lerp(CFrame.lookAlong(position, direction), TURN_SHARE_PER_FRAME)
			: from;
	const to = withPosition(turned, position);
	partState(root).velocity = position
		.sub(from.Position)
		.mul(FLAT)
		.div(seconds)
		.add(vec(0, rise, 0));
	movePart(root, to);
	const settled = state.grounded && position === from.Position;
	state.rest = settled ? { cframe: to, sceneryVersion: spaceOf(peer).sceneryVersion } : undefined;
}

function steerToGoal(humanoid: HumanoidNode, position: Vector3): void {
	const state = humanoidState(humanoid);
	if (!state.goal) return;
	const remaining = state.goal.point.sub(position).mul(FLAT);
	const arrived = remaining.Magnitude <= ARRIVAL_STUDS;
	if (arrived || humanoid.peer.world.time >= state.goal.giveUpAt) {
		state.goal = undefined;
		state.direction = Vector3.zero;
		humanoid.fire("MoveToFinished", arrived);
	} else {
		state.direction = remaining.Unit;
	}
}
