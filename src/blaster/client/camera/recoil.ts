import { GuiService, Players, Workspace } from "@rbxts/services";
import type { ClientState } from "../state";
import { isStockCamera, pointCamera } from "./stock-camera";

/** Held fire climbs no further than this, unless one shot does. */
const HIGHEST_CLIMB = math.rad(10);
const REST_SECONDS = 0.18;
const RISE_PER_SECOND = 40;
const RETURN_PER_SECOND = 7;
const LEVEL_RADIANS = 1e-4;

/**
 * Lifts the aim after each shot, alike for every player. The camera shows the climb where it may, and the crosshair
 * shows the rest: with reduced motion, under a Scriptable camera, or at the steepest pitch.
 */
export class Recoil {
	// In radians: where the climb is heading, where it is, and how much of it the camera shows.
	private goal = 0;
	private climb = 0;
	private kick = 0;
	private firedAt = 0;
	private character?: Model;

	constructor(private readonly state: ClientState) {
		state.fired.subscribe(() => {
			const recoil = math.rad(state.held()?.stats.Recoil ?? 0);
			if (recoil === 0) return;
			this.goal = math.min(this.goal + recoil, math.max(HIGHEST_CLIMB, recoil));
			this.firedAt = os.clock();
		});
	}

	step(now: number, seconds: number): void {
		const { Character } = Players.LocalPlayer;
		if (this.character !== Character) [this.character, this.goal, this.climb, this.kick] = [Character, 0, 0, 0];
		if (now - this.firedAt > REST_SECONDS) this.goal *= math.exp(-RETURN_PER_SECOND * seconds);
		this.climb = math.lerp(this.goal, this.climb, math.exp(-RISE_PER_SECOND * seconds));
		if (math.max(this.goal, this.climb) < LEVEL_RADIANS) [this.goal, this.climb] = [0, 0];

		if (this.kick !== 0 && !isStockCamera()) this.kick = 0;
		const { climb, kick } = this;
		const mayKick =
			climb > 0 && !GuiService.ReducedMotionEnabled && (kick > 0 || this.state.cameraSubject !== undefined);
		const wanted = mayKick ? climb : 0;
		if (wanted !== kick) {
			const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
			const reached = pointCamera(pitch + wanted - kick, yaw);
			this.kick = wanted > kick ? kick + reached - pitch : wanted;
		}
		this.state.pointerLift = climb - this.kick;
	}
}
