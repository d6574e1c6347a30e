import { PULSE_INTERVAL_SECONDS } from "../../shared/movement";

/** A client that has sent nothing for this long has missed a pulse, with room for jitter. */
const SILENT_SECONDS = PULSE_INTERVAL_SECONDS + 0.2;
/** A client can fake a stall by keeping quiet, so it has only this much silence to spend. */
const SILENCE_BUDGET_SECONDS = 5;
/** No more than this is made up for at once. */
const LONGEST_STALL_SECONDS = 3;
/** The movement that a stall held back arrives within this long of its messages. */
const BACKLOG_SECONDS = 1;
/** Longer than anything that a stall can prolong. */
const REMEMBERED_SECONDS = 10;

/**
 * Finds one player's stalls: times in which their client says nothing and their character stands still. Silence is paid
 * for from a budget, which a client earns back second for second by being heard. A silence that overdraws it is no stall.
 */
export class Stalls {
	/** When the character last did more than creep. */
	movedAt: number;
	private budgetSeconds = SILENCE_BUDGET_SECONDS;
	private lastSilenceSeconds = 0;
	private lastSilenceEndedAt = 0;
	private readonly ended = new Array<{ readonly seconds: number; readonly endedAt: number }>();

	constructor(private heardAt: number) {
		this.movedAt = heardAt;
	}

	/** A client sends no pulses while the movement guard is off, so its silence until now means nothing. */
	restart(now: number): void {
		[this.heardAt, this.movedAt, this.budgetSeconds] = [now, now, SILENCE_BUDGET_SECONDS];
		this.lastSilenceSeconds = 0;
	}

	noteMessage(now: number): void {
		const seconds = now - this.heardAt;
		const wasSilent = seconds > SILENT_SECONDS;
		if (wasSilent) [this.lastSilenceSeconds, this.lastSilenceEndedAt] = [this.silenceAt(now), now];
		this.budgetSeconds = math.clamp(this.budgetSeconds + (wasSilent ? -seconds : seconds), 0, SILENCE_BUDGET_SECONDS);
		this.heardAt = now;
	}

	/** The character has moved, last at `movedAt`, after standing still for `pauseSeconds`. */
	noteMovement(movedAt: number, pauseSeconds: number, now: number): void {
		const { ended } = this;
		const seconds = math.min(pauseSeconds, this.silenceAt(now));
		this.movedAt = movedAt;
		if (seconds > SILENT_SECONDS / 2) ended.push({ seconds, endedAt: now });
		while (ended[0] !== undefined && now - ended[0].endedAt > REMEMBERED_SECONDS) ended.shift();
	}

	/** The length of the stalls that have ended after a time, or are still under way. */
	secondsSince(time: number, now: number): number {
		let seconds = now - this.movedAt > SILENT_SECONDS / 2 ? math.min(now - this.movedAt, this.silenceAt(now)) : 0;
		for (const stall of this.ended) if (stall.endedAt > time) seconds += stall.seconds;
		return math.min(seconds, LONGEST_STALL_SECONDS);
	}

	/** The silence under way, and the one before it if its movement may still be arriving. */
	private silenceAt(now: number): number {
		const seconds = now - this.heardAt > SILENT_SECONDS ? now - this.heardAt : 0;
		if (seconds > this.budgetSeconds) return 0;
		return seconds + (now - seconds - this.lastSilenceEndedAt < BACKLOG_SECONDS ? this.lastSilenceSeconds : 0);
	}
}
