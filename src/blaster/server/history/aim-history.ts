import { Aim, AIM_INTERVAL_SECONDS, LEVEL_AIM, RestingAim, SHOT_AIM_SECONDS } from "../../shared/pose/aim";
import { KEPT_SECONDS } from "./track";

/** A screen eases out of an aim, and is within a few degrees of the next after this long. */
const EASING_SECONDS = 0.2;
/** A player is sent every aim from within this distance, every second one from within twice that, and so on. */
const BAND_STUDS = 50;
/** Beyond this distance an arm is a few pixels long, so a player is sent no aim. */
const FARTHEST_AIM_STUDS = 300;
/** Two bodies may have been this much farther apart when the last aim was due than they are now. */
const DISTANCE_SLACK_STUDS = 10;
const MOST_BATCHES_PER_AIM = FARTHEST_AIM_STUDS / BAND_STUDS;
const KEPT_AIM_SECONDS = KEPT_SECONDS + MOST_BATCHES_PER_AIM * AIM_INTERVAL_SECONDS;

/** A player this far from a body gets its aim in one batch out of this many. From too far, they get none. */
export function batchesPerAim(studs: number): number | undefined {
	return studs <= FARTHEST_AIM_STUDS ? math.max(math.ceil(studs / BAND_STUDS), 1) : undefined;
}

/** Every aim between two others, one angle at a time. */
export interface AimRange {
	readonly low: Aim;
	readonly high: Aim;
	/** Whether the screen may have shown the body not aiming at all. */
	readonly unposed: boolean;
}

/** The aims that screens have lately been told to show a body in. */
export class AimHistory {
	resting?: RestingAim;
	/** Former aims, each packed in a vector to keep it small, and the last time at which each can have been shown. */
	private readonly aims = new Array<Vector3>();
	private readonly shownUntil = new Array<number>();
	private unposedUntil = 0;

	rest(aim: RestingAim | undefined, now: number): void {
		this.keep(this.resting ?? LEVEL_AIM, now + EASING_SECONDS, now);
		if (!this.resting) this.unposedUntil = now + EASING_SECONDS;
		this.resting = aim;
	}

	noteShot(aim: Aim, now: number): void {
		this.keep(aim, now + SHOT_AIM_SECONDS + EASING_SECONDS, now);
	}

	/** Whether no rewind can find anything in it. */
	isSpent(now: number): boolean {
		return !this.resting && this.shownUntil.every((time) => time < now - KEPT_AIM_SECONDS);
	}

	/** What a screen at some distance may have shown since a time. A far one gets aims less often, so it may show older ones. */
	since(from: number, studs: number): AimRange {
		const batches = batchesPerAim(studs + DISTANCE_SLACK_STUDS);
		const oldestShownAt = from - ((batches ?? MOST_BATCHES_PER_AIM) - 1) * AIM_INTERVAL_SECONDS;
		let low = pack(this.resting ?? LEVEL_AIM);
		let high = low;
		this.aims.forEach((aim, index) => {
			if (this.shownUntil[index] < oldestShownAt) return;
			low = low.Min(aim);
			high = high.Max(aim);
		});
		const unposed = !this.resting || batches === undefined || this.unposedUntil >= oldestShownAt;
		return { low: unpackAim(low), high: unpackAim(high), unposed };
	}

	private keep(aim: Aim, time: number, now: number): void {
		const spent = this.shownUntil.findIndex((other) => other < now - KEPT_AIM_SECONDS);
		const slot = spent < 0 ? this.shownUntil.size() : spent;
		this.aims[slot] = pack(aim);
		this.shownUntil[slot] = time;
	}
}

function pack({ pitch, yaw, nearness }: Aim): Vector3 {
	return new Vector3(pitch, yaw, nearness);
}

function unpackAim({ X, Y, Z }: Vector3): Aim {
	return { pitch: X, yaw: Y, nearness: Z };
}
