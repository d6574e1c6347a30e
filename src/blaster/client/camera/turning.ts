import { UserInputService, Workspace } from "@rbxts/services";
import { isAssistOn, isOnEnemy } from "../aiming/aim";
import { centrePointer } from "../aiming/pointer";
import { device, held, preferences } from "../state";
import { isStockCamera, pointCamera } from "./stock-camera";
import { magnification } from "./zoom";

// As the stock camera turns, in radians a pixel.
const TOUCH_TURN = new Vector2(math.rad(1), math.rad(0.66));
const MOUSE_YAW = math.rad(0.5);
/** The share of its speed that a gamepad's aim keeps over an enemy. */
const FRICTION = 0.45;
const NO_TURN_RADIANS = 1e-5;
const FULL_TURN = 2 * math.pi;

let before: { readonly pitch: number; readonly yaw: number; readonly scale: number } | undefined;
let lastShooter: Model | undefined;
let turning = false;

/** What the player's sensitivity and the zoom make of a turn. */
export function turnScale(): number {
	return held() ? preferences().sensitivity / magnification() : 1;
}

/** Turns the view for a finger, in the stock camera's place. */
export function turnByFinger(pixels: Vector2): void {
	if (!isStockCamera()) return;
	const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
	const { X: right, Y: down } = pixels.mul(TOUCH_TURN).mul(turnScale());
	pointCamera(pitch - down * UserSettings().GetService("UserGameSettings").GetCameraYInvertValue(), yaw - right);
}

/** Runs before the stock camera's step. If the blaster has `takenOver`, all that the step turns is undone. */
export function noteDirection(shooter: Model | undefined, takenOver: boolean): void {
	// The stock camera jumps behind a new character, and that is no turn of the player's.
	const watched = shooter !== undefined && shooter === lastShooter;
	lastShooter = shooter;
	before = undefined;
	if (!watched) return;
	const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
	before = { pitch, yaw, scale: takenOver ? 0 : turnScale() * (turning && isSlowed() ? FRICTION : 1) };
}

/** The stock camera has no sensitivity that a game can set, so the turn that its step made is scaled afterwards. */
export function scaleTurn(): void {
	if (!before || !isStockCamera()) return;
	const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
	const up = pitch - before.pitch;
	// A flick of the mouse can be more than half a turn in one frame.
	const roughly = -UserInputService.GetMouseDelta().X * MOUSE_YAW;
	const left = yaw - before.yaw + math.round((roughly - yaw + before.yaw) / FULL_TURN) * FULL_TURN;
	turning = math.abs(up) + math.abs(left) > NO_TURN_RADIANS;
	if (turning && before.scale !== 1) pointCamera(before.pitch + up * before.scale, before.yaw + left * before.scale);
}

function isSlowed(): boolean {
	return device() === "Gamepad" && isAssistOn() && isOnEnemy(held()!, centrePointer());
}
