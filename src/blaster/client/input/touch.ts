import { ContextActionService, UserInputService, Workspace } from "@rbxts/services";
import { centrePointer, fingerPointer } from "../aiming/pointer";
import { isEnemy, Targeting } from "../aiming/targeting";
import type { Look } from "../camera/look";
import type { Trigger } from "../firing/trigger";
import type { ClientState } from "../state";
import { FingerRole, isOwn, movesStockCamera, roleOnLanding } from "./finger-roles";

const HOLD_SECONDS = 0.12;
const QUICK_TAP_SECONDS = 0.25;
/** A fingertip hides this much, so an enemy this near to its middle was touched. */
const FINGERTIP_PIXELS = 16;
/** A finger that strays this many pixels from where it landed is turning the camera. */
const SWIPE_PIXELS = 12;
/** A finger that creeps this far is not being held still. */
const STILL_PIXELS = 3;
/** On the thumbstick, a longer move is a step and not a tap. */
const STICK_TAP_PIXELS = 6;

interface Finger {
	/** What was in hand when it landed. */
	readonly tool?: Tool;
	readonly landed: { readonly point: Vector2; readonly at: number };
	resting: Finger["landed"];
	role: FingerRole;
	point: Vector2;
	farthestPixels: number;
}

/** Follows each finger, and fires or turns the camera for it according to its role. */
export class TouchControls {
	private readonly fingers = new Map<InputObject, Finger>();

	constructor(
		private readonly state: ClientState,
		private readonly refreshHeld: () => void,
		private readonly trigger: Trigger,
		private readonly targeting: Targeting,
		private readonly look: Look,
	) {}

	listen(): void {
		UserInputService.TouchStarted.Connect((input, processed) => {
			if (!processed) this.land(input, os.clock());
		});
		UserInputService.TouchMoved.Connect((input) => this.move(input, os.clock()));
		UserInputService.TouchEnded.Connect((input) => this.lift(input, os.clock()));

		// Only an action can hide a finger from the stock camera. It is asked before TouchStarted fires.
		const claim = (_: string, phase: Enum.UserInputState, input: InputObject): Enum.ContextActionResult => {
			if (phase === Enum.UserInputState.Begin) this.land(input, os.clock());
			const finger = this.fingers.get(input);
			return finger && isOwn(finger.role) ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
		};
		// At a low priority, so that the thumbstick and the game's own actions are asked first.
		const { Low } = Enum.ContextActionPriority;
		ContextActionService.BindActionAtPriority("LaserBlasterTouch", claim, false, Low.Value, Enum.UserInputType.Touch);
	}

	land(input: InputObject, now: number): void {
		if (this.fingers.has(input)) return;
		this.refreshHeld();
		const point = positionOf(input);
		const role = roleOnLanding(this.state, point, this.roles(), () => this.isNearEnemy(input, FINGERTIP_PIXELS));
		if (role === "Looking")
			for (const [, other] of this.fingers) if (other.role === "Undecided") other.role = "Looking";
		const landed = { point, at: now };
		const finger = { tool: this.state.held()?.tool, landed, resting: landed, role, point, farthestPixels: 0 };
		this.fingers.set(input, finger);
		this.countFingers();
		if (role === "Aiming") this.fireAt(input, finger);
		if (role === "FireButton") this.trigger.pull(input, () => centrePointer(this.state));
	}

	move(input: InputObject, now: number): void {
		const finger = this.fingers.get(input);
		if (!finger) return;
		const { role, landed } = finger;
		const point = positionOf(input);
		const step = point.sub(finger.point);
		finger.point = point;
		finger.farthestPixels = math.max(finger.farthestPixels, point.sub(landed.point).Magnitude);
		const swiped = finger.farthestPixels > SWIPE_PIXELS;
		const crept = point.sub(finger.resting.point).Magnitude > STILL_PIXELS;

		if (movesStockCamera(role)) this.look.noteStockFinger(step);
		if (role === "FireButton" || role === "Turning") {
			this.look.turnBy(step);
		} else if (role === "Extra" && swiped) {
			finger.role = "Turning";
			this.look.turnBy(point.sub(landed.point));
		} else if ((role === "Undecided" && swiped) || (role === "Holding" && crept)) {
			finger.role = "Looking";
			this.trigger.release(input);
		} else if (role === "Undecided" && crept) {
			finger.resting = { point, at: now };
		}
	}

	lift(input: InputObject, now: number): void {
		this.move(input, now);
		const finger = this.fingers.get(input);
		const cancelled = input.UserInputState === Enum.UserInputState.Cancel;
		if (finger && !cancelled && this.isTap(input, finger, now)) this.fireAt(input, finger);
		this.fingers.delete(input);
		this.trigger.releaseTap(input);
		this.countFingers();
	}

	/** Starts firing for a finger that has been held still. */
	step(now: number): void {
		for (const [input, finger] of this.fingers) {
			if (finger.role !== "Undecided" || now - finger.resting.at < HOLD_SECONDS) continue;
			finger.role = "Holding";
			this.fireAt(input, finger);
		}
	}

	forgetFingers(): void {
		this.fingers.clear();
		this.countFingers();
	}

	private roles(): FingerRole[] {
		return [...this.fingers].map(([, { role }]) => role);
	}

	private countFingers(): void {
		const roles = this.roles();
		this.look.countFingers(roles.filter(isOwn).size(), roles.filter(movesStockCamera).size());
	}

	private isTap(input: InputObject, { role, landed, farthestPixels }: Finger, now: number): boolean {
		const quick = now - landed.at < QUICK_TAP_SECONDS;
		if (role !== "Thumbstick") return role === "Undecided" || (role === "Extra" && quick);
		const points = this.state.touchScheme() === "Point";
		return quick && points && farthestPixels <= STICK_TAP_PIXELS && this.isNearEnemy(input, math.huge);
	}

	/** Whether the finger is on an enemy, or aim assist would move its shot to one by no more than `pixels`. */
	private isNearEnemy(input: InputObject, pixels: number): boolean {
		const pointer = fingerPointer(this.state, input);
		const target = this.targeting.find(pointer);
		if (!target || !isEnemy(this.state, target.body)) return false;
		const [{ X, Y }] = Workspace.CurrentCamera!.WorldToViewportPoint(target.point);
		return new Vector2(X, Y).sub(pointer.point).Magnitude <= pixels;
	}

	private fireAt(input: InputObject, { tool }: Finger): void {
		this.refreshHeld();
		if (tool === this.state.held()?.tool) this.trigger.pull(input, () => fingerPointer(this.state, input));
	}
}

function positionOf({ Position }: InputObject): Vector2 {
	return new Vector2(Position.X, Position.Y);
}
