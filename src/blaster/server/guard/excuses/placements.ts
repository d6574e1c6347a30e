import { BUNCHING_SECONDS, SLACK_STUDS, SPEED_MARGIN } from "../margins";
import { LEVEL, Sample } from "../trail";
import type { Connection } from "./connection";
import { Powers, riseOf } from "./powers";

/**
 * The places that the server has lately moved a character from. Until its client hears of the move, it goes on
 * reporting that it is near one of them, so the path may flicker between there and where it was put.
 */
export class Placements {
	private departures = new Array<Sample>();
	private arrival?: Sample;

	constructor(private readonly connection: Connection) {}

	note(from: Vector3, to: Vector3, time: number): void {
		const last = this.departures[this.departures.size() - 1];
		if (last !== undefined && last.position.sub(from).Magnitude < 1) this.departures.pop();
		this.departures.push({ position: from, time });
		this.arrival = { position: to, time };
	}

	areRecent(now: number): boolean {
		if (this.departures.isEmpty()) return false;
		this.departures = this.departures.filter(({ time }) => this.connection.mayEcho(time, now));
		return !this.departures.isEmpty();
	}

	isLeftBehind(point: Vector3, powers: Powers, now: number): boolean {
		return this.departures.some((departure) => isWithinReach(point, departure, powers, now));
	}

	/** Whether these points are a flicker: some near where the character was, and the rest near where it was put. */
	explain(points: readonly Vector3[], powers: Powers, now: number): boolean {
		const others = points.filter((point) => !this.isLeftBehind(point, powers, now));
		return others.size() < points.size() && others.every((point) => isWithinReach(point, this.arrival!, powers, now));
	}
}

function isWithinReach(point: Vector3, { position, time }: Sample, powers: Powers, now: number): boolean {
	const { walkSpeed, jumpSpeed, gravity, push } = powers;
	const reach = (walkSpeed * SPEED_MARGIN + push) * (now - time + BUNCHING_SECONDS) + SLACK_STUDS;
	const way = point.sub(position);
	return way.mul(LEVEL).Magnitude <= reach && way.Y <= reach / 2 + riseOf(jumpSpeed + push, gravity);
}
