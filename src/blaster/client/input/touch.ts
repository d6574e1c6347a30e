import { ContextActionService, UserInputService } from "@rbxts/services";
import { countFingers, noteLook } from "../camera/finger-look";
import { holdCameraStill } from "../camera/stock-camera";
import { turnByFinger } from "../camera/turning";
import { refreshHeld } from "../firing/held-blaster";
import { centrePointer, fingerPointer } from "../aiming/pointer";
import { held, touchScheme } from "../state";
import { liftFinger, pullTrigger, releaseTrigger } from "../firing/tool-controller";
import { isAtEnemy, isCameras, isOwn, positionOf, Role, roleOnLanding } from "./finger-roles";

const HOLD_SECONDS = 0.12;
const QUICK_TAP_SECONDS = 0.25;
/** A finger that strays this many pixels from where it landed is turning the camera. */
const SWIPE_PIXELS = 12;
/** A finger that creeps this far is not being held still. */
const STILL_PIXELS = 3;
/** On the thumbstick, a longer move is a step and not a tap. */
const STICK_TAP_PIXELS = 6;

interface Finger {
	readonly landedAt: Vector2;
	readonly landedWhen: number;
	/** What was in hand when it landed. */
	readonly tool?: Tool;
	role: Role;
	at: Vector2;
	farthest: number;
	restingAt: Vector2;
	restingSince: number;
}

const fingers = new Map<InputObject, Finger>();

export function listenToTouch(): void {
	UserInputService.TouchStarted.Connect((input, processed) => {
		if (!processed) land(input);
	});
	UserInputService.TouchMoved.Connect(move);
	UserInputService.TouchEnded.Connect(lift);
	// At a low priority, so that the thumbstick and the game's own actions are asked first.
	const { Low } = Enum.ContextActionPriority;
	ContextActionService.BindActionAtPriority("LaserBlasterTouch", claim, false, Low.Value, Enum.UserInputType.Touch);
}

export function forgetFingers(): void {
	fingers.clear();
	shareFingers();
}

export function stepTouch(): void {
	for (const [input, finger] of fingers) {
		if (finger.role !== "Undecided" || os.clock() - finger.restingSince < HOLD_SECONDS) continue;
		finger.role = "Holding";
		fireAt(input, finger);
	}
}

/** An action marks a finger as processed, for the stock camera and the game alike. It is asked before TouchStarted fires. */
function claim(_: string, state: Enum.UserInputState, input: InputObject): Enum.ContextActionResult {
	if (state === Enum.UserInputState.Begin) land(input);
	const finger = fingers.get(input);
	return finger && isOwn(finger.role) ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
}

function land(input: InputObject): void {
	if (fingers.has(input)) return;
	refreshHeld();
	const others = [...fingers].map(([, other]) => other);
	const role = roleOnLanding(
		input,
		others.map((other) => other.role),
	);
	const [point, now] = [positionOf(input), os.clock()];
	const finger = {
		landedAt: point,
		landedWhen: now,
		tool: held()?.tool,
		role,
		at: point,
		farthest: 0,
		restingAt: point,
		restingSince: now,
	};
	fingers.set(input, finger);

	if (role === "Looking") for (const other of others) if (other.role === "Undecided") other.role = "Looking";
	shareFingers();
	if (role === "Aiming") fireAt(input, finger);
	if (role === "Trigger") pullTrigger(input, centrePointer);
}

function move(input: InputObject): void {
	const finger = fingers.get(input);
	if (!finger) return;
	const point = positionOf(input);
	const step = point.sub(finger.at);
	finger.at = point;
	finger.farthest = math.max(finger.farthest, point.sub(finger.landedAt).Magnitude);
	const swiped = finger.farthest > SWIPE_PIXELS;
	const crept = point.sub(finger.restingAt).Magnitude > STILL_PIXELS;

	if (isCameras(finger.role)) noteLook(step);
	if (finger.role === "Trigger" || finger.role === "Turning") {
		turnByFinger(step);
	} else if (finger.role === "Extra" && swiped) {
		finger.role = "Turning";
		turnByFinger(point.sub(finger.landedAt));
	} else if ((finger.role === "Undecided" && swiped) || (finger.role === "Holding" && crept)) {
		finger.role = "Looking";
		releaseTrigger(input);
	} else if (finger.role === "Undecided" && crept) {
		finger.restingAt = point;
		finger.restingSince = os.clock();
	}
}

function lift(input: InputObject): void {
	move(input);
	const finger = fingers.get(input);
	if (finger && input.UserInputState !== Enum.UserInputState.Cancel && isTap(input, finger)) fireAt(input, finger);
	fingers.delete(input);
	liftFinger(input);
	shareFingers();
}

/** Tells the camera which fingers are whose. */
function shareFingers(): void {
	const roles = [...fingers].map(([, { role }]) => role);
	const own = roles.filter(isOwn).size();
	countFingers(own, roles.filter(isCameras).size());
	holdCameraStill("Finger", own > 0);
}

function isTap(input: InputObject, { role, landedWhen, farthest }: Finger): boolean {
	const quick = os.clock() - landedWhen < QUICK_TAP_SECONDS;
	if (role !== "Stick") return role === "Undecided" || (role === "Extra" && quick);
	return quick && farthest <= STICK_TAP_PIXELS && touchScheme() === "Point" && isAtEnemy(input, math.huge);
}

function fireAt(input: InputObject, { tool }: Finger): void {
	refreshHeld();
	if (tool === held()?.tool) pullTrigger(input, () => fingerPointer(input));
}
