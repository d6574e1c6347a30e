import { Players } from "@rbxts/services";
import type { RestingAim } from "../../shared/pose/aim";
import { decodeAimBatch } from "../../shared/wire/aim-message";
import { bodyWithId } from "../network/body-index";
import { Aimer } from "./aimer";

/** The player's own barrel stays on a shot for as long as its beam shows. */
const OWN_LOCK_SECONDS = 0.15;
/** Another's stays until their turn has caught up. That can be late on the server, and then late again on this screen. */
const OTHERS_LOCK_SECONDS = 0.55;

/** By body id, so that an aim waits here for a body that has yet to stream in. */
const othersAims = new Map<number, RestingAim>();
const aimers = new Map<Model, Aimer>();

export function receiveAims(batch: buffer): void {
	for (const { bodyId, aim } of decodeAimBatch(batch) ?? []) {
		if (aim) othersAims.set(bodyId, aim);
		else othersAims.delete(bodyId);
	}
}

/** Brings a body's barrel onto the point that it shoots at, in the next physics step. */
export function showAimAt(body: Model, point: Vector3): void {
	aimerOf(body)?.shootAt(point, body === Players.LocalPlayer.Character ? OWN_LOCK_SECONDS : OTHERS_LOCK_SECONDS);
}

export function aimedMuzzleOf(body: Model): Vector3 | undefined {
	return aimers.get(body)?.aimedMuzzle();
}

/** Poses every body that aims. It belongs in PreSimulation. */
export function poseBodies(seconds: number, ownAim: RestingAim | undefined): void {
	if (!ownAim && othersAims.isEmpty() && aimers.isEmpty()) return;
	const own = Players.LocalPlayer.Character;
	const aims = new Map<Model, RestingAim>();
	for (const [id, aim] of othersAims) {
		const body = bodyWithId(id);
		if (body && body !== own) aims.set(body, aim);
	}
	if (own && ownAim) aims.set(own, ownAim);
	for (const [body] of aims) aimerOf(body);
	for (const [body, aimer] of aimers) if (!aimer.step(seconds, aims.get(body))) aimers.delete(body);
}

function aimerOf(body: Model): Aimer | undefined {
	const humanoid = aimers.has(body) ? undefined : body.FindFirstChildOfClass("Humanoid");
	if (humanoid) aimers.set(body, new Aimer(body, humanoid));
	return aimers.get(body);
}
