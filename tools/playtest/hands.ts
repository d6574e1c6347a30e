import type { Client } from "../headless";
import { tap } from "../staging/stage";
import type { Perception } from "./perception";

export type Gait = "W" | "A" | "D";
type Point = [x: number, y: number];

/** How a simulated player works one kind of device. */
export interface Hands {
	/** Gives whether the trigger was pulled. */
	fire(at: Point, view: Perception): Promise<boolean>;
	look(view: Perception): Promise<void>;
	stopLooking?(): Promise<void>;
	walk(gait: Gait, view: Perception): Promise<void>;
	stop(gait: Gait): Promise<void>;
	choose(slot: number, heldSlot: number, viewport: Point): Promise<void>;
}

/** A turn smaller than this is not worth a drag, and on a phone would be a tap. */
const SMALLEST_TURN_DEGREES = 14;
const MOUSE_PIXELS_PER_DEGREE: Point = [2, 2.6];
const FINGER = { stick: 1, camera: 2 };
const STICK_PULL_PIXELS = 40;
/** To the right, and forward. */
const HEADINGS: Record<Gait, Point> = { W: [0, 1], A: [-1, 0], D: [1, 0] };
/** How far a stick at its rim turns the view between two decisions, sideways and up. */
const STICK_DEGREES: Point = [24, 18];
/** A player with a centre crosshair fires when the enemy is this near the crosshair, as a share of the screen's height. */
const ON_TARGET_SHARE = 0.08;

export function handsFor(client: Client): Hands {
	const { device = "desktop" } = client.options;
	return { desktop: mouseAndKeys, phone: thumbs, tablet: thumbs, console: gamepad }[device](client);
}

/**
 * A locked mouse turns the view as it moves, and fires at the centre. A free one locks a frame after the right button
 * goes down, so a turn with it takes two decisions.
 */
function mouseAndKeys(client: Client): Hands {
	let hand: Point = [0, 0];
	let gripping = false;
	const moveTo = (point: Point): Promise<void> => client.mouseMove(...(hand = point));
	const letGo = async (): Promise<void> => {
		if (gripping) await client.mouseUp(2);
		gripping = false;
	};
	return {
		async fire(at, view) {
			if (gripping || (view.mouseLocked && !isNearCentre(at, view))) return false;
			await tap(client, view.mouseLocked ? hand : (hand = at));
			return true;
		},
		async look({ turn, tilt, mouseLocked, viewport: [width, height] }) {
			const [x, y] = [hand[0] + turn * MOUSE_PIXELS_PER_DEGREE[0], hand[1] - tilt * MOUSE_PIXELS_PER_DEGREE[1]];
			if (mouseLocked || gripping) return moveTo([x, mouseLocked ? y : hand[1]]).then(letGo);
			if (Math.abs(turn) <= SMALLEST_TURN_DEGREES) return;
			gripping = true;
			await moveTo([width * 0.65, height * 0.6]);
			await client.mouseDown(2);
		},
		stopLooking: letGo,
		walk: (gait) => client.keyDown(gait),
		stop: (gait) => client.keyUp(gait),
		choose: (slot) => client.pressKey(["One", "Two", "Three"][slot]),
	};
}

function thumbs(client: Client): Hands {
	return {
		fire: (at) => tap(client, at).then(() => true),
		async look({ turn, viewport: [width, height] }) {
			if (Math.abs(turn) <= SMALLEST_TURN_DEGREES) return;
			await client.touchStart(FINGER.camera, width * 0.65, height * 0.7);
			await client.touchMove(FINGER.camera, width * 0.65 + turn, height * 0.7);
			await client.touchEnd(FINGER.camera);
		},
		async walk(gait, { viewport: [, height] }) {
			const [x, y] = [90, height - 80];
			const [right, forward] = HEADINGS[gait];
			await client.touchStart(FINGER.stick, x, y);
			await client.touchMove(FINGER.stick, x + right * STICK_PULL_PIXELS, y - forward * STICK_PULL_PIXELS);
		},
		stop: () => client.touchEnd(FINGER.stick),
		choose: (slot, _, [width, height]) => tap(client, [width / 2 + (slot - 1) * 65, height - 35]),
	};
}

function gamepad(client: Client): Hands {
	// The stock camera answers a small push with much less, so small errors get more than their share.
	const push = (degrees: number, most: number): number =>
		Math.sign(degrees) * Math.min(Math.abs(degrees) / most, 1) ** 0.45;
	return {
		async fire(at, view) {
			const onTarget = isNearCentre(at, view);
			if (onTarget) await client.pressKey("ButtonR2");
			return onTarget;
		},
		look: ({ turn, tilt }) =>
			client.moveStick("Thumbstick2", push(turn, STICK_DEGREES[0]), push(tilt, STICK_DEGREES[1])),
		stopLooking: () => client.moveStick("Thumbstick2", 0, 0),
		walk: (gait) => client.moveStick("Thumbstick1", ...HEADINGS[gait]),
		stop: () => client.moveStick("Thumbstick1", 0, 0),
		async choose(slot, heldSlot) {
			for (let step = 0; step < Math.abs(slot - heldSlot); step++)
				await client.pressKey(slot > heldSlot ? "ButtonR1" : "ButtonL1");
		},
	};
}

function isNearCentre([x, y]: Point, { viewport: [width, height] }: Perception): boolean {
	return Math.hypot(x - width / 2, y - height / 2) < height * ON_TARGET_SHARE;
}
