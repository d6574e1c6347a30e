import { Workspace } from "@rbxts/services";
import { walkSpeedOf } from "../../../shared/bodies";
import { FASTEST_PUSH } from "../margins";
import type { Connection } from "./connection";

/** With less gravity than this, a jump's height could not be worked out. */
const LEAST_GRAVITY = 1;
/** Changes within this long are kept as one, since a script may make one in every frame. */
const SLOT_SECONDS = 0.125;
const PROPERTIES = ["WalkSpeed", "JumpPower", "JumpHeight", "UseJumpPower"] as const;

/** What a character can do. Speeds are in studs a second. */
export interface Powers {
	readonly walkSpeed: number;
	readonly jumpSpeed: number;
	readonly gravity: number;
	/** The speed that something else has lent it, in any direction. */
	readonly push: number;
}

export function riseOf(speed: number, gravity: number): number {
	return speed ** 2 / (2 * gravity);
}

/** A character's powers as the server has them, and those that its client may not yet know it has lost. */
export class PowerRecord {
	readonly watches: readonly RBXScriptConnection[];
	private own: Powers;
	/** By the time at which they were lost. */
	private readonly lost = new Map<number, Powers>();

	constructor(
		humanoid: Humanoid,
		private readonly connection: Connection,
	) {
		this.own = readPowers(humanoid);
		const noteChange = (): void => {
			const now = Workspace.GetServerTimeNow();
			this.keep(this.own, now);
			this.keepUntilLanded({ ...this.own, walkSpeed: 0 }, now);
			this.own = readPowers(humanoid);
		};
		this.watches = [
			...PROPERTIES.map((name) => humanoid.GetPropertyChangedSignal(name).Connect(noteChange)),
			Workspace.GetPropertyChangedSignal("Gravity").Connect(noteChange),
		];
	}

	notePush(speed: number, now: number): void {
		if (speed > 0) this.keepUntilLanded({ ...this.own, walkSpeed: 0, push: math.min(speed, FASTEST_PUSH) }, now);
	}

	/** The best of each that the path may show now. */
	at(now: number): Powers {
		let best = this.own;
		for (const [lostAt, powers] of this.lost) {
			if (this.connection.mayEcho(lostAt, now)) best = bestOf(best, powers);
			else this.lost.delete(lostAt);
		}
		return best;
	}

	/** A jump or a throw goes on when its cause is over. */
	private keepUntilLanded(powers: Powers, now: number): void {
		this.keep(powers, now + (2 * (powers.jumpSpeed + powers.push)) / powers.gravity);
	}

	private keep(powers: Powers, time: number): void {
		const at = math.ceil(time / SLOT_SECONDS) * SLOT_SECONDS;
		this.lost.set(at, bestOf(this.lost.get(at) ?? powers, powers));
	}
}

export function readPowers(humanoid: Humanoid): Powers {
	const { UseJumpPower, JumpPower, JumpHeight } = humanoid;
	const gravity = math.max(Workspace.Gravity, LEAST_GRAVITY);
	const jumpSpeed = UseJumpPower ? JumpPower : math.sqrt(2 * gravity * math.max(JumpHeight, 0));
	return { walkSpeed: walkSpeedOf(humanoid), jumpSpeed, gravity, push: 0 };
}

export function bestOf(first: Powers, second: Powers): Powers {
	return {
		walkSpeed: math.max(first.walkSpeed, second.walkSpeed),
		jumpSpeed: math.max(first.jumpSpeed, second.jumpSpeed),
		gravity: math.min(first.gravity, second.gravity),
		push: math.max(first.push, second.push),
	};
}
