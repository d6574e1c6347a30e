import type { CollisionGroup } from "./engine/src/protocol";
import { fileValue } from "./place-values";

/** Reads the little-endian fields of a binary property, one after another. */
class Cursor {
	private offset = 0;

	constructor(private readonly bytes: Buffer) {}

	take(count: number): Buffer {
		if (this.offset + count > this.bytes.length) throw new Error("it ends too soon");
		return this.bytes.subarray(this.offset, (this.offset += count));
	}

	byte(): number {
		return this.take(1)[0];
	}

	integer(): number {
		return this.take(4).readInt32LE();
	}

	floats(count: number): number[] {
		return this.list(count, () => this.take(4).readFloatLE());
	}

	string(): Buffer {
		return this.take(this.take(4).readUInt32LE());
	}

	list<T>(count: number, read: () => T): T[] {
		const items: T[] = [];
		while (items.length < count) items.push(read());
		return items;
	}
}

/** By the byte that names the type. Fields are put in the order that they have in XML. */
const ATTRIBUTE_READERS: Record<number, ((at: Cursor) => unknown) | undefined> = {
	0x02: (at) => textOrBytes(at.string()),
	0x03: (at) => at.byte() !== 0,
	0x04: (at) => at.integer(),
	0x05: (at) => at.floats(1)[0],
	0x06: (at) => at.take(8).readDoubleLE(),
	0x09: (at) => fileValue("UDim", readUDim(at)),
	0x0a: (at) => fileValue("UDim2", [...readUDim(at), ...readUDim(at)]),
	0x0e: (at) => fileValue("BrickColor", [at.integer()]),
	0x0f: (at) => fileValue("Color3", at.floats(3)),
	0x10: (at) => fileValue("Vector2", at.floats(2)),
	0x11: (at) => fileValue("Vector3", at.floats(3)),
	0x14: (at) => fileValue("CFrame", [...at.floats(3), ...readRotation(at)]),
	0x15: (at) => {
		const family = at.string().toString();
		return fileValue("EnumItem", [at.integer()], family);
	},
	0x17: (at) => fileValue("NumberSequence", readKeypoints(at, 1)),
	0x19: (at) => fileValue("ColorSequence", readKeypoints(at, 3)),
	0x1b: (at) => fileValue("NumberRange", at.floats(2)),
	0x1c: (at) => fileValue("Rect", at.floats(4)),
	0x21: (at) => {
		const weightAndStyle = [at.take(2).readUInt16LE(), at.byte()];
		const [family] = at.list(2, () => at.string().toString());
		return fileValue("Font", weightAndStyle, family);
	},
};

/** Decodes AttributesSerialize. A value of a type that is unknown has no known length, so it hides those after it. */
export function readAttributes(bytes: Buffer): { attributes: Record<string, unknown>; complete: boolean } {
	const at = new Cursor(bytes);
	const attributes: Record<string, unknown> = Object.create(null);
	for (let remaining = bytes.length > 0 ? at.integer() : 0; remaining > 0; remaining--) {
		const name = at.string().toString();
		const type = at.byte();
		const read = ATTRIBUTE_READERS[type];
		attributes[name] = read ? read(at) : fileValue(`type ${type}`);
		if (!read) return { attributes, complete: remaining === 1 };
	}
	return { attributes, complete: true };
}

/** Decodes CollisionGroupData, or gives undefined for a version of it other than the first. */
export function readCollisionGroups(bytes: Buffer): CollisionGroup[] | undefined {
	if (bytes.length === 0) return [];
	const at = new Cursor(bytes);
	if (at.byte() !== 1) return undefined;
	const groups = at.list(at.byte(), () => ({
		bit: at.byte(),
		mask: at.take(at.byte()).readInt32LE(),
		name: at.take(at.byte()).toString(),
	}));
	return groups.map(({ name, mask }) => ({
		name,
		passesThrough: groups.filter(({ bit }) => ((mask >>> bit) & 1) === 0).map((other) => other.name),
	}));
}

function textOrBytes(bytes: Buffer): string | Buffer {
	const text = bytes.toString();
	return Buffer.from(text).equals(bytes) ? text : bytes;
}

function readUDim(at: Cursor): number[] {
	return [...at.floats(1), at.integer()];
}

/** A rotation by right angles is one byte, which names the directions of its X and Y axes. */
function readRotation(at: Cursor): number[] {
	const id = at.byte();
	if (id === 0) return at.floats(9);
	const [x, y] = [Math.floor((id - 1) / 6), (id - 1) % 6].map((face) =>
		[0, 1, 2].map((axis) => (axis === face % 3 ? (face < 3 ? 1 : -1) : 0)),
	);
	const z = [0, 1, 2].map((i) => x[(i + 1) % 3] * y[(i + 2) % 3] - x[(i + 2) % 3] * y[(i + 1) % 3] + 0);
	return [0, 1, 2].flatMap((row) => [x[row], y[row], z[row]]);
}

function readKeypoints(at: Cursor, valueLength: number): number[] {
	const keypoints = at.list(at.integer(), () => at.floats(2 + valueLength));
	return keypoints.flatMap(([envelope, ...timeAndValue]) => [...timeAndValue, envelope]);
}
