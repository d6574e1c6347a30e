import { Players } from "@rbxts/services";
import { bodyIdOf } from "../../shared/bodies";
import { createEvent } from "../../util/event";
import { afterReload, afterShot } from "../../shared/firing";
import type { Trace } from "../../shared/trace";
import { isRefusal, Verdict } from "../../shared/verdicts";
import type { Remotes } from "../../shared/wire/remotes";
import { encodeAction, NumberedClaim, SEQUENCE_WRAP, toolKeyOf } from "../../shared/wire/shot-message";
import { Correction, decodeVerdict, Strike } from "../../shared/wire/verdict-message";
import { adjustClock, clockOffset } from "./clock";
import { FiredShot } from "../firing/fired-shot";
import { arsenal, Held } from "../state";

/** An action older than this is forgotten: the server answers nothing that it drops in a flood. */
const REMEMBERED_SECONDS = 5;

/** What a shot did to one body. */
export interface TargetResult {
	readonly target: Model;
	/** Where the first of the rays met it. */
	readonly position: Vector3;
	readonly verdict: Verdict;
	readonly damage: number;
	readonly tagged: boolean;
	readonly headShot: boolean;
}

/** The server's answer to one of this player's shots. If that met several bodies, it tells of the one that fared worst. */
export interface ShotResult {
	readonly shot: FiredShot;
	readonly verdict: Verdict;
	readonly refused: boolean;
	readonly damage: number;
	readonly tagged: boolean;
	/** Whether the server took it for a head shot. One that it doubts is a body hit. */
	readonly headShot: boolean;
	/** Every living body that the server found the shot to meet. */
	readonly targets: readonly TargetResult[];
}

/** A shot, or else a reload. */
interface Action {
	readonly blaster: Held;
	readonly time: number;
	readonly clockOffset: number;
	readonly shot?: FiredShot;
	answered?: boolean;
}

export const verdictEvent = createEvent<ShotResult>();
const recent = new Array<Action>();
let remote: Remotes["Shot"];
let sequence = 0;

export function connectShotSender(remotes: Remotes): void {
	remote = remotes.Shot;
	remote.OnClientEvent.Connect(receiveVerdict);
}

export function nextSequence(): number {
	sequence = (sequence + 1) % SEQUENCE_WRAP;
	return sequence;
}

/** `aim` is the direction before any spread. */
export function sendShot(blaster: Held, shot: FiredShot, aim: Vector3): void {
	const { sequence, origin, time, headShot, rays } = shot;
	const moreClaims = rays.mapFiltered((trace, ray): NumberedClaim | undefined => {
		const targetId = targetIdOf(trace);
		return ray > 0 && targetId !== undefined ? { ray, targetId, headShot: trace.headShot } : undefined;
	});
	const action = { kind: "Shot", sequence, toolKey: toolKeyOf(blaster.tool), time } as const;
	remember({ blaster, time, clockOffset: clockOffset(), shot });
	remote.FireServer(
		encodeAction({ ...action, origin, direction: aim, targetId: targetIdOf(shot), headShot, moreClaims }),
	);
}

function targetIdOf({ hit }: Trace): number | undefined {
	return hit?.body && bodyIdOf(hit.body);
}

export function sendReload(blaster: Held, time: number): void {
	remember({ blaster, time, clockOffset: clockOffset() });
	remote.FireServer(encodeAction({ kind: "Reload", sequence, toolKey: toolKeyOf(blaster.tool), time }));
}

function remember(action: Action): void {
	while (!recent.isEmpty() && action.time - recent[0].time > REMEMBERED_SECONDS) recent.shift();
	recent.push(action);
	predict(action);
}

function predict({ blaster: { tool, stats }, time, shot }: Action): void {
	arsenal.set(tool, (shot ? afterShot : afterReload)(arsenal.get(tool, stats), stats, time));
}

function receiveVerdict(bytes: buffer): void {
	const message = decodeVerdict(bytes);
	const action = message && recent.find(({ shot, answered }) => !answered && shot?.sequence === message.sequence);
	if (!message || !action) return;
	action.answered = true;
	const { strikes, correction } = message;
	const { verdict, damage, tagged, headShot } = strikes[0];
	adjustClock(verdict, correction?.age ?? 0, action.clockOffset);
	if (correction) correct(action, correction);
	const shot = action.shot!;
	const targets = strikes.mapFiltered((strike) => resultFor(shot, strike));
	verdictEvent.emit({ shot, verdict, refused: isRefusal(verdict), damage, tagged, headShot, targets });
}

function resultFor({ rays }: FiredShot, { ray, verdict, damage, tagged, headShot }: Strike): TargetResult | undefined {
	const hit = rays[ray]?.hit;
	if (!hit?.body || isRefusal(verdict) || verdict === "Miss" || verdict === "TargetGone") return undefined;
	return { target: hit.body, position: hit.position, verdict, damage, tagged, headShot };
}

/** Takes the server's state as of one shot, and applies again what its tool has done since. */
function correct(answered: Action, correction: Correction): void {
	const { time, blaster } = answered;
	const { tool, stats, character } = blaster;
	if (character !== Players.LocalPlayer.Character) return;
	const predictedReadyAt = arsenal.get(tool, stats).readyAt;
	arsenal.set(tool, { ...correction, readyAt: time + correction.readyAt, loadedAt: time + correction.loadedAt });
	for (const index of $range(recent.indexOf(answered) + 1, recent.size() - 1)) {
		if (recent[index].blaster.tool === tool) predict(recent[index]);
	}
	// A correction never shortens the cooldown that the player is already in.
	const state = arsenal.get(tool, stats);
	arsenal.set(tool, { ...state, readyAt: math.max(state.readyAt, predictedReadyAt) });
}
