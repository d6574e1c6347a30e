const ANGLE_STEPS = 32767;

/** A direction as two signed 16-bit numbers, which is how a shot's message carries it. */
export function toAngleSteps({ X, Y, Z }: Vector3): { yaw: number; pitch: number } {
	const yaw = math.atan2(X, Z) / math.pi;
	const pitch = math.atan2(Y, math.sqrt(X * X + Z * Z)) / (math.pi / 2);
	return { yaw: math.round(yaw * ANGLE_STEPS), pitch: math.round(pitch * ANGLE_STEPS) };
}

export function fromAngleSteps(yawSteps: number, pitchSteps: number): Vector3 {
	const yaw = (yawSteps / ANGLE_STEPS) * math.pi;
	const pitch = (pitchSteps / ANGLE_STEPS) * (math.pi / 2);
	return new Vector3(math.sin(yaw) * math.cos(pitch), math.sin(pitch), math.cos(yaw) * math.cos(pitch));
}

export function roundDirection(direction: Vector3): Vector3 {
	const { yaw, pitch } = toAngleSteps(direction);
	return fromAngleSteps(yaw, pitch);
}
