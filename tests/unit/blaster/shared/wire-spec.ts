import { roundDirection } from "../../../../src/blaster/shared/direction";
import { isRefusal, VERDICTS } from "../../../../src/blaster/shared/verdicts";
import { decodeAim, decodeAimBatch, encodeAimBatch } from "../../../../src/blaster/shared/wire/aim-message";
import { batchBeams, BeamRecord, decodeBeams, encodeBeam } from "../../../../src/blaster/shared/wire/beam-batch";
import {
	decodeAction,
	encodeAction,
	isGreeting,
	roundTime,
	ShotMessage,
	toolKeyOf,
} from "../../../../src/blaster/shared/wire/shot-message";
import { decodeVerdict, encodeVerdict } from "../../../../src/blaster/shared/wire/verdict-message";
import { describe, expect, test } from "../../support/spec";
import { v } from "../../support/world";

const NOW = 1_800_000_000;
const random = new Random(20261220);
const int = (least: number, most: number) => random.NextInteger(least, most);
const coin = () => int(0, 1) === 1;
const point = (studs: number) =>
	v(int(-studs, studs), int(-studs, studs), int(-studs, studs)).add(random.NextUnitVector());
const list = <T extends defined>(size: number, make: (index: number) => T) =>
	new Array<number>(size, 0).map((_, index) => make(index));

const bytes = (...values: number[]) => buffer.fromstring(string.char(...values));
const longer = (whole: buffer, ...values: number[]) =>
	buffer.fromstring(buffer.tostring(whole) + string.char(...values));
const shorter = (whole: buffer) => buffer.fromstring(buffer.tostring(whole).sub(1, -2));
const SHOT: ShotMessage = {
	kind: "Shot",
	sequence: 1,
	toolKey: 1,
	time: 1,
	origin: v(0, 0, 0),
	direction: v(0, 0, 1),
	headShot: false,
};

describe("a round trip", () => {
	test("of aims is to the nearest degree, and no bytes give one that an arm cannot reach", () => {
		const records = list(300, () => {
			const [pitch, yaw, pinned] = [int(-90, 90), int(-90, 60), coin()];
			const aimAt = (off: number) => ({
				pitch: math.rad(pitch + off),
				yaw: pinned ? math.rad(yaw + off) : 0,
				nearness: 0,
				pinned,
			});
			return { bodyId: int(1, 65535), aimAt: int(0, 3) > 0 ? aimAt : undefined };
		});
		const off = (degrees: number) => records.map(({ bodyId, aimAt }) => ({ bodyId, aim: aimAt?.(degrees) }));
		for (const degrees of [-0.49, 0.49]) expect(decodeAimBatch(encodeAimBatch(off(degrees)))).toEqual(off(0));
		const isAim = (message: buffer) => decodeAim(message)?.aim !== undefined;
		expect([bytes(180), bytes(254, 180, 150)].every(isAim)).toBe(true);
		expect([bytes(181), bytes(254, 181, 0), bytes(254, 0, 151), bytes(254, 0), bytes(0, 0)].some(isAim)).toBe(false);
	});

	test("of a shot is exact, but for a direction within 0.04 studs at 500", () => {
		for (const _ of $range(1, 300)) {
			const claims = list(15, (index) => ({ ray: index + 1, targetId: int(1, 65535), headShot: coin() })).filter(
				() => int(0, 9) === 0,
			);
			const [time, origin, direction] = [NOW + int(0, 1e8) / 1000, point(30_000), random.NextUnitVector()];
			const numbers = { sequence: int(0, 255), toolKey: int(0, 255), targetId: int(1, 65535), headShot: coin() };
			const sent = { ...SHOT, ...numbers, time, origin, direction, moreClaims: claims.isEmpty() ? undefined : claims };
			const got = decodeAction(encodeAction(sent), time + int(-32, 32)) as ShotMessage;
			expect([got, buffer.len(encodeAction(sent))]).toEqual([sent, 23 + 3 * claims.size()]);
			expect(got.time === roundTime(time) && got.origin === origin && got.direction === roundDirection(direction)).toBe(
				true,
			);
			expect(got.direction.sub(direction).Magnitude * 500 < 0.04).toBe(true);
		}
	});

	test("of a verdict is exact, and a long wait does not wrap", () => {
		const wait = () => int(0, 20_000) / 1000;
		for (const _ of $range(1, 300)) {
			const strikes = list(int(1, 16), () => {
				const verdict = VERDICTS[int(0, VERDICTS.size() - 1)];
				return { ray: int(0, 15), verdict, damage: int(0, 400_000) / 4, tagged: coin(), headShot: coin() };
			});
			const counts = { rounds: int(0, 255), burstLeft: int(0, 255), strayCount: int(0, 255) };
			const correction = { ...counts, readyAt: wait(), loadedAt: wait(), age: -wait() };
			const sent = { sequence: int(0, 255), strikes, correction: coin() ? correction : undefined };
			expect(decodeVerdict(encodeVerdict(sent))).toEqual(sent);
			const endless = encodeVerdict({ ...sent, correction: { ...correction, readyAt: 40, loadedAt: -1e9 } });
			expect(decodeVerdict(endless)?.correction).toMatch({ readyAt: 32.767, loadedAt: -32.767 });
		}
	});

	test("of beams is to a sixteenth of a stud, however far from the world's origin, in batches that fit", () => {
		const listener = v(100_000, 0, -40_000);
		const near = () => point(15_000).add(listener).mul(16).Floor().div(16);
		for (const _ of $range(1, 20)) {
			const rays = () => list(int(1, 16), () => ({ endPoint: near(), struck: coin() }));
			const sent = list(int(0, 40), () => ({
				shooterId: int(0, 65535),
				rays: rays(),
				hurtFrom: coin() ? near() : undefined,
			}));
			const got = new Array<BeamRecord>();
			for (const batch of batchBeams(sent.map(encodeBeam)))
				for (const beam of decodeBeams(batch, listener)!) got.push(beam);
			expect(got).toEqual(sent);
		}
		const tenBytes = encodeBeam({ shooterId: 1, rays: [{ endPoint: v(0.04, 0, 0), struck: false }] });
		expect(decodeBeams(tenBytes)![0].rays[0].endPoint.X).toBe(1 / 16);
		expect([0, 88, 89].map((count) => batchBeams(new Array<buffer>(count, tenBytes)).size())).toEqual([0, 1, 2]);
		// A beam that hurt is read from its origin, however far the listener's camera is.
		const far = { shooterId: 1, rays: [{ endPoint: v(70_005, 0, 0), struck: true }], hurtFrom: v(70_000, 0, 0) };
		expect([decodeBeams(encodeBeam(far)), decodeBeams(shorter(encodeBeam(far)))]).toEqual([[far], undefined]);
	});
});

test("every decoder gives a value or nothing, for any bytes and any other value", () => {
	const inputs = [
		...list(600, (index) => bytes(...list(index % 30, () => int(0, index < 300 ? 255 : 5)))),
		0 / 0,
		"shot",
		[1],
		true,
	];
	for (const input of inputs) {
		for (const decode of [
			(data: unknown) => decodeAction(data, NOW),
			decodeVerdict,
			decodeBeams,
			decodeAim,
			decodeAimBatch,
		])
			expect(typeOf(decode(input) ?? {})).toBe("table");
	}
});

test("a message from a client must have a known kind, exactly its length, sound claims and a finite origin", () => {
	const shot = encodeAction(SHOT);
	const kinds = (...messages: buffer[]) => messages.map((message) => decodeAction(message, 1)?.kind ?? "-").join(" ");
	expect([decodeAction(shot, 1), kinds(shorter(shot), bytes(5, ...list(22, () => 0)))]).toEqual([SHOT, "- -"]);
	expect(kinds(bytes(3, 0, 0, 0, 0), bytes(3, 0, 0, 0, 0, 0))).toBe("Reload -");
	expect(kinds(longer(shot, 17, 9, 0), longer(shot, 33, 9, 0), longer(shot, 1, 0, 0), longer(shot, 1, 9, 0, 2))).toBe(
		"Shot - - -",
	);
	expect(kinds(...[math.huge, 0 / 0].map((y) => encodeAction({ ...SHOT, origin: v(0, y, 0) })))).toBe("- -");
	expect([bytes(4), bytes(4, 0), bytes(3)].map(isGreeting)).toEqual([true, false, false]);
	const aims = [bytes(180), bytes(181), bytes(90, 0), bytes(254, 90, 150), bytes(254, 90, 151)];
	expect(aims.map((message) => decodeAim(message) !== undefined)).toEqual([true, false, false, true, false]);
	const tool = new Instance("Tool");
	tool.SetAttribute("LaserToolId", "7");
	expect([toolKeyOf(tool), roundTime(1.2346) * 1000]).toEqual([0, 1235]);
});

test("a message from the server is dropped if it is cut short, too long or senseless", () => {
	const verdict = (damage = 1) =>
		encodeVerdict({ sequence: 1, strikes: [{ ray: 0, verdict: "Hit", damage, tagged: false, headShot: false }] });
	const unknown = verdict();
	buffer.writeu8(unknown, 1, 200);
	expect([longer(verdict(), 0), shorter(verdict()), verdict(0 / 0), unknown].mapFiltered(decodeVerdict)).toEqual([]);
	expect(decodeAimBatch(bytes(1, 0, 90, 2, 0))).toBe(undefined);
});

test("verdicts keep their numbers on the wire, and all but six are refusals", () => {
	expect([VERDICTS[0], VERDICTS.size()]).toEqual(["Dead", 22]);
	expect(VERDICTS.filter((verdict) => !isRefusal(verdict)).join(" ")).toBe(
		"Friendly Hit Miss Shielded TargetGone Vetoed",
	);
});
