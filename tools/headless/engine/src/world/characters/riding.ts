// What a floor does to whoever stands on it.
//
// Roblox documents that an anchored part with a velocity is a conveyor (BasePart.Velocity), that a walker's velocity
// is its own plus its floor's, and that in the air the floor's last one counts (Humanoid:GetRelativeVelocityAtFloor).
// We assume that the grip is perfect, and that a jump keeps the floor's velocity until it lands.
//
// It does not document an anchored part that a script moves by CFrame. Having no velocity, that is reported to slide
// from under its riders unless the game carries them itself. The option `scriptedDecks` chooses. A rider whom it
// carries reports none of that movement as velocity, just as one whom a script carries would not.
import { withPosition } from "../../datatypes/cframe";
import { vec } from "../../datatypes/vector3";
import { assemblyOf, cframeOf, PartNode } from "../parts/assembly";
import type { Footing } from "./humanoid-state";
import { velocityAt } from "../parts/physics";

const FLAT = vec(1, 0, 1);
/** A scripted deck reaches a client in uneven steps, so its speed is averaged over about this long. */
const AVERAGING_SECONDS = 0.25;
/** A deck that moves faster has been teleported, and gives a jump none of that speed. */
const FASTEST_DECK = 1000;

/** A body that moves farther in one step has been teleported, and leaves whoever stood on it behind. */
const LONGEST_BODY_STEP_STUDS = 5;

export interface Ride {
	/** Where the floor's movement since the last step has taken the rider. */
	readonly frame: CFrame;
	/** The floor's velocity under the rider, as physics knows it. In the air, the level part of their momentum. */
	readonly surface: Vector3;
	/** The part of that which has yet to move the rider: a conveyor's, or all of it in the air. */
	readonly belt: Vector3;
	/** The velocity that a rider takes along on leaving the floor. */
	readonly momentum: Vector3;
}

export function standOn(part: PartNode, position: Vector3): Footing {
	return { part, frame: cframeOf(part), position, time: part.peer.world.time };
}

export function ride(footing: Footing | undefined, from: CFrame, momentum: Vector3): Ride {
	if (!footing) return { frame: from, surface: momentum.mul(FLAT), belt: momentum.mul(FLAT), momentum };
	const { part } = footing;
	const { zero } = Vector3;
	const { time, options } = part.peer.world;
	// A rider whom a script has moved may be anywhere, or may have been carried already.
	const isInPlace = from.Position === footing.position;
	const { root, isCharacter } = assemblyOf(part);
	const { Anchored } = root.api;
	const surface = part.inWorkspace && isInPlace ? velocityAt(part, from.Position) : zero;
	if (Anchored && surface !== zero) return { frame: from, surface, belt: surface, momentum: surface };

	const leapt = isCharacter && cframeOf(part).Position.sub(footing.frame.Position).Magnitude > LONGEST_BODY_STEP_STUDS;
	const carries = part.inWorkspace && isInPlace && !leapt && (!Anchored || options.scriptedDecks === "Carry");
	const frame = carries ? carry(from, footing.frame, cframeOf(part)) : from;
	if (!Anchored) return { frame, surface, belt: zero, momentum: surface };
	const elapsed = time - footing.time;
	const pace = frame.Position.sub(from.Position).div(elapsed);
	if (elapsed > 0 && pace.Magnitude < FASTEST_DECK)
		momentum = momentum.Lerp(pace, math.min(elapsed / AVERAGING_SECONDS, 1));
	return { frame, surface, belt: zero, momentum };
}

/** The rider turns with the floor, and stays upright. */
function carry(rider: CFrame, before: CFrame, now: CFrame): CFrame {
	if (rawequal(before, now)) return rider;
	if (before.LookVector === now.LookVector && before.UpVector === now.UpVector) {
		return withPosition(rider, rider.Position.add(now.Position.sub(before.Position)));
	}
	const carried = now.mul(before.ToObjectSpace(rider));
	const look = carried.LookVector.mul(FLAT);
	return look.Magnitude > 0.1 ? CFrame.lookAlong(carried.Position, look) : withPosition(rider, carried.Position);
}
