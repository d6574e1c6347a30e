import { Workspace } from "@rbxts/services";
import { walkSpeedOf } from "../../shared/bodies";
import { SPEED_MARGIN } from "./margins";

/** Jumping from ledge to ledge gains height at half of the jump's speed, and this leaves a little over. */
const CLIMB_SHARE_OF_JUMP = 0.6;

/** How a character can move. Speeds are in studs a second. */
export interface Abilities {
	readonly walkSpeed: number;
	readonly jumpSpeed: number;
	readonly gravity: number;
	/** The speed that something else has given it, in any direction. */
	readonly push: number;
}

/** All that a character is allowed in one review. The checks are given this, and none of the reasons for it. */
export interface Allowance extends Abilities {
	/** The speed that it keeps from an earlier push, until it has landed and slid to a stop. */
	readonly momentum: number;
	/** How much farther it may go, once, in any direction. If this is infinite, it is not checked at all. */
	readonly extraStuds: number;
	/** How late its path may be in showing a fall. */
	readonly lateSeconds: number;
	/** How much of its movement may have been held back, to arrive at once. */
	readonly stallSeconds: number;
	/** Until this time its path may have gaps, in which it went by a way that the server does not know. */
	readonly gapsUntil: number;
	/** Whether it may stay in the air without falling, and whether it may fire from there. */
	readonly mayHang: boolean;
	readonly mayFireHanging: boolean;
}

export function readAbilities(humanoid: Humanoid): Abilities {
	const { UseJumpPower, JumpPower, JumpHeight } = humanoid;
	// Without gravity a jump would have no height to work out.
	const gravity = math.max(Workspace.Gravity, 1);
	const jumpSpeed = UseJumpPower ? JumpPower : math.sqrt(2 * gravity * math.max(JumpHeight, 0));
	return { walkSpeed: walkSpeedOf(humanoid), jumpSpeed, gravity, push: 0 };
}

export function bestOf(first: Abilities, second: Abilities): Abilities {
	return {
		walkSpeed: math.max(first.walkSpeed, second.walkSpeed),
		jumpSpeed: math.max(first.jumpSpeed, second.jumpSpeed),
		gravity: math.min(first.gravity, second.gravity),
		push: math.max(first.push, second.push),
	};
}

/** The fastest that it may go on the level. */
export function topSpeedOf({ walkSpeed }: Abilities, push = 0): number {
	return walkSpeed * SPEED_MARGIN + push;
}

/** The fastest that it may gain height, jump after jump. */
export function climbSpeedOf(abilities: Abilities, push = 0): number {
	return topSpeedOf(abilities, push) + abilities.jumpSpeed * CLIMB_SHARE_OF_JUMP;
}

export function jumpHeightOf({ jumpSpeed, gravity }: Abilities, push = 0): number {
	return (jumpSpeed + push) ** 2 / (2 * gravity);
}

/** From take-off to landing at the same height. */
export function jumpSecondsOf({ jumpSpeed, gravity }: Abilities, push = 0): number {
	return (2 * (jumpSpeed + push)) / gravity;
}
