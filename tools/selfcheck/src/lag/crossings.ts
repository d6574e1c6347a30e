import { rootOf } from "../common/anatomy";
import { runService, world } from "../common/services";

/** The lines lie across X. A body runs over them one way, so every peer sees each crossed once, in the same order. */
export const LINES = { first: -36, spacing: 2, count: 33 };
const LONGEST_RUN_SECONDS = 12;

/** This peer's server time at each moment at which it sees a body cross a line. */
export function timeCrossings(body: Model): number[] {
	const root = rootOf(body);
	const crossings = new Array<number>();
	let [lastX, lastTime] = [root.Position.X, world.GetServerTimeNow()];
	const giveUpAt = lastTime + LONGEST_RUN_SECONDS;
	const nextLine = (): number => LINES.first + LINES.spacing * crossings.size();
	assert(lastX < nextLine(), `${body.Name} was past the first line before it was watched`);
	while (crossings.size() < LINES.count) {
		if (lastTime > giveUpAt)
			error(`${body.Name} was seen to cross only ${crossings.size()} lines of ${LINES.count}`, 0);
		runService.Heartbeat.Wait();
		const [x, now] = [root.Position.X, world.GetServerTimeNow()];
		while (x >= nextLine() && crossings.size() < LINES.count) {
			crossings.push(math.lerp(lastTime, now, (nextLine() - lastX) / (x - lastX)));
		}
		[lastX, lastTime] = [x, now];
	}
	return crossings;
}

/** Seconds. A tenth of the crossings lie beyond each end, so that one slow frame decides nothing. */
export interface Delay {
	readonly least: number;
	readonly usual: number;
	readonly most: number;
}

/** How much later one peer saw the same crossings than another, with `less` taken off. */
export function delayBetween(earlier: readonly number[], later: readonly number[], less: number): Delay {
	const delays = earlier.map((time, index) => later[index] - time - less).sort();
	const at = (share: number): number => delays[math.round(share * (delays.size() - 1))];
	return { least: at(0.1), usual: at(0.5), most: at(0.9) };
}
