import { UserInputService, Workspace } from "@rbxts/services";
import { centrePointer } from "../aiming/pointer";
import type { Targeting } from "../aiming/targeting";
import type { ClientState } from "../state";
import { FollowBlocker, isStockCamera, pointCamera, swingsAfterBody } from "./stock-camera";
import type { Zoom } from "./zoom";

// How far the stock camera turns, in radians a pixel.
const TOUCH_TURN = new Vector2(math.rad(1), math.rad(0.66));
const MOUSE_YAW = math.rad(0.5);
/** The share of its speed that a gamepad's aim keeps over an enemy. */
const FRICTION = 0.45;
const NO_TURN_RADIANS = 1e-5;
const FULL_TURN = 2 * math.pi;

/**
 * Applies sensitivity, zoom and aim friction to the player's turning. The stock camera has no setting for those, so its
 * turn in each frame is measured and then scaled.
 *
 * The Input Action camera may also turn for a finger that is firing, and no script can ask whether it does. So while
 * such a finger is down, the stock turn is scaled to nothing, and this turns the camera for the other fingers itself.
 */
export class Look {
	/** Whether the stock camera might take a firing finger and another for a pinch in this frame. */
	blocksPinch = false;
	private readonly followBlocker = new FollowBlocker();
	private fingers = { own: 0, stock: 0 };
	/** A finger can land and lift between two frames, so these cover the whole time since the last one. */
	private sinceFrame = { hadOwn: false, hadSeveral: false, pixels: Vector2.zero };
	private replacesStockTurn = false;
	private before?: { readonly pitch: number; readonly yaw: number; readonly scale: number };
	private lastSubject?: Model;
	private isTurning = false;

	constructor(
		private readonly state: ClientState,
		private readonly zoom: Zoom,
		private readonly targeting: Targeting,
	) {}

	/** Takes how many fingers are the blaster's own and how many the stock camera's, whenever one lands or lifts. */
	countFingers(own: number, stock: number): void {
		this.fingers = { own, stock };
		this.sinceFrame.hadOwn ||= own > 0;
		this.sinceFrame.hadSeveral ||= own > 0 && own + stock > 1;
		this.blockFollowing();
	}

	/** Notes a move by one of the stock camera's fingers. Two of those are a pinch, which turns nothing. */
	noteStockFinger(pixels: Vector2): void {
		if (this.fingers.stock === 1) this.sinceFrame.pixels = this.sinceFrame.pixels.add(pixels);
	}

	turnBy(pixels: Vector2): void {
		if (!isStockCamera()) return;
		const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
		const { X: right, Y: down } = pixels.mul(TOUCH_TURN).mul(this.scale());
		pointCamera(pitch - down * UserSettings().GetService("UserGameSettings").GetCameraYInvertValue(), yaw - right);
	}

	turnForFingers(): void {
		const { hadOwn, hadSeveral, pixels } = this.sinceFrame;
		this.sinceFrame = { hadOwn: false, hadSeveral: false, pixels: Vector2.zero };
		this.countFingers(this.fingers.own, this.fingers.stock);
		this.replacesStockTurn = hadOwn && this.state.cameraSubject !== undefined;
		this.blocksPinch = this.replacesStockTurn && hadSeveral;
		if (this.replacesStockTurn && pixels.Magnitude > 0) this.turnBy(pixels);
	}

	noteDirection(now: number): void {
		const { state, targeting, lastSubject } = this;
		[this.before, this.lastSubject] = [undefined, state.cameraSubject];
		// The stock camera jumps behind a new character, and that jump must not be scaled.
		if (!lastSubject || lastSubject !== state.cameraSubject) return;
		const mayBeSlowed = this.isTurning && state.device() === "Gamepad" && targeting.isAssistOn();
		const friction = mayBeSlowed && targeting.isOnEnemy(centrePointer(state), now) ? FRICTION : 1;
		const scale = this.replacesStockTurn ? 0 : this.scale() * friction;
		const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
		this.before = { pitch, yaw, scale };
	}

	scaleTurn(): void {
		const { before } = this;
		if (!before || !isStockCamera()) return;
		const [pitch, yaw] = Workspace.CurrentCamera!.CFrame.ToOrientation();
		const up = pitch - before.pitch;
		// A flick of the mouse can be more than half a turn in one frame, and only its delta tells which way it went.
		const roughly = -UserInputService.GetMouseDelta().X * MOUSE_YAW;
		const left = yaw - before.yaw + math.round((roughly - yaw + before.yaw) / FULL_TURN) * FULL_TURN;
		this.isTurning = math.abs(up) + math.abs(left) > NO_TURN_RADIANS;
		const { scale } = before;
		if (this.isTurning && scale !== 1) pointCamera(before.pitch + up * scale, before.yaw + left * scale);
	}

	private scale(): number {
		return this.state.held() ? this.state.preferences().sensitivity / this.zoom.magnification() : 1;
	}

	private blockFollowing(): void {
		const { state } = this;
		const steers = state.cameraSubject !== undefined && (state.activeView() === "Shoulder" || this.scale() !== 1);
		this.followBlocker.set(this.fingers.own > 0 || (steers && swingsAfterBody()));
	}
}
