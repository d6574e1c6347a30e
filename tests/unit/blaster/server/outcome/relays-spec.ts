import { AimRelay } from "../../../../../src/blaster/server/outcome/aim-relay";
import { BeamRelay } from "../../../../../src/blaster/server/outcome/beam-relay";
import type { Shot } from "../../../../../src/blaster/server/outcome/events";
import { Shooter } from "../../../../../src/blaster/server/players/shooter";
import { decodeAimBatch, encodeAim } from "../../../../../src/blaster/shared/wire/aim-message";
import { decodeBeams } from "../../../../../src/blaster/shared/wire/beam-batch";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { move, playerNamed, shooterWithPing, Stage } from "../stage";

describe("aims", () => {
	const degrees = (pitch?: number) =>
		pitch === undefined ? undefined : { pitch: math.rad(pitch), yaw: 0, nearness: 0, pinned: false };

	/** A viewer at the origin who listens, and a player with body 2 at some distance. */
	function scene(cleanup: Cleanup, studs = 20) {
		const [stage, relay] = [new Stage(cleanup), new AimRelay()];
		const says = (shooter: Shooter, pitch?: number): undefined => {
			relay.receive(shooter, encodeAim(degrees(pitch)));
		};
		const join = (x: number) => {
			const shooter = shooterWithPing(0);
			shooter.setBody(stage.addBody(v(x, 10, 0)).body);
			stage.run(0.05);
			says(shooter);
			return shooter;
		};
		const [viewer, aimer] = [join(0), join(studs)];
		/** What one player is sent in the next batch, as body and pitch. */
		const batch = (to = viewer, seconds = 0.1) => {
			let text = "";
			stage.run(seconds);
			relay.relay(stage.now, (player, bytes) => {
				const records = decodeAimBatch(bytes)!.map(
					({ bodyId, aim }) => `${bodyId}:${aim ? math.round(math.deg(aim.pitch)) : "none"}`,
				);
				if (player === to.player) text = `[${records.sort().join(" ")}]`;
			});
			return text;
		};
		return { stage, relay, viewer, aimer, says, join, batch };
	}

	test("go out once, ten times a second at most, and never back to their own player", (cleanup) => {
		const { viewer, aimer, says, batch } = scene(cleanup);
		expect([batch(), aimer.body!.aims]).toEqual([""]);
		says(viewer, 5);
		says(aimer, 10);
		expect([batch(), batch()]).toEqual(["[2:10]", ""]);
		says(aimer, 20);
		says(aimer, 30);
		expect([batch(viewer, 0.08), batch(viewer, 0.02)]).toEqual(["", "[2:30]"]);
		says(aimer, 10);
		says(aimer);
		expect(batch()).toBe("[2:none]");
	});

	test("that are held reach a newcomer, but not one who has sent only rubbish or has left", (cleanup) => {
		const { relay, viewer, aimer, says, join, batch } = scene(cleanup);
		says(viewer, 5);
		says(aimer, 10);
		batch();
		expect(batch(join(5))).toBe("[1:5 2:10]");
		const [rude, gone] = [shooterWithPing(0), join(5)];
		relay.receive(rude, "up");
		gone.player.Parent = undefined;
		expect([batch(gone), says(aimer, 20) ?? batch(rude)]).toEqual(["", ""]);
	});

	test("go in one batch out of every 50 studs begun, and no farther than 300", (cleanup) => {
		const batchesOutOfTwelve = (studs: number) => {
			const { aimer, says, batch } = scene(cleanup, studs);
			return new Array<number>(12, 0).filter((_, pitch) => (says(aimer, pitch) ?? batch()) !== "").size();
		};
		expect([50, 51, 101, 300, 301].map(batchesOutOfTwelve)).toEqual([12, 6, 4, 2, 0]);
	});

	test("end for a viewer out of range, and come back with the viewer", (cleanup) => {
		const { viewer, aimer, says, batch } = scene(cleanup);
		says(aimer, 10);
		batch();
		move(viewer.body!.shape!.root, -300);
		says(aimer, 20);
		expect([batch(), batch()]).toEqual(["[2:none]", ""]);
		move(viewer.body!.shape!.root, 300);
		expect(batch()).toBe("[2:20]");
	});

	test("end once with their body's life, and are forgotten when no rewind can reach them", (cleanup) => {
		const { stage, relay, viewer, aimer, says, batch } = scene(cleanup);
		says(aimer, 10);
		batch();
		aimer.body!.humanoid.Health = 0;
		expect([batch(), says(aimer, 20) ?? batch()]).toEqual(["[2:none]", ""]);
		expect([batch(viewer, 1.7), aimer.body!.aims !== undefined, batch(viewer, 0.2), aimer.body!.aims]).toEqual([
			"",
			true,
			"",
		]);
		relay.noteShot(viewer.body!, v(0 / 0, 0, 0), stage.now);
		expect(viewer.body!.aims).toBe(undefined);
		relay.noteShot(viewer.body!, v(0, 411.25, -400), stage.now);
		expect(math.deg(viewer.body!.aims!.since(stage.now, 0).high.pitch)).toEqual(45);
	});
});

describe("beams", () => {
	/** A listens, with a body near the origin. Beams run along X, and are known by their shooter's id. */
	function scene(cleanup: Cleanup) {
		const [stage, player] = [new Stage(cleanup), playerNamed("A")];
		const listener = new Shooter(player, 0);
		player.LoadCharacterAsync();
		cleanup.add(player.Character!).PivotTo(new CFrame(0, 3, 0));
		listener.setBody(stage.history.bodies.of(player.Character!)!);
		listener.listens = true;
		stage.run(0.05);
		const relay = new BeamRelay(new Map([[player, listener]]));
		const queue = (id: number, from: number, to: number, ...outcomes: Partial<Shot>[]) => {
			const ends = { origin: v(from, 3, 0), endPoint: v(to, 3, 0) };
			const shots = (outcomes.isEmpty() ? [{}] : outcomes).map((outcome) => ({ ...ends, ...outcome }) as Shot);
			relay.queue(id, [{ endPoint: ends.endPoint, struck: false }], shots);
		};
		const sent = (seconds = 0.05) => {
			const beams = new Array<string>();
			relay.relay((stage.now += seconds), (_, batch) => {
				for (const { shooterId, hurtFrom } of decodeBeams(batch, Vector3.zero)!)
					beams.push(`${shooterId}${hurtFrom ? ` from ${hurtFrom.X}` : ""}`);
			});
			return beams;
		};
		return { player, listener, queue, sent };
	}

	test("go to a listener within 300 studs of any part of them, or without a body, and never to their shooter", (cleanup) => {
		const { player, listener, queue, sent } = scene(cleanup);
		queue(1, 900, 295);
		queue(2, 900, 305);
		queue(3, -400, -500);
		expect([sent(), sent()]).toEqual([["1"], []]);
		queue(1, 10, 20, { player });
		queue(2, 10, 20, { player: playerNamed("B") });
		expect(sent()).toEqual(["2"]);
		listener.body!.present = false;
		queue(1, 900, 950);
		expect(sent()).toEqual(["1"]);
		listener.listens = false;
		queue(1, 10, 20);
		expect(sent()).toEqual([]);
	});

	test("tell each player whom they hurt where they came from, however far off", (cleanup) => {
		const { player, queue, sent } = scene(cleanup);
		queue(1, 900, 950, { verdict: "Hit" }, { verdict: "Hit", target: player.Character });
		queue(2, 10, 20, { verdict: "Shielded", target: player.Character });
		expect(sent()).toEqual(["1 from 900", "2"]);
	});

	test("are held for the next batch, twenty a second", (cleanup) => {
		const { queue, sent } = scene(cleanup);
		queue(1, 10, 20);
		sent();
		queue(2, 10, 20);
		expect([sent(0.04), sent(0.01)]).toEqual([[], ["2"]]);
	});
});
