//!native
export interface BeamEnd {
	readonly endPoint: Vector3;
	readonly struck: boolean;
}

/** A shot's beams start at its shooter's muzzle as the listener sees it, so only their ends travel. */
export interface BeamRecord {
	readonly shooterId: number;
	/** One at least. */
	readonly rays: readonly BeamEnd[];
	/** Where it started. Only the player whom it hurt is sent this, since the shooter may not be streamed in for them. */
	readonly hurtFrom?: Vector3;
}

// A record is the shooter's id, then the ends, then three floats if it hurt the listener.
const ID_BYTES = 2;
const END_BYTES = 8;
const ORIGIN_BYTES = 12;
/** Bit offsets within an end. Only the last says whether the shot hurt. */
const AT = { x: 0, y: 20, z: 40, struck: 60, more: 61, hurt: 62 };
/** An axis wraps round at 65,536 studs, and is read as the nearest place that fits. */
const AXIS_BITS = 20;
const AXIS_STEPS = 2 ** AXIS_BITS;
const STEPS_PER_STUD = 16;
/** Under the 1,000 that an UnreliableRemoteEvent carries, with room for its framing. */
const LARGEST_BATCH_BYTES = 880;

export function encodeBeam({ shooterId, rays, hurtFrom }: BeamRecord): buffer {
	const endsStop = ID_BYTES + rays.size() * END_BYTES;
	const bytes = buffer.create(hurtFrom ? endsStop + ORIGIN_BYTES : endsStop);
	buffer.writeu16(bytes, 0, shooterId);
	let offset = ID_BYTES;
	for (const { endPoint, struck } of rays) {
		const start = offset * 8;
		offset += END_BYTES;
		buffer.writebits(bytes, start + AT.x, AXIS_BITS, toSteps(endPoint.X));
		buffer.writebits(bytes, start + AT.y, AXIS_BITS, toSteps(endPoint.Y));
		buffer.writebits(bytes, start + AT.z, AXIS_BITS, toSteps(endPoint.Z));
		if (struck) buffer.writebits(bytes, start + AT.struck, 1, 1);
		if (offset < endsStop) buffer.writebits(bytes, start + AT.more, 1, 1);
		else if (hurtFrom) buffer.writebits(bytes, start + AT.hurt, 1, 1);
	}
	if (hurtFrom) {
		buffer.writef32(bytes, offset, hurtFrom.X);
		buffer.writef32(bytes, offset + 4, hurtFrom.Y);
		buffer.writef32(bytes, offset + 8, hurtFrom.Z);
	}
	return bytes;
}

/** Joins encoded beams into as few messages as will hold them. */
export function batchBeams(beams: readonly buffer[]): buffer[] {
	const batches = new Array<buffer>();
	for (let first = 0; first < beams.size();) {
		let [stop, length] = [first, 0];
		do length += buffer.len(beams[stop++]);
		while (stop < beams.size() && length + buffer.len(beams[stop]) <= LARGEST_BATCH_BYTES);
		const batch = buffer.create(length);
		for (let offset = 0; first < stop; offset += buffer.len(beams[first++])) buffer.copy(batch, offset, beams[first]);
		batches.push(batch);
	}
	return batches;
}

/** `listener` is where the player looks from. */
export function decodeBeams(bytes: unknown, listener = Vector3.zero): BeamRecord[] | undefined {
	if (!typeIs(bytes, "buffer")) return undefined;
	const beams = new Array<BeamRecord>();
	for (let offset = 0; offset < buffer.len(bytes);) {
		const idOffset = offset;
		const ends = new Array<number>();
		offset += ID_BYTES;
		do {
			if (offset + END_BYTES > buffer.len(bytes)) return undefined;
			ends.push(offset * 8);
			offset += END_BYTES;
		} while (isSet(bytes, ends[ends.size() - 1] + AT.more));

		let hurtFrom: Vector3 | undefined;
		if (isSet(bytes, ends[ends.size() - 1] + AT.hurt)) {
			if (offset + ORIGIN_BYTES > buffer.len(bytes)) return undefined;
			const float = (at: number): number => buffer.readf32(bytes, offset + at);
			hurtFrom = new Vector3(float(0), float(4), float(8));
			offset += ORIGIN_BYTES;
		}
		const rays = ends.map((start) => readEnd(bytes, start, hurtFrom ?? listener));
		beams.push({ shooterId: buffer.readu16(bytes, idOffset), rays, hurtFrom });
	}
	return beams;
}

function readEnd(bytes: buffer, start: number, { X, Y, Z }: Vector3): BeamEnd {
	const axis = (at: number, near: number): number => toStuds(buffer.readbits(bytes, start + at, AXIS_BITS), near);
	return {
		endPoint: new Vector3(axis(AT.x, X), axis(AT.y, Y), axis(AT.z, Z)),
		struck: isSet(bytes, start + AT.struck),
	};
}

function isSet(bytes: buffer, bit: number): boolean {
	return buffer.readbits(bytes, bit, 1) === 1;
}

function toSteps(studs: number): number {
	return math.round(studs * STEPS_PER_STUD) % AXIS_STEPS;
}

function toStuds(steps: number, near: number): number {
	return (steps + math.round((near * STEPS_PER_STUD - steps) / AXIS_STEPS) * AXIS_STEPS) / STEPS_PER_STUD;
}
