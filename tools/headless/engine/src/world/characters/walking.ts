import { FRAME_SECONDS } from "../../core/time";
import { withPosition } from "../../datatypes/cframe";
import { vec } from "../../datatypes/vector3";
import { assemblyOf, cframeOf, dissolve, movePart, movesItself, PartNode, partState } from "../parts/assembly";
import { HumanoidNode, HumanoidState, humanoidState, jumpSpeedOf, standingHeight } from "./humanoid-state";
import { Ride, ride, standOn } from "./riding";
import { spaceOf } from "../queries/space";
import { Body, sweep } from "./sweep";

const FLAT = vec(1, 0, 1);
const ARRIVAL_STUDS = 1;
const TURN_SHARE_PER_FRAME = 0.14;
/** How fast a body in the air changes its level velocity, in studs a second squared. */
const AIR_CONTROL = 143;
/** A jump rises for this long before gravity acts, which takes one of 7.2 studs to 7.52. */
const WEIGHTLESS_SECONDS = 0.006;
/** How fast feet on a floor take away a velocity that a script gave, in studs a second squared. Our assumption. */
const BRAKING = 750;

/** Moves a character: on a floor at once at its full speed, with gravity, ramps and walls. Any length of step will do. */
export function walk(humanoid: HumanoidNode, root: PartNode, seconds: number): void {
	if (!movesItself(root) || seconds <= 0) return;
	// Its parts were grouped before it had a Humanoid, and would be in its own way.
	if (!assemblyOf(root).isCharacter) {
		dissolve(root);
		spaceOf(root.peer).refresh();
	}
	const state = humanoidState(humanoid);
	const from = cframeOf(root);
	if (!math.isfinite(from.Position.Magnitude) || isAtRest(humanoid, root)) return;

	// The floor has already made its move for the whole step, so the ride is settled once.
	let floor = ride(state.footing, from, state.momentum);
	if (!rawequal(floor.frame, from)) movePart(root, floor.frame);
	const frames = math.max(math.ceil(seconds / FRAME_SECONDS - 1e-6), 1);
	for (const _ of $range(1, frames)) {
		walkOneFrame(humanoid, root, floor, seconds / frames);
		const landedOn = state.footing?.part ?? state.lastFloor;
		// What one floor gave ends on another, or a jump held down would bounce off the ground as off a launch pad.
		if (landedOn !== state.lastFloor) floor = ride(state.footing, cframeOf(root), Vector3.zero);
		state.lastFloor = landedOn;
	}

	const to = cframeOf(root);
	const isStill = state.grounded && to.Position === from.Position && !state.thrown && floor.momentum.Magnitude < 0.01;
	// Nothing tells of another body's moves, so one who stands on it has to keep looking.
	const rests = isStill && !assemblyOf(state.footing!.part).isCharacter;
	state.momentum = isStill ? Vector3.zero : floor.momentum;
	state.rest = rests ? { cframe: to, sceneryVersion: spaceOf(root.peer).sceneryVersion } : undefined;
}

function walkOneFrame(humanoid: HumanoidNode, root: PartNode, floor: Ride, seconds: number): void {
	const { peer, api } = humanoid;
	const state = humanoidState(humanoid);
	const from = cframeOf(root);
	const start = from.Position;
	steerToGoal(humanoid, start);
	const direction = state.dead ? Vector3.zero : state.direction;
	const body: Body = {
		root,
		height: standingHeight(humanoid, root),
		position: start,
		rise: state.footing ? floor.belt.Y : state.velocity.Y,
		thrown: state.thrown,
		floor: floor.belt.Y > 0 ? undefined : state.footing?.part,
	};
	takeGivenVelocity(state, body, floor);
	const jumpSpeed = api.Jump && state.footing && !state.dead ? jumpSpeedOf(humanoid) : undefined;
	if (jumpSpeed !== undefined) [body.rise, body.floor] = [jumpSpeed + floor.momentum.Y, undefined];
	if (api.Jump) humanoid.values.set("Jump", false);

	// On a floor, a velocity that is no faster than a walk can be walked out of at once.
	const walking = direction.mul(api.WalkSpeed);
	if (state.footing && body.floor && body.thrown && body.thrown.Magnitude <= api.WalkSpeed + 0.01)
		body.thrown = undefined;
	if (!body.floor) body.thrown ??= walking;
	const gravity = peer.workspace.api.Gravity;
	const lift = vec(0, body.rise + ((jumpSpeed ?? 0) * WEIGHTLESS_SECONDS) / seconds - (gravity * seconds) / 2, 0);
	const wasHeld = body.floor !== undefined;
	body.rise -= gravity * seconds;
	sweep(body, (body.thrown ?? walking).add(floor.belt.mul(FLAT)).add(lift).mul(seconds));
	if (wasHeld && !body.floor) body.rise += floor.momentum.Y - floor.belt.Y;

	const pace = body.position.sub(start).div(seconds).add(floor.surface).sub(floor.belt);
	state.velocity = vec(pace.X, body.floor ? floor.surface.Y : body.rise, pace.Z);
	// Only a walk has been probed in the air. Here a script's throw is kept while it is faster, which asks more of a game.
	state.launched &&= (body.thrown?.Magnitude ?? 0) > api.WalkSpeed + 0.01;
	const control = body.floor ? BRAKING : state.launched ? 0 : AIR_CONTROL;
	state.thrown = body.thrown && approach(body.thrown, walking, control * seconds);
	if (body.floor && state.thrown === walking) state.thrown = undefined;
	state.footing = body.floor && standOn(body.floor, body.position);
	state.grounded = body.floor !== undefined;
	partState(root).velocity = state.velocity;
	movePart(root, withPosition(turn(humanoid, from, direction, seconds), body.position));
}

function isAtRest(humanoid: HumanoidNode, root: PartNode): boolean {
	const { rest, facing, velocity, direction, goal, dead } = humanoidState(humanoid);
	return (
		rest !== undefined &&
		(direction === Vector3.zero || dead) &&
		!goal &&
		!humanoid.api.Jump &&
		rawequal(rest.cframe, cframeOf(root)) &&
		rest.sceneryVersion === spaceOf(root.peer).sceneryVersion &&
		partState(root).velocity === velocity &&
		(!facing || faces(rest.cframe, facing))
	);
}

/** A velocity other than the last step's was set by a script: a dash, a knock-back or a launch. */
function takeGivenVelocity(state: HumanoidState, body: Body, floor: Ride): void {
	const given = partState(body.root).velocity;
	if (given === state.velocity) return;
	body.thrown = given.sub(floor.surface).mul(FLAT);
	state.launched = true;
	if (body.floor && given.Y === state.velocity.Y) return;
	body.rise = given.Y;
	body.floor = undefined;
}

function approach(velocity: Vector3, goal: Vector3, most: number): Vector3 {
	const surplus = velocity.sub(goal);
	return surplus.Magnitude > most ? velocity.sub(surplus.Unit.mul(most)) : goal;
}

function turn(humanoid: HumanoidNode, from: CFrame, direction: Vector3, seconds: number): CFrame {
	const { facing, dead } = humanoidState(humanoid);
	if (!humanoid.api.AutoRotate || dead) return from;
	if (facing) return CFrame.lookAlong(from.Position, facing);
	if (direction === Vector3.zero || faces(from, direction.Unit)) return from;
	const share = 1 - (1 - TURN_SHARE_PER_FRAME) ** (seconds / FRAME_SECONDS);
	return from.Lerp(CFrame.lookAlong(from.Position, direction), share);
}

function faces(frame: CFrame, direction: Vector3): boolean {
	return frame.LookVector.Dot(direction) >= 0.99999;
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
