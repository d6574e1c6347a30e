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
const KEPT_AIM_SECONDS = KEPT_SECONDS + (FARTHEST_AIM_STUDS / BAND_STUDS) * AIM_INTERVAL_SECONDS;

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
	private readonly untils = new Array<number>();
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
		return !this.resting && this.untils.every((time) => time < now - KEPT_AIM_SECONDS);
	}

	/** What a screen at some distance may have shown since a time. The farther it is, the older its news. */
	since(from: number, studs: number): AimRange {
		const batches = batchesPerAim(studs + DISTANCE_SLACK_STUDS);
		const heardFrom = batches !== undefined ? from - (batches - 1) * AIM_INTERVAL_SECONDS : -math.huge;
		let low = pack(this.resting ?? LEVEL_AIM);
		let high = low;
		this.aims.forEach((aim, index) => {
			if (this.untils[index] < heardFrom) return;
			low = low.Min(aim);
			high = high.Max(aim);
		});
		return { low: unpackAim(low), high: unpackAim(high), unposed: !this.resting || this.unposedUntil >= heardFrom };
	}

	private keep(aim: Aim, time: number, now: number): void {
		const spent = this.untils.findIndex((other) => other < now - KEPT_AIM_SECONDS);
		const slot = spent < 0 ? this.untils.size() : spent;
		this.aims[slot] = pack(aim);
		this.untils[slot] = time;
	}
}

function pack({ pitch, yaw, nearness }: Aim): Vector3 {
	return new Vector3(pitch, yaw, nearness);
}

function unpackAim({ X, Y, Z }: Vector3): Aim {
	return { pitch: X, yaw: Y, nearness: Z };
}
