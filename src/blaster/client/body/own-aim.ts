import { Workspace } from "@rbxts/services";
import { aimAt, isFiniteAim, LEVEL_AIM, restingAim, RestingAim } from "../../shared/pose/aim";
import { isPinned } from "../../shared/pose/freedom";
import { centrePointer, mousePointer, Pointer } from "../aiming/pointer";
import type { Targeting } from "../aiming/targeting";
import type { ClientState } from "../state";
import { FACING_SECONDS, turnsWithCamera } from "./turning";

/** Finding what is under the pointer takes three rays, so it is done this seldom, and only when the pointer has moved. */
const CAST_INTERVAL_SECONDS = 0.065;
const FAR_STUDS = 1000;
const RELOADING_AIM = { ...LEVEL_AIM, pitch: math.rad(-50) };

/** Works out where the player's own body aims between shots. */
export class OwnAim {
	private lastShot?: { readonly point: Vector3; readonly at: number };
	private lastCast?: { readonly ray: Ray; readonly point?: Vector3; readonly at: number };

	constructor(
		private readonly state: ClientState,
		private readonly targeting: Targeting,
	) {}

	/** Gives the aim that other screens will take from this shot's beam. */
	noteShot(point: Vector3, now: number): RestingAim | undefined {
		this.lastShot = { point, at: now };
		this.lastCast = { ray: this.pointer().ray, point, at: now };
		return this.aimToward(point);
	}

	current(now: number): RestingAim | undefined {
		const status = this.state.status();
		if (!status?.reloading) return status && this.aimToward(this.pointedAt(now));
		const humanoid = this.humanoid();
		return restingAim(RELOADING_AIM, humanoid !== undefined && isPinned(humanoid));
	}

	private aimToward(point: Vector3 | undefined): RestingAim | undefined {
		const humanoid = this.humanoid();
		const aim = humanoid?.RootPart && point && aimAt(humanoid.RootPart.CFrame, point);
		const pinned = humanoid !== undefined && isPinned(humanoid);
		if (aim && isFiniteAim(aim)) return restingAim(aim, pinned);
		// Other screens must learn that a body is pinned before its first shot, or they would twist it.
		return pinned ? restingAim(LEVEL_AIM, true) : undefined;
	}

	private pointedAt(now: number): Vector3 | undefined {
		const { state, lastShot, lastCast } = this;
		const byFinger = state.device() === "Touch" && !state.aimsAtCentre();
		if (byFinger && lastShot && now - lastShot.at < FACING_SECONDS) return lastShot.point;
		if (turnsWithCamera()) return Workspace.CurrentCamera!.CFrame.mul(new Vector3(0, 0, -FAR_STUDS));
		if (byFinger) return undefined;

		if (lastCast && now - lastCast.at < CAST_INTERVAL_SECONDS) return lastCast.point;
		const pointer = this.pointer();
		const { ray } = pointer;
		if (lastCast?.ray.Origin.FuzzyEq(ray.Origin) && lastCast.ray.Direction.FuzzyEq(ray.Direction))
			return lastCast.point;
		this.lastCast = { ray, point: this.targeting.poll(pointer, now)?.point, at: now };
		return this.lastCast.point;
	}

	private pointer(): Pointer {
		return this.state.device() === "Mouse" ? mousePointer(this.state) : centrePointer(this.state, false);
	}

	private humanoid(): Humanoid | undefined {
		return this.state.held()?.character.FindFirstChildOfClass("Humanoid");
	}
}
