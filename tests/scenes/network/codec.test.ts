import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distance, open } from "../../support/games";

const WIRE = `
	local wire = game.ReplicatedStorage.LaserBlaster.shared.wire
	local shots, verdicts, beams = require(wire["shot-message"]), require(wire["verdict-message"]), require(wire["beam-batch"])`;
const SEEDED = { seed: 20261220, numRuns: 300 };
const NOW = 1_800_000_000;

const byte = fc.integer({ min: 0, max: 255 });
const bodyId = fc.integer({ min: 1, max: 65535 });
const coordinate = fc.integer({ min: -30_000_000, max: 30_000_000 }).map((steps) => Math.fround(steps / 1000));
const point = fc.tuple(coordinate, coordinate, coordinate);

describe("round trips", () => {
	test("of a shot: exact but for a direction within 0.04 studs at 500", async () => {
		const game = await open();
		const shot = fc.record({
			sequence: byte,
			toolKey: byte,
			headShot: fc.boolean(),
			targetId: bodyId,
			moreClaims: fc
				.uniqueArray(fc.record({ ray: fc.integer({ min: 1, max: 15 }), targetId: bodyId, headShot: fc.boolean() }), {
					selector: ({ ray }) => ray,
				})
				.map((claims) => (claims.length > 0 ? claims.sort((a, b) => a.ray - b.ray) : undefined)),
			origin: point,
			direction: point
				.filter((axes) => Math.hypot(...axes) > 0)
				.map((axes) => axes.map((value) => value / Math.hypot(...axes))),
			time: fc.integer({ min: 0, max: 10 ** 8 }).map((milliseconds) => (NOW * 1000 + milliseconds) / 1000),
		});
		await fc.assert(
			fc.asyncProperty(shot, fc.integer({ min: -32, max: 32 }), async (sent, delay) => {
				const got = await game.server.run<typeof sent>(
					`${WIRE}
					local shot, delay = ...
					shot.kind, shot.origin, shot.direction = "Shot", Vector3.new(unpack(shot.origin)), Vector3.new(unpack(shot.direction))
					local decoded = shots.decodeAction(shots.encodeAction(shot), shot.time + delay)
					assert(buffer.len(shots.encodeAction(shot)) == 23 + 3 * #(shot.moreClaims or {}))
					assert(decoded.direction == shots.roundDirection(shot.direction))
					return decoded`,
					sent,
					delay,
				);
				expect({ ...got, direction: sent.direction }).toEqual({ ...sent, kind: "Shot" });
				expect(distance(got.direction, sent.direction) * 500).toBeLessThan(0.04);
			}),
			SEEDED,
		);
	});

	test("of a verdict", async () => {
		const game = await open();
		const names = await game.server.run<string[]>(
			"return require(game.ReplicatedStorage.LaserBlaster.shared.verdicts).VERDICTS",
		);
		const wait = fc.integer({ min: 0, max: 20_000 }).map((milliseconds) => milliseconds / 1000);
		const strike = fc.record({
			ray: fc.nat(15),
			verdict: fc.constantFrom(...names),
			damage: fc.float({ min: 0, max: 100_000, noNaN: true }),
			tagged: fc.boolean(),
			headShot: fc.boolean(),
		});
		const age = wait.map((seconds) => 0 - seconds);
		const verdict = fc.record(
			{
				sequence: byte,
				strikes: fc.array(strike, { minLength: 1, maxLength: 16 }),
				correction: fc.record({ rounds: byte, readyAt: wait, loadedAt: wait, age, burstLeft: byte, strayCount: byte }),
			},
			{ requiredKeys: ["sequence", "strikes"] },
		);
		await fc.assert(
			fc.asyncProperty(verdict, async (sent) => {
				expect(
					await game.server.run(`${WIRE} return verdicts.decodeVerdict(verdicts.encodeVerdict(...))`, sent),
				).toEqual(sent);
			}),
			SEEDED,
		);
	});

	test("of beams, to a sixteenth of a stud, however far from the world's origin", async () => {
		const game = await open();
		const listener = [100_000, 0, -40_000];
		const near = point.map((axes) => axes.map((value, axis) => Math.fround(value / 2 + listener[axis])));
		const end = fc.record({ endPoint: near, struck: fc.boolean() });
		const beam = fc.record(
			{ shooterId: fc.nat(65535), rays: fc.array(end, { minLength: 1, maxLength: 16 }), hurtFrom: near },
			{ requiredKeys: ["shooterId", "rays"] },
		);
		await fc.assert(
			fc.asyncProperty(fc.array(beam, { maxLength: 40, size: "max" }), async (sent) => {
				const got = await game.server.run(
					`${WIRE}
					local sent, listener = ...
					local encoded, got = {}, {}
					for index, beam in sent do
						for _, ray in beam.rays do ray.endPoint = Vector3.new(unpack(ray.endPoint)) end
						beam.hurtFrom = beam.hurtFrom and Vector3.new(unpack(beam.hurtFrom))
						encoded[index] = beams.encodeBeam(beam)
					end
					for _, batch in beams.batchBeams(encoded) do
						assert(buffer.len(batch) <= 880)
						for _, beam in beams.decodeBeams(batch, Vector3.new(unpack(listener))) do table.insert(got, beam) end
					end
					return got`,
					sent,
					listener,
				);
				const rounded = (value: number) => (Math.sign(value) * Math.round(Math.abs(value) * 16)) / 16 + 0;
				const roundedRay = (ray) => ({ ...ray, endPoint: ray.endPoint.map(rounded) });
				expect(got).toEqual(sent.map((record) => ({ ...record, rays: record.rays.map(roundedRay) })));
			}),
			{ ...SEEDED, numRuns: 20 },
		);
	});
});

test("every decoder gives a value or nothing, for any bytes and any other value", async () => {
	const game = await open();
	const bytes = fc
		.constantFrom(0, 4, 5, 7, 10, 13, 16, 18, 20, 22, 23, 24, 26, 29)
		.chain((length) => fc.uint8Array({ minLength: length, maxLength: length }));
	await fc.assert(
		fc.asyncProperty(
			fc.oneof(
				{ arbitrary: bytes, weight: 4 },
				{ arbitrary: fc.oneof(fc.double(), fc.string(), fc.array(fc.nat())), weight: 1 },
			),
			async (input) => {
				const kinds = await game.server.run<string[]>(
					`${WIRE} return { type(shots.decodeAction(..., ${NOW})), type(verdicts.decodeVerdict(...)), type(beams.decodeBeams(...)) }`,
					input,
				);
				expect(kinds.filter((kind) => kind !== "nil" && kind !== "table")).toEqual([]);
			},
		),
		SEEDED,
	);
});
