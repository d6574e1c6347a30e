import { Workspace } from "@rbxts/services";
import { aimAt, isSoundAim, LEVEL_AIM, restingAim, RestingAim } from "../../shared/pose/aim";
import { isPinned } from "../../shared/pose/freedom";
import { aimAlong } from "../aiming/aim";
import { centrePointer, mousePointer } from "../aiming/pointer";
import { getStatus } from "../firing/status";
import { aimsAtCentre, device, Held, held } from "../state";
import { FACING_SECONDS, turnsWithCamera } from "./turning";

/** Finding what is under the pointer takes three rays, so it is done this seldom, and only when the pointer has moved. */
const CAST_INTERVAL_SECONDS = 0.065;
const FAR_STUDS = 1000;
const RELOADING_AIM = { ...LEVEL_AIM, pitch: math.rad(-50) };

let lastShot: { readonly point: Vector3; readonly at: number } | undefined;
let lastCast: { readonly ray: Ray; readonly point?: Vector3; readonly at: number } | undefined;

export function noteOwnShot(point: Vector3): void {
	lastShot = { point, at: os.clock() };
	lastCast = { ray: pointerRay(), ...lastShot };
}

/** Where the player aims between shots, if they hold a blaster and point it anywhere. */
export function ownAim(): RestingAim | undefined {
	const blaster = held();
	if (!blaster) return undefined;
	if (getStatus()?.reloading) return restingAim(RELOADING_AIM, pinnedNow(blaster));
	return ownAimAt(blaster, pointedAt(blaster));
}

export function ownAimAt(blaster: Held, point: Vector3 | undefined): RestingAim | undefined {
	const root = blaster.character.FindFirstChildOfClass("Humanoid")?.RootPart;
	const aim = root && point && aimAt(root.CFrame, point);
	const pinned = pinnedNow(blaster);
	if (aim && isSoundAim(aim)) return restingAim(aim, pinned);
	// Other screens have to know of a pinned body before its first shot.
	return pinned ? restingAim(LEVEL_AIM, true) : undefined;
}

function pointerRay(): Ray {
	return (device() === "Mouse" ? mousePointer() : centrePointer()).ray;
}

function pinnedNow({ character }: Held): boolean {
	const humanoid = character.FindFirstChildOfClass("Humanoid");
	return humanoid !== undefined && isPinned(humanoid);
}

function pointedAt(blaster: Held): Vector3 | undefined {
	const byFinger = device() === "Touch" && !aimsAtCentre();
	if (byFinger && lastShot && os.clock() - lastShot.at < FACING_SECONDS) return lastShot.point;
	if (turnsWithCamera()) {
		const view = Workspace.CurrentCamera!.CFrame;
		return view.Position.add(view.LookVector.mul(FAR_STUDS));
	}
	if (byFinger) return undefined;

	if (lastCast && os.clock() - lastCast.at < CAST_INTERVAL_SECONDS) return lastCast.point;
	const ray = pointerRay();
	const unmoved = lastCast?.ray.Origin.FuzzyEq(ray.Origin) && lastCast.ray.Direction.FuzzyEq(ray.Direction);
	if (!unmoved) lastCast = { ray, point: aimAlong(blaster, ray)?.point, at: os.clock() };
	return lastCast!.point;
}
