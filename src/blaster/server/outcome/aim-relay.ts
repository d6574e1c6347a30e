import { Players, Workspace } from "@rbxts/services";
import { AIM_INTERVAL_SECONDS, aimAt, isSoundAim, RestingAim } from "../../shared/pose/aim";
import { AimMessage, AimRecord, decodeAim, encodeAimBatch } from "../../shared/wire/aim-message";
import type { Remotes } from "../../shared/wire/remotes";
import type { Body } from "../history/body";
import { bodyOf } from "../history/body-registry";
import { AimHistory } from "../history/aim-history";

/** Those whose clients have been heard from, and have been sent every aim. */
const listeners = new Set<Player>();
/** Every body that has an aim history. */
const aiming = new Set<Body>();
/** Only the last word on a body is kept for the next batch, so a flood of them is passed on no faster. */
const pending = new Map<Body, AimMessage>();
let nextBatchAt = 0;

export function listenForAims(remotes: Remotes): void {
	remotes.Aim.OnServerEvent.Connect((player, bytes) => {
		const message = decodeAim(bytes);
		if (!message || !player.Parent) return;
		if (!listeners.has(player)) brief(remotes, player);
		const body = player.Character && bodyOf(player.Character);
		if (body && (message.aim || body.aims || pending.has(body))) setAim(body, message.aim);
	});
	Players.PlayerRemoving.Connect((player) => listeners.delete(player));
}

export function setAim(body: Body, aim: RestingAim | undefined): void {
	pending.set(body, { aim });
}

/** Sends every aim that has changed, in one message for each player. */
export function relayAims(remotes: Remotes, now: number): void {
	if (now < nextBatchAt) return;
	nextBatchAt = now + AIM_INTERVAL_SECONDS;
	for (const body of aiming) {
		if (!isLiving(body) && body.aims!.resting) setAim(body, undefined);
		else if (body.aims!.isSpent(now) && aiming.delete(body)) body.aims = undefined;
	}
	if (pending.isEmpty()) return;

	const records = new Array<AimRecord>();
	let lastChanged: Model | undefined;
	for (const [body, message] of pending) {
		const aim = isLiving(body) ? message.aim : undefined;
		historyOf(body).rest(aim, now);
		records.push({ bodyId: body.id, aim });
		lastChanged = body.model;
	}
	pending.clear();
	const batch = encodeAimBatch(records);
	const alone = records.size() === 1 ? Players.GetPlayerFromCharacter(lastChanged) : undefined;
	for (const player of listeners) if (player !== alone) remotes.Aim.FireClient(player, batch);
}

function brief(remotes: Remotes, player: Player): void {
	listeners.add(player);
	const records = [...aiming].mapFiltered(({ id, aims }) => aims?.resting && { bodyId: id, aim: aims.resting });
	if (!records.isEmpty()) remotes.Aim.FireClient(player, encodeAimBatch(records));
}

/** Screens point the shooter's barrel along its beam, with no message of its own. */
export function noteShotAim(body: Body, endPoint: Vector3): void {
	const aim = body.figure && aimAt(body.figure.root.CFrame, endPoint);
	if (aim && isSoundAim(aim)) historyOf(body).noteShot(aim, Workspace.GetServerTimeNow());
}

function historyOf(body: Body): AimHistory {
	aiming.add(body);
	return (body.aims ??= new AimHistory());
}

export function isLiving({ present, diedAt }: Body): boolean {
	return present && diedAt === undefined;
}
