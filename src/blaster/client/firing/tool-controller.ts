import { afterReload, reasonToWait } from "../../shared/firing";
import { traceRays, traceShot } from "../../shared/trace";
import { roundTime } from "../../shared/wire/shot-message";
import { aimWith } from "../aiming/aim";
import { now } from "../network/clock";
import { showShot } from "../effects/shot-effects";
import { refreshHeld } from "./held-blaster";
import type { Pointer } from "../aiming/pointer";
import { nextSequence, sendReload, sendShot } from "../network/shot-sender";
import { firedEvent, takingAimEvent } from "./fired-shot";
import { arsenal, Held, held } from "../state";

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
}

export function activePointer(): Pointer | undefined {
	return presses[presses.size() - 1]?.pointer();
}

/** Fires if a press is down and the blaster is ready. */
export function stepTrigger(): void {
	if (presses.isEmpty()) return;
	const blaster = held();
	presses = presses.filter(
		({ tool, expiresAt, fired }) =>
			tool === blaster?.tool && (expiresAt === undefined || (!fired && now() <= expiresAt)),
	);
	const press: Press | undefined = presses[presses.size() - 1];
	if (!blaster || !press) return;
	const repeats = blaster.stats.Automatic && press.expiresAt === undefined;
	while ((repeats || !press.fired) && fire(blaster, press)) press.fired = true;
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

function fire(blaster: Held, press: Press): boolean {
	const { tool, stats } = blaster;
	const state = arsenal.get(tool, stats);
	if (!tool.Enabled || reasonToWait(state, now()) !== undefined) return false;
	const time = roundTime(math.max(state.readyAt, state.loadedAt, press.idleUntil, now() - LONGEST_FRAME_SECONDS));
	const pointer = press.pointer();
	const aim = aimWith(blaster, pointer);
	if (!aim) return false;

	takingAimEvent.emit(aim.point);
	const trace = traceShot(blaster.character, tool, aim.point, stats.Range) ?? aim.trace;
	const rays = traceRays(blaster.character, trace, stats, 0);
	const shot = table.freeze({
		...rays[0],
		rays,
		sequence: nextSequence(),
		tool,
		time,
		screenPoint: pointer.point,
		aimPoint: aim.point,
	});
	sendShot(blaster, shot);
	const ends = rays.map(({ endPoint, hit }) => ({ endPoint, struck: hit !== undefined }));
	showShot({ shooter: blaster.character, tool, rays: ends, own: true });
	firedEvent.emit(shot);
	return true;
}
