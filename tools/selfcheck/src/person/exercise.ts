import { expectPresent } from "../calls";
import { LEVEL } from "../common/anatomy";
import { world } from "../common/services";
import { STANDING_STUDS } from "../stage/placing";

const SAMPLE_SECONDS = 0.1;
/** A longer step between two samples is a respawn. */
const LONGEST_STEP_STUDS = 20;
const ALOFT_STUDS = STANDING_STUDS + 2.5;

export interface Exercise {
	studs: number;
	/** Jumps and drops. */
	flights: number;
	highestFloor: number;
}

/** On the server: follows a player for a time, to tell how much the guard was given to judge. */
export function followExercise(player: Player, seconds: number): Exercise {
	const exercise: Exercise = { studs: 0, flights: 0, highestFloor: 0 };
	const stopAt = os.clock() + seconds;
	const filter = new RaycastParams();
	filter.RespectCanCollide = true;
	let last: Vector3 | undefined;
	let wasAloft = false;
	while (os.clock() < stopAt) {
		task.wait(SAMPLE_SECONDS);
		expectPresent(player);
		const position = player.Character?.FindFirstChildOfClass("Humanoid")?.RootPart?.Position;
		if (!position) continue;
		const step = position.sub(last ?? position).mul(LEVEL).Magnitude;
		if (step < LONGEST_STEP_STUDS) exercise.studs += step;

		filter.ExcludeInstances = [player.Character!];
		const floor = world.Raycast(position, new Vector3(0, -ALOFT_STUDS, 0), filter);
		if (floor) exercise.highestFloor = math.max(exercise.highestFloor, floor.Position.Y);
		else if (!wasAloft) exercise.flights += 1;
		[last, wasAloft] = [position, floor === undefined];
	}
	return exercise;
}
