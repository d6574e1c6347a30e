import { GuiService, Players, Workspace } from "@rbxts/services";
import { setPointerLift } from "../aiming/pointer";
import { firedEvent } from "../firing/fired-shot";
import { held } from "../state";
import { isStockCamera, pointCamera } from "./stock-camera";
import { watchedShooter } from "./view";

/** Held fire climbs no further than this, unless one shot does. */
const HIGHEST_CLIMB = math.rad(10);
const REST_SECONDS = 0.18;
const RISE_PER_SECOND = 40;
const RETURN_PER_SECOND = 7;
const LEVEL_RADIANS = 1e-4;

// In radians: where the aim is heading, where it is, and how much of that the camera has taken.
let goal = 0;
let climb = 0;
let kick = 0;
let firedAt = 0;
let character: Model | undefined;

export function startRecoil(): void {
	firedEvent.subscribe(() => {
		const recoil = math.rad(held()?.stats.Recoil ?? 0);
		if (recoil === 0) return;
		goal = math.min(goal + recoil, math.max(HIGHEST_CLIMB, recoil));
		firedAt = os.clock();
	});
}

/**
 * The aim climbs alike for everyone. The camera takes the climb if it may, and the crosshair takes the rest: with
 * reduced motion, under a Scriptable camera, or at the steepest pitch.
 */
export function stepRecoil(seconds: number): void {
	if (character !== Players.LocalPlayer.Character) [goal, climb, kick] = [0, 0, 0];
	character = Players.LocalPlayer.Character;
	if (os.clock() - firedAt > REST_SECONDS) goal *= math.exp(-RETURN_PER_SECOND * seconds);
	climb = math.lerp(goal, climb, math.exp(-RISE_PER_SECOND * seconds));
	if (math.max(goal, climb) < LEVEL_RADIANS) [goal, climb] = [0, 0];

	if (!isStockCamera()) kick = 0;
	const mayKick = climb > 0 && !GuiService.ReducedMotionEnabled && (kick > 0 || watchedShooter() !== undefined);
	const wanted = mayKick ? climb : 0;
	if (wanted !== kick) {
		const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
		const reached = pointCamera(pitch + wanted - kick, yaw);
		kick = wanted > kick ? kick + reached - pitch : wanted;
	}
	setPointerLift(climb - kick);
}
