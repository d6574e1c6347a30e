import { Players } from "@rbxts/services";
import { bodyIdOf } from "../../shared/bodies";
import { createEvent } from "../../shared/event";
import { afterReload, afterShot, FiringState } from "../../shared/firing";
import { isRefusal, Verdict } from "../../shared/verdicts";
import type { Remotes } from "../../shared/wire/remotes";
import { encodeAction, SEQUENCE_WRAP, toolKeyOf } from "../../shared/wire/shot-message";
import { decodeVerdict } from "../../shared/wire/verdict-message";
import { adjustClock, clockOffset } from "./clock";
import { FiredShot } from "../firing/fired-shot";
import { arsenal, Held } from "../state";

/** An action older than this is forgotten: the server answers nothing that it drops in a flood. */
const REMEMBERED_SECONDS = 5;

/** The server's answer to one of this player's shots. */
export interface ShotResult {
	readonly shot: FiredShot;
	readonly verdict: Verdict;
	readonly refused: boolean;
	readonly damage: number;
	readonly tagged: boolean;
	/** Whether the server took it for a head shot. One that it doubts is a body hit. */
	readonly headShot: boolean;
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

export function sendShot(blaster: Held, shot: FiredShot): void {
	const { origin, direction, time, headShot, hit } = shot;
	const targetId = hit?.body && bodyIdOf(hit.body);
	const toolKey = toolKeyOf(blaster.tool);
	remember({ blaster, time, clockOffset: clockOffset(), shot });
	remote.FireServer(
		encodeAction({ kind: "Shot", sequence: shot.sequence, toolKey, time, origin, direction, targetId, headShot }),
	);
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
	arsenal.set(tool, stats, (shot ? afterShot : afterReload)(arsenal.get(tool, stats), stats, time));
}

function receiveVerdict(bytes: buffer): void {
	const message = decodeVerdict(bytes);
	const action = message && recent.find(({ shot, answered }) => !answered && shot?.sequence === message.sequence);
	if (!message || !action) return;
	action.answered = true;
	const { verdict, damage, tagged, headShot, correction } = message;
	adjustClock(verdict, correction?.age ?? 0, action.clockOffset);
	if (correction) correct(action, correction);
	verdictEvent.emit({ shot: action.shot!, verdict, refused: isRefusal(verdict), damage, tagged, headShot });
}

/** Takes the server's state as of a refused shot, and applies again what this tool has done since. */
function correct(refused: Action, { rounds, readyAt, loadedAt }: FiringState): void {
	const { tool, stats, character } = refused.blaster;
	if (character !== Players.LocalPlayer.Character) return;
	const predictedReadyAt = arsenal.get(tool, stats).readyAt;
	arsenal.set(tool, stats, { rounds, readyAt: refused.time + readyAt, loadedAt: refused.time + loadedAt });
	for (const action of recent) {
		if (action.time > refused.time && action.blaster.tool === tool) predict(action);
	}
	// A refusal never shortens the cooldown that the player is already in.
	const state = arsenal.get(tool, stats);
	arsenal.set(tool, stats, { ...state, readyAt: math.max(state.readyAt, predictedReadyAt) });
}
