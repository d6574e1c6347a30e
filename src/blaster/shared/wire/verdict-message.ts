import type { FiringState } from "../firing";
import { Verdict, VERDICTS } from "../verdicts";

/** How a shot ended for one body, or for none. */
export interface Strike {
	/** The number of the first ray that met the body, by which the client knows which it was. */
	readonly ray: number;
	readonly verdict: Verdict;
	readonly damage: number;
	readonly tagged: boolean;
	readonly headShot: boolean;
}

/** The server's firing state just after a shot. Its times count from the shot's timestamp, as does the present, `age`. */
export interface Correction extends FiringState {
	readonly age: number;
}

export interface VerdictMessage {
	readonly sequence: number;
	/** One at least. The first is the verdict on the shot as a whole. */
	readonly strikes: readonly Strike[];
	readonly correction?: Correction;
}

/** The sequence number comes first, then the strikes, then any correction. Offsets are within each. */
const STRIKE = { verdict: 0, flags: 1, damage: 2, bytes: 6 };
const CORRECTION = { rounds: 0, readyAt: 1, loadedAt: 3, age: 5, burstLeft: 7, strayCount: 8, bytes: 9 };
/** The ray's number is in the upper four bits. */
const FLAG = { tagged: 1, headShot: 2, last: 4, rayUnit: 16 };
const MOST_MILLISECONDS = 32767;
const NUMBERS = new Map(VERDICTS.map((verdict, index) => [verdict, index] as const));

export function encodeVerdict({ sequence, strikes, correction }: VerdictMessage): buffer {
	const strikesEnd = 1 + strikes.size() * STRIKE.bytes;
	const bytes = buffer.create(strikesEnd + (correction ? CORRECTION.bytes : 0));
	buffer.writeu8(bytes, 0, sequence);
	let at = 1;
	for (const { ray, verdict, damage, tagged, headShot } of strikes) {
		const last = at + STRIKE.bytes === strikesEnd;
		const flags = (tagged ? FLAG.tagged : 0) + (headShot ? FLAG.headShot : 0) + (last ? FLAG.last : 0);
		buffer.writeu8(bytes, at + STRIKE.verdict, NUMBERS.get(verdict)!);
		buffer.writeu8(bytes, at + STRIKE.flags, flags + ray * FLAG.rayUnit);
		buffer.writef32(bytes, at + STRIKE.damage, damage);
		at += STRIKE.bytes;
	}
	if (correction) {
		buffer.writeu8(bytes, at + CORRECTION.rounds, correction.rounds);
		buffer.writei16(bytes, at + CORRECTION.readyAt, toMilliseconds(correction.readyAt));
		buffer.writei16(bytes, at + CORRECTION.loadedAt, toMilliseconds(correction.loadedAt));
		buffer.writei16(bytes, at + CORRECTION.age, toMilliseconds(correction.age));
		buffer.writeu8(bytes, at + CORRECTION.burstLeft, correction.burstLeft);
		buffer.writeu8(bytes, at + CORRECTION.strayCount, correction.strayCount);
	}
	return bytes;
}

export function decodeVerdict(bytes: unknown): VerdictMessage | undefined {
	if (!typeIs(bytes, "buffer")) return undefined;
	const strikes = new Array<Strike>();
	let at = 1;
	for (let last = false; !last; at += STRIKE.bytes) {
		if (at + STRIKE.bytes > buffer.len(bytes)) return undefined;
		const verdict: Verdict | undefined = VERDICTS[buffer.readu8(bytes, at + STRIKE.verdict)];
		const flags = buffer.readu8(bytes, at + STRIKE.flags);
		const damage = buffer.readf32(bytes, at + STRIKE.damage);
		if (verdict === undefined || !math.isfinite(damage)) return undefined;
		const [tagged, headShot] = [bit32.btest(flags, FLAG.tagged), bit32.btest(flags, FLAG.headShot)];
		strikes.push({ ray: flags.idiv(FLAG.rayUnit), verdict, damage, tagged, headShot });
		last = bit32.btest(flags, FLAG.last);
	}
	const sequence = buffer.readu8(bytes, 0);
	if (at === buffer.len(bytes)) return { sequence, strikes };
	if (at + CORRECTION.bytes !== buffer.len(bytes)) return undefined;
	return { sequence, strikes, correction: readCorrection(bytes, at) };
}

function readCorrection(bytes: buffer, at: number): Correction {
	return {
		rounds: buffer.readu8(bytes, at + CORRECTION.rounds),
		readyAt: buffer.readi16(bytes, at + CORRECTION.readyAt) / 1000,
		loadedAt: buffer.readi16(bytes, at + CORRECTION.loadedAt) / 1000,
		age: buffer.readi16(bytes, at + CORRECTION.age) / 1000,
		burstLeft: buffer.readu8(bytes, at + CORRECTION.burstLeft),
		strayCount: buffer.readu8(bytes, at + CORRECTION.strayCount),
	};
}

function toMilliseconds(seconds: number): number {
	return math.clamp(math.round(seconds * 1000), -MOST_MILLISECONDS, MOST_MILLISECONDS);
}
