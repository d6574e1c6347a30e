import { dueAt, reasonToWait } from "../../shared/firing";
import { roundTime } from "../../shared/wire/shot-message";
import type { Pointer } from "../aiming/pointer";
import type { ClientState, HeldBlaster } from "../state";

/** A tap this shortly before the cooldown ends is kept for it, since a finger cannot be timed to the frame. */
const TAP_BUFFER_SECONDS = 0.1;
/** A frame fires every shot that fell due during it, up to this long, so that a low frame rate does not slow a blaster. */
const LONGEST_FRAME_SECONDS = 0.15;

/** A button or finger that is down. It belongs to the tool that was in hand when it went down. */
interface Press {
	readonly source: unknown;
	readonly tool: Tool;
	readonly pointer: () => Pointer;
	/** When it went down, or was last found unable to fire. No shot of it gets an earlier timestamp. */
	waitingSince: number;
	/** For a finger that has lifted: when it stops waiting for the blaster to be ready. */
	expiresAt?: number;
	fired: boolean;
}

/** Turns presses into shots, at the held blaster's pace. Its times are server time. */
export class Trigger {
	/** The newest press aims. When it lifts, an older one that is still down carries on. */
	private presses = new Array<Press>();
	/** A burst runs to its end, aimed by the press that began it, even once that has lifted. */
	private burst?: { readonly press: Press; shotsLeft: number };

	constructor(
		private readonly state: ClientState,
		private readonly refreshHeld: () => void,
		private readonly fireShot: (blaster: HeldBlaster, pointer: Pointer, timestamp: number) => boolean,
	) {}

	pull(source: unknown, pointer: () => Pointer): void {
		this.refreshHeld();
		this.release(source);
		const tool = this.state.held()?.tool;
		if (!tool) return;
		this.presses.push({ source, tool, pointer, waitingSince: this.state.clock.now(), fired: false });
		this.step();
	}

	release(source: unknown): void {
		this.presses = this.presses.filter((press) => press.source !== source);
	}

	/** Releases a finger's press. If that has not fired yet, it still may, for a moment. */
	releaseTap(source: unknown): void {
		const expiresAt = this.state.clock.now() + TAP_BUFFER_SECONDS;
		for (const press of this.presses) if (press.source === source) press.expiresAt = expiresAt;
	}

	releaseAll(): void {
		[this.presses, this.burst] = [[], undefined];
	}

	isPulledBy(source: unknown): boolean {
		return this.presses.some((press) => press.source === source && press.tool === this.state.held()?.tool);
	}

	pointer(): Pointer | undefined {
		return this.presses[this.presses.size() - 1]?.pointer();
	}

	/** Fires if a press is down and the blaster is ready. */
	step(): void {
		if (this.presses.isEmpty() && !this.burst) return;
		const [blaster, now] = [this.state.held(), this.state.clock.now()];
		this.presses = this.presses.filter(
			({ tool, expiresAt, fired }) =>
				tool === blaster?.tool && (expiresAt === undefined || (!fired && now <= expiresAt)),
		);
		const press: Press | undefined = this.presses[this.presses.size() - 1];
		if (this.burst?.press.tool !== blaster?.tool) this.burst = undefined;
		if (!blaster) return;
		while (this.finishBurst(blaster, now) && press && wantsShot(blaster, press) && this.fire(blaster, press, now)) {
			press.fired = true;
			this.burst = { press, shotsLeft: this.state.arsenal.get(blaster.tool, blaster.stats).burstLeft };
		}
		for (const waiting of this.presses) waiting.waitingSince = now;
	}

	/** Fires what is due of a burst, and gives whether that is over. A reload or a disabled Tool ends it early. */
	private finishBurst(blaster: HeldBlaster, now: number): boolean {
		const { tool, stats } = blaster;
		while (this.burst && this.burst.shotsLeft > 0) {
			if (reasonToWait(this.state.arsenal.get(tool, stats), stats, now) === "TooFast") return false;
			this.burst.shotsLeft -= 1;
			if (!this.fire(blaster, this.burst.press, now)) break;
		}
		this.burst = undefined;
		return true;
	}

	private fire(blaster: HeldBlaster, press: Press, now: number): boolean {
		const { tool, stats } = blaster;
		const firing = this.state.arsenal.get(tool, stats);
		if (!tool.Enabled || reasonToWait(firing, stats, now) !== undefined) return false;
		const timestamp = math.max(dueAt(firing, stats), firing.loadedAt, press.waitingSince, now - LONGEST_FRAME_SECONDS);
		return this.fireShot(blaster, press.pointer(), roundTime(timestamp));
	}
}

function wantsShot({ stats }: HeldBlaster, { fired, expiresAt }: Press): boolean {
	return !fired || (stats.Automatic && expiresAt === undefined);
}
