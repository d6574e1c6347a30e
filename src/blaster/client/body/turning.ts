import { Workspace } from "@rbxts/services";
import { headingTo, HORIZONTAL } from "../../shared/geometry";
import { hasServerAuthority, isHeldFast, isPinned } from "../../shared/pose/freedom";
import { UNTWISTED_YAW } from "../../shared/pose/pose";
import type { ClientState } from "../state";

/** How long after a shot the body still faces it. */
export const FACING_SECONDS = 0.8;
const FACED_RADIANS = 1e-3;

/** Turns the player's body to its shots, or with the camera. It never changes AutoRotate, which belongs to the game. */
export class BodyTurning {
	private facing?: { readonly character: Model; readonly direction: Vector3; readonly until: number };
	/** Whether it was this, and not Roblox's first person or shift lock, that tied the body to the camera. */
	private tied = false;

	constructor(private readonly state: ClientState) {}

	/** A body that already follows the camera is not turned for a shot that its arm can reach. */
	turnToShot(character: Model, point: Vector3, now: number): void {
		const root = turnableRoot(character);
		const direction = root && headingTo(root.Position, point);
		if (!direction) return;
		const offCentre = math.abs(yawBetween(Workspace.CurrentCamera!.CFrame.LookVector, direction));
		const needless = this.state.activeView() !== "Classic" && offCentre <= UNTWISTED_YAW;
		this.facing = needless ? undefined : { character, direction, until: now + FACING_SECONDS };
		this.step(now);
	}

	step(now: number): void {
		const character = this.state.held()?.character;
		if (this.facing && (this.facing.character !== character || now > this.facing.until)) this.facing = undefined;
		const { facing } = this;
		this.tieToCamera(character !== undefined && this.state.activeView() !== "Classic" && !facing);
		const root = facing && !turnsWithCamera() ? turnableRoot(facing.character) : undefined;
		if (!root) return;

		const frame = root.CFrame;
		const angle = yawBetween(frame.LookVector, facing!.direction);
		if (!(math.abs(angle) > FACED_RADIANS)) return;
		root.CFrame = CFrame.Angles(0, angle, 0).mul(frame.Rotation).add(frame.Position);
		root.AssemblyAngularVelocity = root.AssemblyAngularVelocity.mul(HORIZONTAL);
	}

	/** This needs no check for a seat or for AutoRotate, since Roblox ignores the setting for such a body. */
	private tieToCamera(wanted: boolean): void {
		if (wanted ? turnsWithCamera() : !this.tied) return;
		this.tied = wanted;
		const { CameraRelative, MovementRelative } = Enum.RotationType;
		UserSettings().GetService("UserGameSettings").RotationType = wanted ? CameraRelative : MovementRelative;
	}
}

export function turnsWithCamera(): boolean {
	return UserSettings().GetService("UserGameSettings").RotationType === Enum.RotationType.CameraRelative;
}

/** In any other state, such as climbing, swimming or lying limp, the engine decides which way the root points. */
export function isUpright({ Name }: Enum.HumanoidStateType): boolean {
	return Name === "Running" || Name === "Jumping" || Name === "Freefall" || Name === "Landed";
}

function turnableRoot(character: Model): BasePart | undefined {
	const humanoid = character.FindFirstChildOfClass("Humanoid");
	const root = humanoid?.RootPart;
	if (!humanoid || !root || isPinned(humanoid) || hasServerAuthority(humanoid)) return undefined;
	return isUpright(humanoid.GetState()) && !isHeldFast(root, character) ? root : undefined;
}

function yawBetween(from: Vector3, to: Vector3): number {
	return math.atan2(from.Z * to.X - from.X * to.Z, from.X * to.X + from.Z * to.Z);
}
