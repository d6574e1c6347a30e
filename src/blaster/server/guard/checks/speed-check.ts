import { TELEPORT_STUDS } from "../../tolerances";
import { Powers, riseOf } from "../excuses/powers";
import type { Breach } from "../fault";
import { BUNCHING_SECONDS, SLACK_STUDS, SPEED_MARGIN, SUSPICION_SECONDS } from "../margins";
import type { Stretch } from "../trail";

/** Jumping from ledge to ledge gains height at half of the jump's speed. */
const CLIMB_SHARE_OF_JUMP = 0.6;
/** A push is found only once it has been running the balance down for about this long. */
const UNSEEN_PUSH_SECONDS = 1;
const UNREAD_STEPS = 4;
/** A body that has been still for this long is no longer falling. */
const LANDED_SECONDS = 1.5;

/** What would be left after a stretch, in studs. Less than nothing is a breach. */
export interface Balance {
	readonly across: number;
	readonly up: number;
	readonly down: number;
	/** Whether more than half of what can be saved up is gone. */
	readonly isLow: boolean;
	readonly speed: number;
}

/**
 * A character earns distance at its speed and spends it by moving. It can save up a little, and a stall's worth
 * after a stall, so updates that arrive in a bunch are paid for while no higher speed can be kept up.
 */
export class SpeedCheck {
	private across = math.huge;
	private up = math.huge;
	private speed = math.huge;
	private paidAt = 0;
	private fallSeconds = 0;
	/** After a breach, the path goes unread for a time. */
	private unread = { seconds: 0, until: 0 };

	balanceAfter(stretch: Stretch, powers: Powers, stallSeconds: number): Balance {
		const { walkSpeed, jumpSpeed, gravity, push } = powers;
		const speed = walkSpeed * SPEED_MARGIN + push;
		const climb = speed + jumpSpeed * CLIMB_SHARE_OF_JUMP;
		const lateSeconds = BUNCHING_SECONDS + stallSeconds + this.unreadBefore(stretch);
		const mostAcross = speed * lateSeconds + SLACK_STUDS;
		const mostUp = speed * (lateSeconds - BUNCHING_SECONDS / 3) + riseOf(jumpSpeed, gravity) + SLACK_STUDS;

		const gift = math.max(speed - this.speed, 0) * UNSEEN_PUSH_SECONDS;
		const idleSeconds = stretch.startedAt - this.paidAt;
		const seconds = stretch.endedAt - stretch.startedAt;
		const across = math.min(this.across + gift + speed * idleSeconds, mostAcross) + speed * seconds - stretch.across;
		const up = math.min(this.up + gift + climb * idleSeconds, mostUp) + climb * seconds - stretch.up;
		const fallSpeed =
			speed + gravity * (this.fallSecondsAt(stretch.startedAt - stallSeconds) + (seconds + lateSeconds) / 2);
		const down = fallSpeed * (seconds + lateSeconds) - stretch.down;
		return { across, up, down, speed, isLow: across < mostAcross / 2 || up < mostUp / 2 };
	}

	pay(stretch: Stretch, { across, up, down, speed }: Balance, stallSeconds: number): Breach | undefined {
		const least = math.min(across, up, down);
		if (least < 0) {
			// What went unread is one step, however it was made.
			const leapt = stretch.longestStep > TELEPORT_STUDS * (this.unreadBefore(stretch) > 0 ? UNREAD_STEPS : 1);
			const kind = leapt ? "Teleport" : least === up ? "Flight" : "Speed";
			return { kind, studs: -least, position: stretch.finish };
		}
		const seconds = stretch.endedAt - math.max(this.paidAt, stretch.startedAt - BUNCHING_SECONDS - stallSeconds);
		this.fallSeconds = stretch.down > stretch.up ? this.fallSecondsAt(stretch.startedAt - stallSeconds) + seconds : 0;
		[this.across, this.up, this.speed, this.paidAt] = [across, up, speed, stretch.endedAt];
	}

	/** After a move by the server, which may have been made in the middle of a fall. */
	refill(now: number): void {
		this.fallSeconds = this.fallSecondsAt(now) + math.min(now - this.paidAt, BUNCHING_SECONDS);
		[this.across, this.up, this.paidAt] = [math.huge, math.huge, now];
	}

	/** After a breach, with enough to walk on and too little to gain by doing it again. */
	restart({ walkSpeed }: Powers, now: number, readsFrom: number): void {
		this.unread = { seconds: readsFrom - now, until: readsFrom };
		const heardAt = (now + readsFrom) / 2;
		const half = (walkSpeed * SPEED_MARGIN * BUNCHING_SECONDS + SLACK_STUDS) / 2;
		[this.across, this.up, this.paidAt, this.fallSeconds] = [half, math.huge, heardAt, 0];
	}

	private unreadBefore({ startedAt }: Stretch): number {
		return startedAt - this.unread.until < SUSPICION_SECONDS ? this.unread.seconds : 0;
	}

	private fallSecondsAt(time: number): number {
		return time - this.paidAt < LANDED_SECONDS ? this.fallSeconds : 0;
	}
}
