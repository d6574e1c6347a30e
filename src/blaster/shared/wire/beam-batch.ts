//!native
/** A beam starts at its shooter's muzzle as the listener sees it, so only its end travels. */
export interface BeamRecord {
	readonly shooterId: number;
	readonly endPoint: Vector3;
	readonly struck: boolean;
	/** Only for the player whom it hurt, who may have no copy of the shooter: where it started. */
	readonly hurtFrom?: Vector3;
}

/** Bit offsets within a record. */
const AT = { shooter: 0, x: 16, y: 36, z: 56, struck: 76, hurt: 77 };
const RECORD_BYTES = 10;
/** Three floats that follow the record of a beam that hurt the listener. */
const ORIGIN_BYTES = 12;
const ID_BITS = 16;
/** An axis wraps round at 65,536 studs, and is read as the nearest place that fits. */
const AXIS_BITS = 20;
const AXIS_STEPS = 2 ** AXIS_BITS;
const STEPS_PER_STUD = 16;
/** Under the 1,000 that an UnreliableRemoteEvent carries, with room for its framing. */
const LARGEST_BATCH_BYTES = 880;

export function encodeBeam({ shooterId, endPoint, struck, hurtFrom }: BeamRecord): buffer {
	const bytes = buffer.create(hurtFrom ? RECORD_BYTES + ORIGIN_BYTES : RECORD_BYTES);
	buffer.writebits(bytes, AT.shooter, ID_BITS, shooterId);
	buffer.writebits(bytes, AT.x, AXIS_BITS, toSteps(endPoint.X));
	buffer.writebits(bytes, AT.y, AXIS_BITS, toSteps(endPoint.Y));
	buffer.writebits(bytes, AT.z, AXIS_BITS, toSteps(endPoint.Z));
	if (struck) buffer.writebits(bytes, AT.struck, 1, 1);
	if (hurtFrom) {
		buffer.writebits(bytes, AT.hurt, 1, 1);
		buffer.writef32(bytes, RECORD_BYTES, hurtFrom.X);
		buffer.writef32(bytes, RECORD_BYTES + 4, hurtFrom.Y);
		buffer.writef32(bytes, RECORD_BYTES + 8, hurtFrom.Z);
	}
	return bytes;
}

const scratch = buffer.create(LARGEST_BATCH_BYTES);

/** Joins encoded beams into as few messages as will hold them. */
export function batchBeams(beams: readonly buffer[]): buffer[] {
	const batches = new Array<buffer>();
	let used = 0;
	for (const beam of beams) {
		const length = buffer.len(beam);
		if (used + length > LARGEST_BATCH_BYTES) {
			batches.push(takeScratch(used));
			used = 0;
		}
		buffer.copy(scratch, used, beam);
		used += length;
	}
	if (used > 0) batches.push(takeScratch(used));
	return batches;
}

/** `listener` is where the player looks from. */
export function decodeBeams(bytes: unknown, listener = Vector3.zero): BeamRecord[] | undefined {
	if (!typeIs(bytes, "buffer")) return undefined;
	const beams = new Array<BeamRecord>();
	for (let offset = 0; offset < buffer.len(bytes);) {
		const start = offset * 8;
		offset += RECORD_BYTES;
		if (offset > buffer.len(bytes)) return undefined;
		let hurtFrom: Vector3 | undefined;
		if (buffer.readbits(bytes, start + AT.hurt, 1) === 1) {
			if (offset + ORIGIN_BYTES > buffer.len(bytes)) return undefined;
			const float = (at: number): number => buffer.readf32(bytes, offset + at);
			hurtFrom = new Vector3(float(0), float(4), float(8));
			offset += ORIGIN_BYTES;
		}
		const { X, Y, Z } = hurtFrom ?? listener;
		const axis = (at: number, near: number): number => toStuds(buffer.readbits(bytes, start + at, AXIS_BITS), near);
		beams.push({
			shooterId: buffer.readbits(bytes, start + AT.shooter, ID_BITS),
			endPoint: new Vector3(axis(AT.x, X), axis(AT.y, Y), axis(AT.z, Z)),
			struck: buffer.readbits(bytes, start + AT.struck, 1) === 1,
			hurtFrom,
		});
	}
	return beams;
}

function takeScratch(length: number): buffer {
	const batch = buffer.create(length);
	buffer.copy(batch, 0, scratch, 0, length);
	return batch;
}

function toSteps(studs: number): number {
	return math.round(studs * STEPS_PER_STUD) % AXIS_STEPS;
}

function toStuds(steps: number, near: number): number {
	return (steps + math.round((near * STEPS_PER_STUD - steps) / AXIS_STEPS) * AXIS_STEPS) / STEPS_PER_STUD;
}
