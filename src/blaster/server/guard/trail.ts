//!native
import { KEPT_SECONDS, Track } from "../history/track";

/** How far back a path can be searched. */
export const TRAIL_SECONDS = KEPT_SECONDS;
export const LEVEL = new Vector3(1, 0, 1);
/** A body that stands still trembles by less than this. */
const STILL_STUDS = 0.02;
/** In studs a second. The copy of a stalled body may settle or creep. */
const CREEP_SPEED = 4;
const BOUNCE_STUDS = 0.2;

export interface Sample {
	readonly position: Vector3;
	readonly time: number;
}

/** The movement between two reviews. */
export interface Stretch {
	readonly finish: Vector3;
	/** The times of its first and last step. */
	readonly startedAt: number;
	readonly endedAt: number;
	/** Studs covered on the level, upward and downward. */
	readonly across: number;
	readonly up: number;
	readonly down: number;
	readonly longestStep: number;
	/** When it last did more than creep, and the longest that it went without. */
	readonly briskAt: number;
	readonly longestPause: number;
}

/** Sums up a path's samples after a time, as steps on from `start`. Gives nothing if it has not moved. */
export function readStretch(path: Track, start: Vector3, after: number, briskAt: number): Stretch | undefined {
	let [startedAt, endedAt, across, up, down, longestStep] = [0, 0, 0, 0, 0, 0];
	let [finish, sampledAt, longestPause] = [start, after, 0];
	path.replay(after, (position, time) => {
		const { X, Y, Z } = position.sub(finish);
		const level = X * X + Z * Z;
		const length = (level + Y * Y) ** 0.5;
		const seconds = time - sampledAt;
		sampledAt = time;
		if (length < STILL_STUDS) return;
		if (length > CREEP_SPEED * seconds) {
			if (time - briskAt > longestPause) longestPause = time - briskAt;
			briskAt = time;
		}
		if (startedAt === 0) startedAt = time;
		if (length > longestStep) longestStep = length;
		if (Y > 0) up += Y;
		else down -= Y;
		across += level ** 0.5;
		endedAt = time;
		finish = position;
	});
	return longestStep > 0
		? { finish, startedAt, endedAt, across, up, down, longestStep, briskAt, longestPause }
		: undefined;
}

/** A path's samples since a time, newest first, leaving out those that are nearer than `spacing` to the one before. */
export function trailOf(path: Track, from: number, spacing: number): Sample[] {
	const trail = new Array<Sample>();
	let last: Vector3 | undefined;
	path.search(from, (position, _older, time) => {
		if (last && vector.magnitude(position.sub(last)) < spacing) return;
		trail.push({ position, time });
		last = position;
	});
	return trail;
}

/** How high a path has been since a time, and whether it has come down and gone up again. */
export function heightsOf(path: Track, from: number): { lowest: number; highest: number; bounces: boolean } {
	let [lowest, highest, trough, bounces] = [math.huge, -math.huge, math.huge, false];
	path.replay(from, ({ Y }) => {
		lowest = math.min(lowest, Y);
		highest = math.max(highest, Y);
		if (Y < highest - BOUNCE_STUDS) trough = math.min(trough, Y);
		bounces ||= Y > trough + BOUNCE_STUDS;
	});
	return { lowest, highest, bounces };
}
