import { runService, world } from "../checks";

export const PACING_SECONDS = 8;

/** For a while, notes the server time of each moment at which this machine sees a character cross X = 0. */
export function timeCrossings(character: Model): number[] {
	const crossings = new Array<number>();
	let [lastX, lastTime] = [character.GetPivot().X, world.GetServerTimeNow()];
	const watching = runService.Heartbeat.Connect(() => {
		const [x, now] = [character.GetPivot().X, world.GetServerTimeNow()];
		if (x > 0 !== lastX > 0) crossings.push(math.lerp(lastTime, now, lastX / (lastX - x)));
		[lastX, lastTime] = [x, now];
	});
	task.wait(PACING_SECONDS + 1);
	watching.Disconnect();
	return crossings;
}

/** The mean time by which one machine saw the same crossings later than another. */
export function meanLag(earlier: readonly number[], later: readonly number[]): number {
	const count = math.min(earlier.size(), later.size());
	assert(count > 0, "the character never crossed the line");
	return earlier.reduce((total, time, index) => (index < count ? total + later[index] - time : total), 0) / count;
}
