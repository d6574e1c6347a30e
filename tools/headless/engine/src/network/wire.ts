import { nodeOf } from "../core/class-registry";
import type { Node } from "../core/model";
import { fail, kindOf } from "../datatypes/kinds";

export const CALL_BYTES = 9;
export const EXTRA_BYTES_FROM_CLIENT = 5;

/** Sizes on the wire, type tag included, as developers have measured them. */
const FIXED_BYTES = new Map([
	["boolean", 2],
	["number", 9],
	["Vector2", 9],
	["Vector3", 13],
	["Color3", 13],
	["CFrame", 20],
	["EnumItem", 5],
	["BrickColor", 3],
	["UDim", 9],
	["UDim2", 17],
	["Ray", 25],
	["Rect", 17],
	// These are not measured, but worked out from their fields.
	["NumberRange", 9],
	["NumberSequenceKeypoint", 13],
	["ColorSequenceKeypoint", 21],
	["Vector2int16", 5],
	["Vector3int16", 7],
	["Region3", 25],
	["Region3int16", 13],
	["Faces", 2],
	["Axes", 2],
	["PhysicalProperties", 25],
	["TweenInfo", 16],
]);

/** A value in transit: its size, and how to make the receiver's copy. */
export interface Parcel {
	readonly bytes: number;
	readonly open: (find: (serverId: number) => Node | undefined) => unknown;
}

const NOTHING: Parcel = { bytes: 1, open: () => undefined };

export function toParcel(value: unknown, within = new Set<unknown>()): Parcel {
	const kind = kindOf(value);
	const fixed = FIXED_BYTES.get(kind);
	if (fixed !== undefined) return { bytes: fixed, open: () => value };
	if (typeIs(value, "string")) return { bytes: value.size() + (value.size() < 128 ? 2 : 3), open: () => value };
	if (typeIs(value, "buffer")) {
		const contents = buffer.tostring(value);
		return { bytes: contents.size() + 3, open: () => buffer.fromstring(contents) };
	}
	if (kind === "NumberSequence" || kind === "ColorSequence") {
		return { bytes: toParcel((value as NumberSequence).Keypoints).bytes, open: () => value };
	}
	if (kind === "Font") return { bytes: toParcel((value as Font).Family).bytes + 3, open: () => value };
	if (kind === "Instance") {
		const node = nodeOf(value as Instance);
		const id = node.peer.isServer ? node.id : node.serverId;
		return { bytes: 5, open: (find) => (id !== undefined ? find(id)?.api : undefined) };
	}
	return kind === "table" ? tableToParcel(value as Map<unknown, unknown>, within) : NOTHING;
}

/** A table with an array part keeps only that; any other gets string keys. */
function tableToParcel(value: Map<unknown, unknown>, within: Set<unknown>): Parcel {
	if (within.has(value)) fail("tables cannot be cyclic");
	within.add(value);
	const length = (value as unknown as defined[]).size();
	const entries = new Map<unknown, Parcel>();
	let bytes = 2;
	for (const [key, item] of pairs(value)) {
		if (length > 0 && !(typeIs(key, "number") && key >= 1 && key <= length)) continue;
		const parcel = toParcel(item, within);
		entries.set(length > 0 ? key : tostring(key), parcel);
		bytes += parcel.bytes + (length > 0 ? 0 : toParcel(tostring(key)).bytes);
	}
	within.delete(value);
	return {
		bytes,
		open: (find) => {
			const copy = new Map<unknown, unknown>();
			for (const [key, parcel] of entries) copy.set(key, parcel.open(find));
			return copy;
		},
	};
}
