import type { FiringState } from "../firing";
import { Verdict, VERDICTS } from "../verdicts";

export interface VerdictMessage {
	readonly sequence: number;
	readonly verdict: Verdict;
	readonly damage: number;
	readonly tagged: boolean;
	readonly headShot: boolean;
	/** With a refusal: the server's state just after the shot, and the present, counted from the shot's date. */
	readonly correction?: FiringState & { readonly age: number };
}

const AT = { sequence: 0, verdict: 1, flags: 2, damage: 3, rounds: 7, readyAt: 8, loadedAt: 10, age: 12 };
const FLAG = { tagged: 1, headShot: 2 };
const PLAIN_BYTES = AT.rounds;
const CORRECTING_BYTES = 14;
const MOST_MILLISECONDS = 32767;
const NUMBERS = new Map(VERDICTS.map((verdict, index) => [verdict, index] as const));

export function encodeVerdict({ sequence, verdict, damage, tagged, headShot, correction }: VerdictMessage): buffer {
	const bytes = buffer.create(correction ? CORRECTING_BYTES : PLAIN_BYTES);
	buffer.writeu8(bytes, AT.sequence, sequence);
	buffer.writeu8(bytes, AT.verdict, NUMBERS.get(verdict)!);
	buffer.writeu8(bytes, AT.flags, (tagged ? FLAG.tagged : 0) + (headShot ? FLAG.headShot : 0));
	buffer.writef32(bytes, AT.damage, damage);
	if (correction) {
		buffer.writeu8(bytes, AT.rounds, correction.rounds);
		buffer.writei16(bytes, AT.readyAt, toMilliseconds(correction.readyAt));
		buffer.writei16(bytes, AT.loadedAt, toMilliseconds(correction.loadedAt));
		buffer.writei16(bytes, AT.age, toMilliseconds(correction.age));
	}
	return bytes;
}

export function decodeVerdict(bytes: unknown): VerdictMessage | undefined {
	if (!typeIs(bytes, "buffer")) return undefined;
	const corrects = buffer.len(bytes) === CORRECTING_BYTES;
	if (!corrects && buffer.len(bytes) !== PLAIN_BYTES) return undefined;
	const verdict: Verdict | undefined = VERDICTS[buffer.readu8(bytes, AT.verdict)];
	const damage = buffer.readf32(bytes, AT.damage);
	if (verdict === undefined || !math.isfinite(damage)) return undefined;
	return {
		sequence: buffer.readu8(bytes, AT.sequence),
		verdict,
		damage,
		tagged: bit32.btest(buffer.readu8(bytes, AT.flags), FLAG.tagged),
		headShot: bit32.btest(buffer.readu8(bytes, AT.flags), FLAG.headShot),
		correction: corrects
			? {
					rounds: buffer.readu8(bytes, AT.rounds),
					readyAt: buffer.readi16(bytes, AT.readyAt) / 1000,
					loadedAt: buffer.readi16(bytes, AT.loadedAt) / 1000,
					age: buffer.readi16(bytes, AT.age) / 1000,
				}
			: undefined,
	};
}

function toMilliseconds(seconds: number): number {
	return math.clamp(math.round(seconds * 1000), -MOST_MILLISECONDS, MOST_MILLISECONDS);
}
