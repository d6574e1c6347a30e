import { MOST_RAYS, TOOL_ID_ATTRIBUTE } from "../blasters";
import { fromAngleSteps, toAngleSteps } from "../direction";
import type { Line } from "../geometry";

interface Action {
	/** Counts up and wraps, only so that the client can match a verdict to its shot. */
	readonly sequence: number;
	/** The blaster's id, or TOOL_IN_HAND. */
	readonly toolKey: number;
	/** The timestamp: server time, to the millisecond. */
	readonly time: number;
}

/** What the client says that one ray met. */
export interface RayClaim {
	readonly targetId?: number;
	readonly headShot: boolean;
}

/** The server works out the rays from `direction`. The message's own `targetId` and `headShot` are the first ray's. */
export interface ShotMessage extends Action, Line, RayClaim {
	readonly kind: "Shot";
	/** For the other rays that met a body, in the order of their numbers. */
	readonly moreClaims?: readonly NumberedClaim[];
}

export interface NumberedClaim extends RayClaim {
	readonly ray: number;
	readonly targetId: number;
}

export interface ReloadMessage extends Action {
	readonly kind: "Reload";
}

const KIND = { body: 1, head: 2, reload: 3, greeting: 4 };
/** Byte offsets. A reload ends where the origin would start. */
const AT = { kind: 0, sequence: 1, toolKey: 2, time: 3, origin: 5, yaw: 17, pitch: 19, target: 21 };
const SHOT_BYTES = 23;
/** Each further claim: the ray's number, plus MOST_RAYS for a head shot, and then the target. */
const CLAIM_BYTES = 3;
const RELOAD_BYTES = AT.origin;
const TIME_WRAP_MILLISECONDS = 65536;
const NO_TARGET = 0;

export const SEQUENCE_WRAP = 256;
export const LARGEST_BODY_ID = 65535;
export const LARGEST_TOOL_ID = 255;
/** Stands for a blaster whose id the client has not heard yet. */
export const TOOL_IN_HAND = 0;

/** A client's first message, which says that it listens for beams. It is also the movement guard's pulse. */
export function encodeGreeting(): buffer {
	return buffer.fromstring(string.char(KIND.greeting));
}

export function isGreeting(bytes: unknown): boolean {
	return typeIs(bytes, "buffer") && buffer.len(bytes) === 1 && buffer.readu8(bytes, AT.kind) === KIND.greeting;
}

export function encodeAction(message: ShotMessage | ReloadMessage): buffer {
	const claims = (message.kind === "Shot" ? message.moreClaims : undefined) ?? [];
	const bytes = buffer.create(message.kind === "Shot" ? SHOT_BYTES + claims.size() * CLAIM_BYTES : RELOAD_BYTES);
	buffer.writeu8(bytes, AT.kind, message.kind === "Reload" ? KIND.reload : message.headShot ? KIND.head : KIND.body);
	buffer.writeu8(bytes, AT.sequence, message.sequence);
	buffer.writeu8(bytes, AT.toolKey, message.toolKey);
	buffer.writeu16(bytes, AT.time, math.round(message.time * 1000) % TIME_WRAP_MILLISECONDS);
	if (message.kind === "Reload") return bytes;

	const { yaw, pitch } = toAngleSteps(message.direction);
	buffer.writef32(bytes, AT.origin, message.origin.X);
	buffer.writef32(bytes, AT.origin + 4, message.origin.Y);
	buffer.writef32(bytes, AT.origin + 8, message.origin.Z);
	buffer.writei16(bytes, AT.yaw, yaw);
	buffer.writei16(bytes, AT.pitch, pitch);
	buffer.writeu16(bytes, AT.target, message.targetId ?? NO_TARGET);
	claims.forEach(({ ray, headShot, targetId }, index) => {
		buffer.writeu8(bytes, SHOT_BYTES + index * CLAIM_BYTES, ray + (headShot ? MOST_RAYS : 0));
		buffer.writeu16(bytes, SHOT_BYTES + index * CLAIM_BYTES + 1, targetId);
	});
	return bytes;
}

/** Takes anything that a client sent. The timestamp is read as the one nearest to `now` that fits its 16 bits. */
export function decodeAction(bytes: unknown, now: number): ShotMessage | ReloadMessage | undefined {
	if (!typeIs(bytes, "buffer") || buffer.len(bytes) < RELOAD_BYTES) return undefined;
	const kind = buffer.readu8(bytes, AT.kind);
	const sequence = buffer.readu8(bytes, AT.sequence);
	const toolKey = buffer.readu8(bytes, AT.toolKey);
	const wrapped = buffer.readu16(bytes, AT.time);
	const time = (wrapped + math.round((now * 1000 - wrapped) / TIME_WRAP_MILLISECONDS) * TIME_WRAP_MILLISECONDS) / 1000;
	if (kind === KIND.reload && buffer.len(bytes) === RELOAD_BYTES) return { kind: "Reload", sequence, toolKey, time };
	if ((kind !== KIND.body && kind !== KIND.head) || buffer.len(bytes) < SHOT_BYTES) return undefined;
	const plain = buffer.len(bytes) === SHOT_BYTES;
	const moreClaims = plain ? undefined : decodeClaims(bytes);
	if (!plain && !moreClaims) return undefined;

	const origin = new Vector3(
		buffer.readf32(bytes, AT.origin),
		buffer.readf32(bytes, AT.origin + 4),
		buffer.readf32(bytes, AT.origin + 8),
	);
	if (!math.isfinite(vector.magnitude(origin))) return undefined;
	const direction = fromAngleSteps(buffer.readi16(bytes, AT.yaw), buffer.readi16(bytes, AT.pitch));
	const target = buffer.readu16(bytes, AT.target);
	const targetId = target === NO_TARGET ? undefined : target;
	const headShot = kind === KIND.head;
	return { kind: "Shot", sequence, toolKey, time, origin, direction, targetId, headShot, moreClaims };
}

/** The rays' numbers must rise. So no ray can be claimed twice, and reading an overlong message stops early. */
function decodeClaims(bytes: buffer): NumberedClaim[] | undefined {
	if ((buffer.len(bytes) - SHOT_BYTES) % CLAIM_BYTES !== 0) return undefined;
	const claims = new Array<NumberedClaim>();
	let lastRay = 0;
	for (const at of $range(SHOT_BYTES, buffer.len(bytes) - 1, CLAIM_BYTES)) {
		const code = buffer.readu8(bytes, at);
		const targetId = buffer.readu16(bytes, at + 1);
		const ray = code % MOST_RAYS;
		if (ray <= lastRay || code >= 2 * MOST_RAYS || targetId === NO_TARGET) return undefined;
		claims.push({ ray, targetId, headShot: code >= MOST_RAYS });
		lastRay = ray;
	}
	return claims;
}

export function roundTime(time: number): number {
	return math.round(time * 1000) / 1000;
}

export function toolKeyOf(tool: Tool): number {
	const id = tool.GetAttribute(TOOL_ID_ATTRIBUTE);
	return typeIs(id, "number") ? id : TOOL_IN_HAND;
}
