import { afterReload, dueAt, reasonToWait } from "../../shared/firing";
import { roundTime } from "../../shared/wire/shot-message";
import type { Pointer } from "../aiming/pointer";
import { now } from "../network/clock";
import { sendReload } from "../network/shot-sender";
import { arsenal, Held, held } from "../state";
import { fireShot } from "./fire-shot";
import { refreshHeld } from "./held-blaster";

/** A tap this shortly before the cooldown ends is kept for it, since a finger cannot be timed to the frame. */
const TAP_PATIENCE_SECONDS = 0.1;
/** A frame fires every shot that fell due during it, so that a low frame rate does not slow the blaster, up to this. */
const LONGEST_FRAME_SECONDS = 0.15;

/** A button or finger that is down. It belongs to the tool that was in hand when it went down. */
interface Press {
	readonly source: unknown;
	readonly tool: Tool;
	readonly pointer: () => Pointer;
	/** When it went down, or was last found unable to fire. No shot is dated earlier. */
	idleUntil: number;
	/** For a finger that has lifted: when it stops waiting for the blaster to be ready. */
	expiresAt?: number;
	fired: boolean;
}

/** The newest press aims; when it lifts, an older one that is still down carries on. */
let presses = new Array<Press>();
/** A burst runs to its end, aimed by the press that began it, even once that has lifted. */
let burst: { readonly press: Press; shotsLeft: number } | undefined;

export function pullTrigger(source: unknown, pointer: () => Pointer): void {
	refreshHeld();
	releaseTrigger(source);
	const tool = held()?.tool;
	if (!tool) return;
	presses.push({ source, tool, pointer, idleUntil: now(), fired: false });
	stepTrigger();
}

/** Releases a finger's press. If it has not fired yet, it still may, for a moment. */
export function liftFinger(source: InputObject): void {
	for (const press of presses) if (press.source === source) press.expiresAt = now() + TAP_PATIENCE_SECONDS;
}

export function releaseTrigger(source: unknown): void {
	presses = presses.filter((press) => press.source !== source);
}

export function releaseAllTriggers(): void {
	presses = [];
	burst = undefined;
}

export function activePointer(): Pointer | undefined {
	return presses[presses.size() - 1]?.pointer();
}

/** Fires if a press is down and the blaster is ready. */
export function stepTrigger(): void {
	if (presses.isEmpty() && !burst) return;
	const blaster = held();
	presses = presses.filter(
		({ tool, expiresAt, fired }) =>
			tool === blaster?.tool && (expiresAt === undefined || (!fired && now() <= expiresAt)),
	);
	const press: Press | undefined = presses[presses.size() - 1];
	if (burst?.press.tool !== blaster?.tool) burst = undefined;
	if (!blaster) return;
	while (finishBurst(blaster) && press && wantsShot(blaster, press) && fire(blaster, press)) {
		press.fired = true;
		burst = { press, shotsLeft: arsenal.get(blaster.tool, blaster.stats).burstLeft };
	}
	for (const waiting of presses) waiting.idleUntil = now();
}

export function reload(): void {
	refreshHeld();
	const blaster = held();
	if (!blaster) return;
	const time = now();
	const state = arsenal.get(blaster.tool, blaster.stats);
	if (afterReload(state, blaster.stats, time) !== state) sendReload(blaster, time);
}

function wantsShot({ stats }: Held, { fired, expiresAt }: Press): boolean {
	return !fired || (stats.Automatic && expiresAt === undefined);
}

/** Fires what is due of a burst, and gives whether that is over. Anything but its own pace, such as a reload, ends it. */
function finishBurst(blaster: Held): boolean {
	const { tool, stats } = blaster;
	while (burst && burst.shotsLeft > 0) {
		if (reasonToWait(arsenal.get(tool, stats), stats, now()) === "TooFast") return false;
		burst.shotsLeft -= 1;
		if (!fire(blaster, burst.press)) break;
	}
	burst = undefined;
	return true;
}

function fire(blaster: Held, press: Press): boolean {
	const { tool, stats } = blaster;
	const state = arsenal.get(tool, stats);
	if (!tool.Enabled || reasonToWait(state, stats, now()) !== undefined) return false;
	const time = math.max(dueAt(state, stats), state.loadedAt, press.idleUntil, now() - LONGEST_FRAME_SECONDS);
	return fireShot(blaster, press.pointer(), roundTime(time));
}
