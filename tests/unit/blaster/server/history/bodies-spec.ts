import { Workspace } from "@rbxts/services";
import { bodyBoxes, coreBoxes, headBoxes, limbBoxes } from "../../../../../src/blaster/server/history/hit-boxes";
import { depthInBox } from "../../../../../src/blaster/shared/geometry";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../../support/spec";
import { create, v } from "../../../support/world";
import { FRAME, move, playerNamed, Stage } from "../stage";

/** No script can do this, but a modified client can. */
function sendToNaN(part: BasePart) {
	const { headless } = _G as { headless: { forgeCFrame: (part: BasePart, frame: CFrame) => void } };
	headless.forgeCFrame(part, new CFrame(0 / 0, 0, 0));
}

/** One NPC, whose root is at 0, 10, 0. */
function scene(cleanup: Cleanup, limbs: Record<string, Vector3> = {}) {
	const stage = new Stage(cleanup);
	const npc = stage.addBody(v(0, 10, 0), limbs);
	const { body, root } = npc;
	stage.run(0.1);
	const boxesOf = (kind: typeof bodyBoxes, seconds = 0) => kind(body, body.shape!, stage.rewind(seconds));
	return {
		...npc,
		stage,
		boxesOf,
		rest: () => stage.run(2),
		limbNames: () => {
			stage.run(0.05);
			return body.shape!.limbs.map(({ part }) => part.Name).sort();
		},
		followed: (seconds = 0.05) => {
			stage.run(seconds);
			return [...body.shape!.followed].map(([{ part }]) => part.Name);
		},
		covers: (kind: typeof bodyBoxes, point: Vector3, seconds = 0.3) =>
			boxesOf(kind, seconds).some((box) => depthInBox(point, box) >= 0),
		/** A joint's Transform, as an animation sets it, signals nothing. */
		addJoint: (name = "Arm") => {
			const part = npc.addLimb(name, Vector3.zero);
			const joint = create(cleanup, "Motor6D", part, { Part0: root, Part1: part });
			part.Anchored = false;
			const animate = (pose: CFrame) => {
				joint.Transform = pose;
				task.wait();
			};
			return { joint, animate };
		},
	};
}

describe("the registry", () => {
	test("holds a Model with a Humanoid while it is in Workspace, and numbers it afresh when it comes back", (cleanup) => {
		const { stage, model, body, humanoid } = scene(cleanup);
		const { bodies } = stage.history;
		expect([model.GetAttribute("LaserBodyId"), model.HasTag("LaserBody")]).toEqual([body.id, true]);
		expect(bodies.byId.get(body.id)).toBe(body);
		expect(bodies.register(create(cleanup, "Humanoid", model))).toBe(body);
		expect(bodies.register(create(cleanup, "Humanoid", create(cleanup, "Folder", Workspace)))).toBe(undefined);

		model.Parent = undefined;
		const { sampledAt } = body.recording;
		stage.run(0.1);
		humanoid.Health = 0;
		expect([body.present, model.HasTag("LaserBody"), bodies.byId.size()]).toEqual([false, false, 0]);
		expect([body.recording.sampledAt, body.diedAt, bodies.register(humanoid)]).toEqual([sampledAt]);
		model.Parent = Workspace;
		expect(bodies.of(model)?.id).toBe(body.id + 1);
	});

	test("notes the moment of a death, and a revival, and tags only what has had health", (cleanup) => {
		const { stage, model, body, humanoid } = scene(cleanup);
		for (const health of [0, 5]) humanoid.Health = health;
		expect([body.recording.outdated, body.diedAt]).toEqual([true]);
		const diedAt = Workspace.GetServerTimeNow();
		humanoid.Health = 0;
		task.wait(0.1);
		humanoid.Health = -5;
		expect([body.diedAt, model.HasTag("LaserBody")]).toEqual([diedAt, true]);

		const sign = create(cleanup, "Model");
		create(cleanup, "Humanoid", sign).Health = 0;
		sign.AddTag("LaserBody");
		sign.Parent = Workspace;
		expect([stage.history.bodies.of(sign)?.diedAt !== undefined, sign.HasTag("LaserBody")]).toEqual([true, false]);
	});
});

describe("a shape", () => {
	test("lists the parts that a laser can hit, as they come and go", (cleanup) => {
		const { stage, model, root, body, addLimb, limbNames, rest } = scene(cleanup);
		const hat = addLimb("Hat", Vector3.zero, create(cleanup, "Accessory", model));
		const rider = stage.addBody(v(0, 20, 0)).model;
		rider.Parent = model;
		const [ghost, seen, felt] = ["Ghost", "Seen", "Felt"].map((name) => addLimb(name, Vector3.zero));
		[ghost.CanCollide, ghost.CanQuery, seen.CanCollide, felt.CanQuery] = [false, false, false, false];
		expect(limbNames()).toEqual(["Felt", "HumanoidRootPart", "Seen"]);

		rest();
		seen.AddTag("LaserPassThrough");
		felt.AddTag("LaserBlock");
		expect(limbNames()).toEqual(["HumanoidRootPart"]);
		felt.RemoveTag("LaserBlock");
		expect(limbNames()).toEqual(["Felt", "HumanoidRootPart"]);
		felt.Parent = Workspace;
		move(felt, 9);
		stage.run(0.3);
		expect(limbNames()).toEqual(["HumanoidRootPart"]);

		const tail = addLimb("Tail", v(50, 0, 0));
		for (const part of [root, ghost, seen, hat, rider]) part.Destroy();
		stage.run(0.1);
		expect([body.shape?.root, body.path.frameAt(stage.now - 0.09).X % 50]).toEqual([tail, 0]);
	});

	test("is measured again after a new joint, or a new part in a body that it holds", (cleanup) => {
		const { stage, model, root, body } = scene(cleanup);
		const rider = stage.addBody(v(0, 20, 0)).model;
		rider.Parent = model;
		const outdates = (className: "Motor6D" | "Folder" | "Part", parent: Instance) => {
			stage.run(0.05);
			create(cleanup, className, parent);
			return body.recording.outdated;
		};
		expect([outdates("Motor6D", root), outdates("Folder", root), outdates("Part", rider)]).toEqual([true, false, true]);
	});

	// A cube of 2 studs: its limbs may swing by 0.2 up and down, and the margin is 0.5.
	test("has an envelope round its parts, their swing and the margin, which follows new parts and a new rest", (cleanup) => {
		const { stage, body, addLimb, rest } = scene(cleanup);
		expect(body.shape!.envelope).toEqual({ frame: CFrame.identity, halfSize: v(1.5, 1.7, 1.5) });
		const mast = addLimb("Mast", v(0, 8.5, 0));
		stage.run(0.05);
		expect(body.shape!.envelope).toEqual({ frame: new CFrame(0, 4, 0), halfSize: v(5.5, 6.5, 4.5) });
		mast.Size = v(19, 1, 1);
		rest();
		expect(body.shape!.envelope.halfSize.X).toEqual(10);
	});

	test("takes no pose with NaN in it from a limb", (cleanup) => {
		const { parts, followed, boxesOf, addLimb } = scene(cleanup, { Arm: Vector3.zero });
		sendToNaN(parts.Arm);
		sendToNaN(addLimb("Bad", Vector3.zero));
		expect(followed(0.3)).toEqual([]);
		expect(boxesOf(limbBoxes).map(({ frame }) => frame.Position)).toEqual(new Array<Vector3>(3, Vector3.zero));
	});
});

describe("a path", () => {
	const glides = (cleanup: Cleanup, steps: number[], speed = 0) => {
		const { stage, root, body } = scene(cleanup);
		root.AssemblyLinearVelocity = v(speed, 0, 0);
		for (const studs of steps) {
			move(root, studs);
			stage.run(FRAME);
		}
		return body.path.search(0, (newer, older) => newer.X > older.X);
	};

	test("takes a step for a teleport if it is 10 studs longer than the body's speed explains", (cleanup) => {
		expect([glides(cleanup, [9]), glides(cleanup, [11])]).toEqual([true, false]);
		expect([glides(cleanup, [20], 300), glides(cleanup, [9, 16, 30])]).toEqual([true, true]);
	});

	test("holds until just before a jump, and breaks at a frame with NaN in it", (cleanup) => {
		const { stage, root, body, rest } = scene(cleanup);
		rest();
		move(root, 5);
		stage.run(2 * FRAME);
		expect([body.path.frameAt(stage.now - 3 * FRAME).X, body.path.latest!.X]).toEqual([0, 5]);
		stage.run(0.1);
		sendToNaN(root);
		stage.run(0.05);
		root.CFrame = new CFrame(9, 10, 0);
		stage.run(0.05);
		expect(body.path.search(stage.now - 0.15, (newer, older) => newer !== older || undefined)).toBe(undefined);
	});

	test("is sampled 30 times a second, and in every frame while the body is fast", (cleanup) => {
		const stage = new Stage(cleanup);
		playerNamed("A").LoadCharacterAsync();
		const character = cleanup.add(playerNamed("A").Character!);
		const body = stage.history.bodies.of(character)!;
		const samplesAt = (speed: number) => {
			stage.run(1, () => move(character.PrimaryPart!, speed * FRAME));
			return body.path.framesSince(stage.now - 0.49).size();
		};
		expect([samplesAt(20), samplesAt(90)]).toEqual([16, 30]);
		stage.run(3);
		expect(body.recording.asleep, "whether a player sleeps").toBe(false);
	});
});

describe("an NPC", () => {
	test("rests once it has been still for 1.5 s, and wakes at a turn, a doubt or a pose by a script", (cleanup) => {
		const { stage, root, body, addJoint, rest } = scene(cleanup);
		const { joint } = addJoint();
		stage.run(1.3);
		expect(body.recording.asleep).toBe(false);
		for (const disturb of [
			() => (root.CFrame = root.CFrame.mul(CFrame.Angles(0, 1, 0))),
			() => (joint.C0 = new CFrame(0.1, 0, 0)),
			() => (joint.C1 = new CFrame(0.1, 0, 0)),
			() => stage.history.recorder.watchClosely(body),
		]) {
			rest();
			expect([body.recording.asleep, body.path.framesSince(stage.now - 0.25).size() > 0]).toEqual([true, true]);
			disturb();
			expect(body.recording.asleep).toBe(false);
		}
		rest();
		expect(body.recording.asleep, "whether it sleeps within 3 s of a doubt").toBe(false);
	});

	test("that sleeps has an animated limb noticed within two polls", (cleanup) => {
		const { stage, body, addJoint, rest } = scene(cleanup);
		const joints = [1, 2, 3, 4, 5].map(() => addJoint());
		for (const { animate } of [joints[0], joints[1]]) {
			rest();
			animate(new CFrame(0.6, 0, 0));
			stage.run(0.42);
			expect(body.recording.asleep).toBe(false);
		}
	});

	test("is not woken or followed once it has left or died", (cleanup) => {
		const [gone, dead] = [0, 1].map(() => scene(cleanup, { Arm: Vector3.zero }));
		gone.rest();
		[gone.model.Parent, dead.humanoid.Health] = [undefined, 0];
		for (const { parts } of [gone, dead]) move(parts.Arm, 9);
		expect([gone.followed(0.5), gone.body.recording.asleep, dead.followed(3)]).toEqual([[], true, []]);
	});
});

describe("a limb", () => {
	const after = (cleanup: Cleanup, name: string, pose: CFrame, size = Vector3.one) => {
		const { stage, body, parts, followed, rest } = scene(cleanup, { [name]: Vector3.zero });
		parts[name].Size = size;
		rest();
		parts[name].CFrame = parts[name].CFrame.mul(pose);
		return !followed().isEmpty() ? "followed" : stage.now - body.movedAt < 0.1 ? "moved" : "idle";
	};

	test("is followed if it is a head that moves, or comes near the envelope's edge", (cleanup) => {
		expect([0.2, 0.5].map((y) => after(cleanup, "Head", new CFrame(0, y, 0)))).toEqual(["idle", "followed"]);
		expect([0.6, 0.7].map((z) => after(cleanup, "Arm", new CFrame(0, 0, z)))).toEqual(["moved", "followed"]);
		expect(after(cleanup, "Arm", new CFrame(0, -0.9, 0))).toBe("followed");
		expect(after(cleanup, "Arm", CFrame.Angles(0, 0, 1.5))).toBe("moved");
		expect(after(cleanup, "Rod", CFrame.Angles(0, 1, 0), v(0.2, 0.2, 20))).toBe("followed");
	});

	test("of a running body is followed only if it is the head, or may be out of the envelope", (cleanup) => {
		const { stage, root, addJoint, followed } = scene(cleanup);
		const joints = ["Arm", "Head", "Leg"].map((name) => addJoint(name));
		stage.run(0.3, () => move(root, 0.2));
		[0.5, 0.5, 1].forEach((studs, index) => joints[index].animate(new CFrame(0, 0, studs)));
		stage.run(0.3, () => move(root, 0.2));
		expect(followed().sort()).toEqual(["Head", "Leg"]);
	});

	test("is followed until 5 s after it last strayed, which keeps the body awake, and then joins the envelope", (cleanup) => {
		const { stage, body, parts, followed } = scene(cleanup, { Arm: Vector3.zero });
		move(parts.Arm, 8);
		stage.run(2);
		move(parts.Arm, 1);
		expect([followed(4.9), body.recording.asleep, followed(0.2)]).toEqual([["Arm"], false, []]);
		expect(body.shape!.envelope.halfSize.X).toEqual(5.75);
	});

	test("can be hit all along its swing, for as long as that is within the rewind", (cleanup) => {
		const { stage, parts, addLimb, covers } = scene(cleanup, { Head: v(0, 2, 0) });
		move(parts.Head, 8);
		stage.run(0.05);
		addLimb("Tail", Vector3.zero);
		stage.run(0.05);
		for (const x of $range(0, 8, 0.5)) expect(covers(limbBoxes, v(x, 2, 0)), `at ${x}`).toBe(true);
		expect([covers(headBoxes, v(4, 2, 0)), covers(limbBoxes, v(4, 4, 0))]).toEqual([true, false]);
		expect(covers(bodyBoxes, v(8, 2, 0)), "the envelope").toBe(false);
		stage.run(0.3);
		expect([4, 8].map((x) => covers(limbBoxes, v(x, 2, 0), 0.2))).toEqual([false, true]);
	});

	test("has a box every 0.8 studs of its swing, and 12 at most between two samples", (cleanup) => {
		const boxCounts = [3.9, 100].map((studs) => {
			const { stage, parts, boxesOf } = scene(cleanup, { Arm: Vector3.zero });
			move(parts.Arm, studs);
			stage.run(0.1);
			return boxesOf(limbBoxes, 0.3).size() - 2;
		});
		expect(boxCounts).toEqual([6, 13]);
	});
});

test("hit boxes are a body's parts with a margin once it has been still for 0.3 s, and roomier until then", (cleanup) => {
	const { stage, body, parts, boxesOf } = scene(cleanup, { Head: v(0, 1.5, 0) });
	const sizes = (kind: typeof bodyBoxes, stillSeconds: number) => {
		body.movedAt = stage.now - stillSeconds;
		return boxesOf(kind).map(({ halfSize }) => halfSize.mul(2));
	};
	const cube = (studs: number) => Vector3.one.mul(studs);
	expect([sizes(bodyBoxes, 0.31), sizes(bodyBoxes, 0.29)]).toEqual([[cube(3), cube(2)], [v(4, 4.6, 3.4)]]);
	expect([sizes(headBoxes, 0.31), sizes(headBoxes, 0.29)]).toEqual([[cube(1.5)], [v(2.5, 2, 2.5)]]);
	expect([sizes(coreBoxes, 0.31), sizes(coreBoxes, 0.29)]).toEqual([[cube(1.5), cube(0.5)], [cube(1.5)]]);
	parts.Head.Size = v(0.2, 1, 1);
	expect(sizes(coreBoxes, 1)[1]).toEqual(v(0, 0.5, 0.5));
	parts.Head.Destroy();
	expect(sizes(limbBoxes, 1)).toEqual([cube(3)]);
});
