import { Workspace } from "@rbxts/services";
import { hasServerAuthority, isHeldFast, isPinned } from "../../shared/pose/freedom";
import { UNTWISTED_YAW } from "../../shared/pose/pose";
import { bodyFollowsCamera, held } from "../state";

// AutoRotate is never changed here. It stays the game's own switch, which can be read at any moment.

/** How long after a shot the body still faces it. */
export const FACING_SECONDS = 0.8;
const FLAT = new Vector3(1, 0, 1);
/** What is this near to straight above or below the body lies in no direction. */
const OVERHEAD_STUDS = 0.5;
const FACED_RADIANS = 1e-3;
/** In any other state, such as climbing, swimming or lying limp, the way that the root points is the engine's affair. */
const UPRIGHT_STATES = new Set<Enum.HumanoidStateType>([
	Enum.HumanoidStateType.Running,
	Enum.HumanoidStateType.Jumping,
	Enum.HumanoidStateType.Freefall,
	Enum.HumanoidStateType.Landed,
]);

let facing: { readonly character: Model; readonly direction: Vector3; readonly until: number } | undefined;
/** Whether it was this module, and not Roblox's first person or shift lock, that tied the body to the camera. */
let tied = false;

export function turnsWithCamera(): boolean {
	return gameSettings().RotationType === Enum.RotationType.CameraRelative;
}

/** Turns the character at once. One that looks where the camera does leaves a shot near the middle to its arm. */
export function turnToShot(character: Model, point: Vector3): void {
	const direction = turnableRoot(character)?.Position.sub(point).mul(FLAT).mul(-1);
	if (!direction || !(direction.Magnitude > OVERHEAD_STUDS)) return;
	const offCentre = math.abs(yawBetween(Workspace.CurrentCamera!.CFrame.LookVector, direction));
	const needless = bodyFollowsCamera() && offCentre <= UNTWISTED_YAW;
	facing = needless ? undefined : { character, direction, until: os.clock() + FACING_SECONDS };
	stepTurning();
}

/** Runs after physics, which turns a walking body the way that it walks, and again before drawing. */
export function stepTurning(): void {
	const character = held()?.character;
	if (facing && (facing.character !== character || os.clock() > facing.until)) facing = undefined;
	tieToCamera(character !== undefined && bodyFollowsCamera() && !facing);
	const root = facing && !turnsWithCamera() ? turnableRoot(facing.character) : undefined;
	if (!root) return;

	const frame = root.CFrame;
	const angle = yawBetween(frame.LookVector, facing!.direction);
	if (!(math.abs(angle) > FACED_RADIANS)) return;
	root.CFrame = CFrame.Angles(0, angle, 0).mul(frame.Rotation).add(frame.Position);
	root.AssemblyAngularVelocity = root.AssemblyAngularVelocity.mul(FLAT);
}

/** Roblox itself leaves a seated body, or one with AutoRotate off, unturned by this. */
function tieToCamera(wanted: boolean): void {
	if (wanted ? turnsWithCamera() : !tied) return;
	tied = wanted;
	gameSettings().RotationType = wanted ? Enum.RotationType.CameraRelative : Enum.RotationType.MovementRelative;
}

function turnableRoot(character: Model): BasePart | undefined {
	const humanoid = character.FindFirstChildOfClass("Humanoid");
	const root = humanoid?.RootPart;
	if (!humanoid || !root || isPinned(humanoid) || hasServerAuthority(humanoid)) return undefined;
	return UPRIGHT_STATES.has(humanoid.GetState()) && !isHeldFast(root, character) ? root : undefined;
}

function yawBetween(from: Vector3, to: Vector3): number {
	return math.atan2(from.Z * to.X - from.X * to.Z, from.X * to.X + from.Z * to.Z);
}

function gameSettings(): UserGameSettings {
	return UserSettings().GetService("UserGameSettings");
}
