//!native
import type { Track } from "../history/track";

/** A body that stands still trembles by less than this. */
const STILL_STUDS = 0.02;
/** In studs a second. The server's copy of a stalled player may settle or creep, and that does not end the stall. */
const CREEP_SPEED = 4;
const BOUNCE_STUDS = 0.2;

export interface Sample {
	readonly position: Vector3;
	readonly time: number;
}

/** What a character did between two reviews. */
export interface Movement {
	readonly to: Vector3;
	/** The times of its first and last step. */
	readonly startedAt: number;
	readonly endedAt: number;
	/** Studs covered horizontally, upward and downward. */
	readonly across: number;
	readonly up: number;
	readonly down: number;
	readonly longestStep: number;
	/** When it last did more than creep, and the longest time for which it did not. */
	readonly movedAt: number;
	readonly longestPause: number;
}

/** Sums up a path's samples after a time, as steps that go on from a point. Gives nothing if it has not moved. */
export function readMovement(path: Track, from: Vector3, after: number, movedAt: number): Movement | undefined {
	let [startedAt, endedAt, across, up, down, longestStep] = [0, 0, 0, 0, 0, 0];
	let [to, sampledAt, longestPause] = [from, after, 0];
	path.replay(after, (position, time) => {
		const { X, Y, Z } = position.sub(to);
		const squareAcross = X * X + Z * Z;
		const length = (squareAcross + Y * Y) ** 0.5;
		const seconds = time - sampledAt;
		sampledAt = time;
		if (length < STILL_STUDS) return;
		if (length > CREEP_SPEED * seconds) {
			if (time - movedAt > longestPause) longestPause = time - movedAt;
			movedAt = time;
		}
		if (startedAt === 0) startedAt = time;
		if (length > longestStep) longestStep = length;
		if (Y > 0) up += Y;
		else down -= Y;
		across += squareAcross ** 0.5;
		endedAt = time;
		to = position;
	});
	return longestStep > 0 ? { to, startedAt, endedAt, across, up, down, longestStep, movedAt, longestPause } : undefined;
}

/** A path's samples since a time, newest first, leaving out those that are nearer than `spacing` to the one before. */
export function samplesSince(path: Track, from: number, spacing: number): Sample[] {
	const samples = new Array<Sample>();
	let last: Vector3 | undefined;
	path.search(from, (position, _older, time) => {
		if (last && vector.magnitude(position.sub(last)) < spacing) return;
		samples.push({ position, time });
		last = position;
	});
	return samples;
}

/** How low and high a path has been since a time, and whether it has come down and gone up again. */
export function heightsSince(path: Track, from: number): { lowest: number; highest: number; bounces: boolean } {
	let [lowest, highest, trough, bounces] = [math.huge, -math.huge, math.huge, false];
	path.replay(from, ({ Y }) => {
		lowest = math.min(lowest, Y);
		highest = math.max(highest, Y);
		if (Y < highest - BOUNCE_STUDS) trough = math.min(trough, Y);
		bounces ||= Y > trough + BOUNCE_STUDS;
	});
	return { lowest, highest, bounces };
}
