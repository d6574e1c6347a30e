import { ARM_YAW, RestingAim } from "../pose/aim";

/** Without an `aim`, the body goes back to its animation. */
export interface AimMessage {
	readonly aim?: RestingAim;
}

export interface AimRecord extends AimMessage {
	readonly bodyId: number;
}

// An angle is one byte, in whole degrees from -90. An aim is its pitch alone; or PINNED, its pitch and its yaw; or NO_AIM.
const RIGHT_ANGLE = 90;
const PINNED = 254;
const NO_AIM = 255;
const PINNED_BYTES = 3;
const ID_BYTES = 2;

export function encodeAim(aim: RestingAim | undefined): buffer {
	const bytes = buffer.create(lengthOf(aim));
	writeAim(bytes, 0, aim);
	return bytes;
}

export function decodeAim(bytes: unknown): AimMessage | undefined {
	if (!typeIs(bytes, "buffer")) return undefined;
	const message = readAim(bytes, 0);
	return message && lengthOf(message.aim) === buffer.len(bytes) ? message : undefined;
}

export function encodeAimBatch(records: readonly AimRecord[]): buffer {
	const bytes = buffer.create(records.reduce((total, { aim }) => total + ID_BYTES + lengthOf(aim), 0));
	let offset = 0;
	for (const { bodyId, aim } of records) {
		buffer.writeu16(bytes, offset, bodyId);
		writeAim(bytes, offset + ID_BYTES, aim);
		offset += ID_BYTES + lengthOf(aim);
	}
	return bytes;
}

export function decodeAimBatch(bytes: unknown): AimRecord[] | undefined {
	if (!typeIs(bytes, "buffer")) return undefined;
	const records = new Array<AimRecord>();
	for (let offset = 0; offset < buffer.len(bytes);) {
		const message = readAim(bytes, offset + ID_BYTES);
		if (!message) return undefined;
		records.push({ bodyId: buffer.readu16(bytes, offset), aim: message.aim });
		offset += ID_BYTES + lengthOf(message.aim);
	}
	return records;
}

function lengthOf(aim: RestingAim | undefined): number {
	return aim?.pinned ? PINNED_BYTES : 1;
}

function writeAim(bytes: buffer, offset: number, aim: RestingAim | undefined): void {
	if (!aim?.pinned) return buffer.writeu8(bytes, offset, aim ? toByte(aim.pitch) : NO_AIM);
	buffer.writeu8(bytes, offset, PINNED);
	buffer.writeu8(bytes, offset + 1, toByte(aim.pitch));
	buffer.writeu8(bytes, offset + 2, toByte(aim.yaw));
}

function readAim(bytes: buffer, offset: number): AimMessage | undefined {
	const left = buffer.len(bytes) - offset;
	if (left < 1) return undefined;
	const first = buffer.readu8(bytes, offset);
	if (first === NO_AIM) return {};
	const pinned = first === PINNED;
	if (pinned && left < PINNED_BYTES) return undefined;
	const pitch = pinned ? buffer.readu8(bytes, offset + 1) : first;
	const yaw = pinned ? buffer.readu8(bytes, offset + 2) : RIGHT_ANGLE;
	if (pitch > 2 * RIGHT_ANGLE || yaw > toByte(ARM_YAW.Max)) return undefined;
	return { aim: { pitch: toAngle(pitch), yaw: toAngle(yaw), nearness: 0, pinned } };
}

function toByte(angle: number): number {
	return math.round(math.deg(angle)) + RIGHT_ANGLE;
}

function toAngle(byte: number): number {
	return math.rad(byte - RIGHT_ANGLE);
}
