/** Where a body aims, as seen from its own root. Angles are in radians: pitch is up, and yaw is to the left. */
export interface Aim {
	readonly pitch: number;
	readonly yaw: number;
	/** One over the distance in studs. The arm is off to one side, so it turns inward for what is near. */
	readonly nearness: number;
}

/** Where a body aims between shots. Only a pinned body, which may not turn, has a yaw: any other faces its aim. */
export interface RestingAim extends Aim {
	readonly pinned: boolean;
}

export const LEVEL_AIM: Aim = { pitch: 0, yaw: 0, nearness: 0 };
/** How far a pinned body's right arm reaches: outward, and across the chest. */
export const ARM_YAW = new NumberRange(math.rad(-90), math.rad(60));
/** Aims are measured from here, about level with the barrel. */
export const SIGHT = new Vector3(0, 1.25, 0);

/** An aim is sent up, and passed on, no more often than this. It is a little under 0.1, to allow for an early frame. */
export const AIM_INTERVAL_SECONDS = 0.095;
/** Other screens keep a shot's aim for this long, unless they are sent a newer one. */
export const SHOT_AIM_SECONDS = 1.1;
/** A muzzle is about this far from the sight, so no aim needs to be nearer. */
const NEAREST_STUDS = 2.5;
/** A smaller change is not worth a message. */
const NOTICEABLE_RADIANS = math.rad(2);

export function aimAt(root: CFrame, point: Vector3): Aim {
	const offset = root.PointToObjectSpace(point).sub(SIGHT);
	const { X, Y, Z } = offset;
	const flat = math.sqrt(X * X + Z * Z);
	return {
		pitch: math.atan2(Y, flat),
		yaw: flat > 0 ? math.atan2(-X, -Z) : 0,
		nearness: 1 / math.max(offset.Magnitude, NEAREST_STUDS),
	};
}

export function restingAim({ pitch, yaw }: Aim, pinned: boolean): RestingAim {
	return { pitch, yaw: pinned ? math.clamp(yaw, ARM_YAW.Min, ARM_YAW.Max) : 0, nearness: 0, pinned };
}

export function isFiniteAim({ pitch, yaw, nearness }: Aim): boolean {
	return math.isfinite(pitch + yaw + nearness);
}

export function looksTheSame(first: RestingAim | undefined, second: RestingAim | undefined): boolean {
	if (!first || !second) return first === second;
	const change = math.max(math.abs(first.pitch - second.pitch), math.abs(first.yaw - second.yaw));
	return first.pinned === second.pinned && change < NOTICEABLE_RADIANS;
}
