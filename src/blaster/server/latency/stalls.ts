/** A client that has sent nothing for this long has missed a pulse. */
const SILENT_SECONDS = 0.45;
const LONGEST_STALL_SECONDS = 3;
/** The movement that a stall held back arrives within this long of its messages. */
const BACKLOG_SECONDS = 1;
const REMEMBERED_SECONDS = 10;

/** A stall is a time in which a client says nothing and its character stands still. Neither will do alone. */
export class Stalls {
	private silenceSeconds = 0;
	private silenceEndedAt = 0;
	private readonly ended = new Array<{ readonly seconds: number; readonly at: number }>();
	/** When the character last did more than creep. */
	movedAt: number;

	constructor(private heardAt: number) {
		this.movedAt = heardAt;
	}

	/** A client sends no pulses while the movement guard is off, so its silence until now was no stall. */
	restart(now: number): void {
		[this.heardAt, this.movedAt, this.silenceSeconds] = [now, now, 0];
	}

	noteMessage(now: number): void {
		if (now - this.heardAt > SILENT_SECONDS) {
			this.silenceSeconds = this.silenceAt(now);
			this.silenceEndedAt = now;
		}
		this.heardAt = now;
	}

	noteMovement({ briskAt, longestPause }: { briskAt: number; longestPause: number }, now: number): void {
		const { ended } = this;
		const seconds = math.min(longestPause, this.silenceAt(now));
		this.movedAt = briskAt;
		if (seconds > SILENT_SECONDS / 2) ended.push({ seconds, at: now });
		while (ended[0] !== undefined && now - ended[0].at > REMEMBERED_SECONDS) ended.shift();
	}

	isUnderWay(now: number): boolean {
		return now - math.max(this.heardAt, this.movedAt) > SILENT_SECONDS;
	}

	/** The length of the stalls that have ended after a time, or are still under way. */
	secondsSince(time: number, now: number): number {
		let seconds = now - this.movedAt > SILENT_SECONDS / 2 ? math.min(now - this.movedAt, this.silenceAt(now)) : 0;
		for (const stall of this.ended) if (stall.at > time) seconds += stall.seconds;
		return math.min(seconds, LONGEST_STALL_SECONDS);
	}

	private silenceAt(now: number): number {
		const present = now - this.heardAt > SILENT_SECONDS ? now - this.heardAt : 0;
		return present + (now - present - this.silenceEndedAt < BACKLOG_SECONDS ? this.silenceSeconds : 0);
	}
}
