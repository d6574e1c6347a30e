import { Workspace } from "@rbxts/services";
import { CharacterGuard } from "../../../../../src/blaster/server/guard/character-guard";
import { MovementFault, movementFaultEvent } from "../../../../../src/blaster/server/guard/fault";
import type { Excuses } from "../../../../../src/blaster/server/guard/grants";
import { Scenery } from "../../../../../src/blaster/server/guard/scenery";
import type { World } from "../../../../../src/blaster/server/guard/world";
import type { Body } from "../../../../../src/blaster/server/history/body";
import { Track } from "../../../../../src/blaster/server/history/track";
import { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { expect, test } from "../../../support/spec";
import { create, dummy, solid, v } from "../../../support/world";
import { connect } from "./fixtures";

/** A velocity along X and Y that is kept up for a time. */
type Leg = [seconds: number, x?: number, y?: number, silent?: boolean];

/** A guarded character at (0, 3, 0), whose path is made up on a clock of its own, so that no time has to pass. */
function guarded(cleanup: Cleanup, age = 60) {
	let [now, frame, at] = [Workspace.GetServerTimeNow(), 0, v(0, 3, 0)];
	const { model, root, humanoid } = dummy(cleanup, at);
	[root.Anchored, humanoid.HipHeight] = [false, 2];
	solid(cleanup, v(0, -1, 0), v(2000, 2, 2000));
	const recording = { step: at, sampledAt: now };
	const body = { model, humanoid, path: new Track(), bornAt: now - age, recording } as Body;
	const facing = CFrame.fromOrientation(0.5, 1, 0);
	body.path.record(now, facing.add(at));
	const { player, latency } = connect(now);
	const [excuses, faults] = [identity<Excuses>({ freeUntil: -math.huge, bounded: [] }), new Array<MovementFault>()];
	const lifts = new Array<BasePart>();
	const world: Pick<World, "bodies" | "visitMovingScenery"> = {
		bodies: () => new Map(),
		visitMovingScenery: (visit) => lifts.forEach((lift) => visit(lift, 30, Vector3.xAxis)),
	};
	const scenery = new Scenery(body, root, () => true);
	const guard = new CharacterGuard(player, body, root, scenery, latency, excuses, world, now);
	cleanup.add(() => guard.destroy());
	cleanup.add(movementFaultEvent.subscribe((fault) => faults.push(fault)));

	/** Takes each leg, or as much of it as comes before a fault, and obeys being put back. */
	const go = (...legs: Leg[]) => {
		for (const [seconds, x = 0, y = 0, silent = false] of legs) {
			const before = faults.size();
			for (let left = math.round(seconds * 30); left > 0 && faults.size() === before; left--) {
				[frame, now, at] = [frame + 1, now + 1 / 30, at.add(v(x, y, 0).div(30))];
				body.path.record((recording.sampledAt = now), facing.add(at));
				if (!silent) latency.stalls.noteMessage(now);
				if (frame % 15 === 0 && !guard.canWait(now)) guard.review(now);
				guard.settle(now);
			}
			at = faults[before]?.returnedTo ?? at;
		}
	};
	/** The same, and then waits a second and gives the kinds of all its faults. */
	const route = (...legs: Leg[]) => {
		go(...legs);
		go([1]);
		return faults.map(({ kind }) => kind).join(" ");
	};
	const excuse = (studs?: number) =>
		studs === undefined ? (excuses.freeUntil = now) : excuses.bounded.push({ endsAt: now, studs });
	const placeAt = (x: number, y = 3) => (root.CFrame = new CFrame((at = v(x, y, 0))));
	const refusalAt = (point = at) => guard.checkPosition(point, now)?.rule ?? "fires";
	const wall = () => solid(cleanup, v(6, 20, 0), v(1, 40, 80));
	const asked = { refusalAt, bar: () => guard.checkBar(now), canWait: () => guard.canWait(now) };
	return { cleanup, guard, body, root, humanoid, lifts, faults, go, route, excuse, placeAt, wall, ...asked };
}

type Character = ReturnType<typeof guarded>;
const leap = (x: number): Leg => [1 / 30, 30 * x];

function withGuarded<T>(act: (character: Character) => T, age?: number): T {
	const cleanup = new Cleanup();
	const result = act(guarded(cleanup, age));
	cleanup.run();
	return result;
}

/** Gives a function that prepares a new character, sends it by these legs, and expects its faults. */
function earnedBy(...legs: Leg[]) {
	return (faults: string, prepare: (character: Character) => unknown, age?: number) =>
		expect(withGuarded((it) => [prepare(it) ?? 0, it.route(...legs)][1], age)).toBe(faults);
}

test("a dash is allowed by a conveyor, an NPC or moving scenery only if it may have touched them", () => {
	const earns = earnedBy([1.3, 38]);
	const part = ({ cleanup }: Character, x: number, z = 0) => solid(cleanup, v(x, 0, z), v(4, 0.2, 4));
	earns("", (it) => (part(it, 15, 11).AssemblyLinearVelocity = v(24, 0, 0)));
	earns("Speed", (it) => (part(it, 15, 14).AssemblyLinearVelocity = v(24, 0, 0)));
	earns("", ({ cleanup }) => (dummy(cleanup, v(15, 3, 3)).root.AssemblyLinearVelocity = v(40, 0, 0)));
	earns("Speed", ({ cleanup }) => (dummy(cleanup, v(15, 3, 3)).root.AssemblyLinearVelocity = v(16, -90, 0)));
	earns("", (it) => it.lifts.push(part(it, -45)));
	earns("Speed", (it) => it.lifts.push(part(it, 15, 50)));
	earns("Speed", (it) => ((it.lifts[0] = part(it, 15)).CanCollide = false));
});

test("a dash is allowed while a mover is enabled or the character is carried, until the guard is destroyed", () => {
	const earns = earnedBy([2], [1.3, 38]);
	const mover = ({ cleanup, root }: Character, Enabled = true) => create(cleanup, "LinearVelocity", root, { Enabled });
	earns("", (it) => (mover(it, false).Enabled = true));
	earns("Speed", (it) => (mover(it).Enabled = false));
	earns("Speed", (it) => (mover(it).Parent = undefined));
	earns("Speed", ({ cleanup, root }) => create(cleanup, "AlignOrientation", root));
	earns("", ({ cleanup, root, wall }) => create(cleanup, "Weld", root, { Part0: wall(), Part1: root }));
	earns("", ({ humanoid }) => (humanoid.WalkSpeed = -40));
	earns("Speed", (it) => [it.guard.destroy(), mover(it), (it.humanoid.WalkSpeed = 40), it.placeAt(0)]);
});

test("speed is kept from a ride or an excused leap, up to 200, and not from an excused run", () => {
	const ride =
		(speed: number) =>
		({ root, go }: Character) => [(root.Anchored = true), go([1.5, speed]), (root.Anchored = false)];
	earnedBy([0.9, 90])("", ride(90));
	earnedBy([0.9, 900])("Teleport", ride(900));
	earnedBy([0.2, 60, 30], [1.3, 60], [0.2, 60, -30], [0.7, 60])("", ({ excuse }) => excuse());
	earnedBy([2.4, 60])("Speed", ({ excuse }) => excuse());
});

test("a leap to a spawn is allowed once, in a life's first second, unless the life began at one", () => {
	const earns = earnedBy(leap(90));
	const spawn = ({ cleanup }: Character, x: number) =>
		create(cleanup, "SpawnLocation", Workspace, { Position: v(x, -0.5, 0) });
	earns("", (it) => spawn(it, 90), 0);
	earns("Teleport", (it) => spawn(it, 90), 0.6);
	earns("Teleport", (it) => spawn(it, -90), 0);
	earns("Teleport", (it) => [spawn(it, 90), spawn(it, -8)], 0);
	earns("Teleport", (it) => [spawn(it, 50), it.placeAt(-40)], 0);
});

test("a leap is allowed back to where the server lately had the character, or as far as an excuse has left", () => {
	const earns = earnedBy(leap(-40), [0.5], leap(40));
	earns("", ({ placeAt }) => placeAt(40));
	earns("Teleport", ({ placeAt, go }) => [placeAt(40), go([1])]);
	earns("Teleport", ({ placeAt }) => placeAt(300));
	earns("", ({ excuse }) => excuse(75));
	earns("Teleport", ({ excuse }) => excuse(45));
});

test("a suspicion is cleared within 0.15 seconds by a teleport, or by an excuse that is long enough", () => {
	const earns = earnedBy();
	earns("", ({ go, placeAt }) => [go([0.5, 400], [0.1]), task.wait(0.6), placeAt(200)]);
	earns("", ({ go, excuse }) => [go([0.5, 400], [0.1]), excuse()]);
	earns("Teleport", ({ go, excuse }) => [go([0.5, 400], [0.2]), excuse()]);
	earns("", ({ go, excuse }) => [go([0.5, 400], [0.1]), excuse(200)]);
	earns("Teleport", ({ go, excuse }) => [go([0.5, 400], [0.1]), excuse(100)]);
});

test("a wall may have been gone round in a stall, or passed before a change of group was heard of", () => {
	const earns = earnedBy(leap(12), [1]);
	earns("", ({ wall, go }) => [wall(), go([1, 0, 0, true])]);
	earns("", ({ wall, root }) => [wall(), (root.CollisionGroup = "Other")]);
	earns("Wall", ({ wall, root, go }) => [wall(), (root.CollisionGroup = "Other"), go([2])]);
});

test("a review is left for the next only while nothing is out of the ordinary", () => {
	const waitsAfter = (act: (it: Character) => unknown) => withGuarded((it) => [act(it), it.canWait()][1]);
	const routes: Leg[] = [[0.4, 18], [0.8], [0.4, 19], [0.45, 0, 17], [0.47, 0, 0, true]];
	expect(routes.map((leg) => waitsAfter(({ go }) => go(leg)))).toEqual([true, false, false, false, false]);
	expect([waitsAfter(({ excuse }) => excuse(1)), waitsAfter(({ placeAt }) => placeAt(1))]).toEqual([false, false]);
});

test("a jump is as high as the server's Humanoid and gravity make it", () => {
	const earns = earnedBy([0.5, 0, 30], [0.5, 0, -30]);
	earns("Flight", () => {});
	earns("", ({ humanoid }) => ([humanoid.UseJumpPower, humanoid.JumpHeight] = [false, 16]));
	earns("", ({ humanoid }) => ([humanoid.UseJumpPower, humanoid.JumpPower] = [true, 80]));
	earns("", ({ cleanup }) => [(Workspace.Gravity = 0), cleanup.add(() => (Workspace.Gravity = 196.2))]);
});

test("a character may hang where the server put it, but neither fire from there for long nor drift", (cleanup) => {
	const { placeAt, go, route, refusalAt, faults } = guarded(cleanup);
	placeAt(0, 90);
	go([0.6]);
	expect([refusalAt(), route([6]), refusalAt(), route([6, 5])]).toEqual(["fires", "", "Hovering", "Flight"]);
	expect(faults[0].returnedTo).toEqual(v(0, 90, 0));
});

test("a shot from behind a wall is refused, unless an excuse or the server's own move explains it", (cleanup) => {
	const { wall, placeAt, excuse, go, refusalAt } = guarded(cleanup);
	const seenAfter = (seconds: number, x: number) => [go([seconds]), refusalAt(v(x, 3, 0))][1];
	wall();
	placeAt(30);
	expect([seenAfter(0.2, 0), seenAfter(2, 0), seenAfter(0, 8)]).toEqual(["fires", "BehindWall", "fires"]);
	excuse();
	expect([seenAfter(0.5, 0), seenAfter(3, 0)]).toEqual(["fires", "BehindWall"]);
});

test("a fault returns a character to where it last stood on its own savings, in the open", () => {
	const returnOf = (act: (character: Character) => unknown) => withGuarded((it) => [act(it), it.root.Position.X][1]);
	expect(returnOf(({ route }) => route([2, 10], leap(90)))).toEqual(20);
	expect([returnOf(({ route }) => route([5, 30])), returnOf(({ route }) => route([2, 4, 15]))]).toEqual([0, 0]);
	expect(returnOf(({ route, wall }) => [wall(), route([1.5, 5], [1])])).toEqual(5);
	expect(returnOf(({ route, excuse }) => [excuse(), route(leap(90), [2], leap(90))])).toEqual(90);
});

test("it is put there upright, at rest and facing as it was, and has its echo in which to obey", (cleanup) => {
	const { route, root, faults } = guarded(cleanup);
	root.AssemblyLinearVelocity = root.AssemblyAngularVelocity = v(0, 0.01, 0);
	expect([route(leap(90)), table.isfrozen(faults[0])]).toEqual(["Teleport", true]);
	expect(root.CFrame.LookVector).toEqual(v(-0.841, 0, -0.54));
	expect(root.AssemblyLinearVelocity.add(root.AssemblyAngularVelocity)).toEqual(Vector3.zero);
	expect([route(leap(90), [0.2], leap(-90)), route(leap(90))]).toEqual(["Teleport", "Teleport Teleport"]);
});

test("its shots are barred for the echo and the rewind, longer if it flew or keeps at it, and even if it is dead", (cleanup) => {
	const { route, bar, body, faults } = guarded(cleanup);
	const barFor = (...legs: Leg[]) => [route(...legs), bar()?.limit][1];
	expect([barFor(leap(90)), barFor([3], leap(90)), barFor([5], leap(90))]).toEqual([1.35, 2.85, 1.35]);
	expect([barFor([5], [3, 0, 15]), bar()?.measured, barFor() ?? "over"]).toEqual([1.7, 1, "over"]);
	body.diedAt = 0;
	expect([barFor([5], leap(90)), faults.size()]).toEqual([1.35, 4]);
});
