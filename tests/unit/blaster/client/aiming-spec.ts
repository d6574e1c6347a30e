import { centrePointer } from "../../../../src/blaster/client/aiming/pointer";
import { isEnemy, Targeting } from "../../../../src/blaster/client/aiming/targeting";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { expect, test } from "../../support/spec";
import { dummy, solid, v } from "../../support/world";
import { armed } from "../fixtures";

function range(cleanup: Cleanup) {
	const me = armed(cleanup);
	const targeting = new Targeting(me.state);
	const enemy = (x: number, z: number, name?: string) => {
		const body = dummy(cleanup, v(100 + x, 50, z), name);
		body.model.AddTag("LaserBody");
		return body;
	};
	const seen = (assisted = true) => targeting.find(centrePointer(me.state, assisted))?.body?.Name;
	return { ...me, targeting, enemy, seen };
}

test("the camera's ray passes what is behind the shooter, but not a body right beside them", (cleanup) => {
	const { enemy, seen } = range(cleanup);
	solid(cleanup, v(100, 50, 1.5), v(4, 4, 0.2));
	enemy(0, 5, "Behind");
	enemy(0, -20, "Far");
	expect(seen(false)).toBe("Far");
	enemy(0, 0.2, "Beside");
	expect(seen(false)).toBe("Beside");
});

test("aim assist passes over the dead and the unreachable, and leaves an aim that is on an enemy", (cleanup) => {
	const { state, model, targeting, enemy, seen } = range(cleanup);
	enemy(2, -30, "Dead").humanoid.Health = 0;
	const alive = enemy(-4, -30, "Alive").model;
	expect([seen(), isEnemy(state, alive), isEnemy(state, model)]).toEqual(["Alive", true, false]);
	// The camera sees over this wall, and the muzzle does not.
	const wall = solid(cleanup, v(100, 48.8, -3), v(20, 2, 0.2));
	expect(seen()).toBe(undefined);
	enemy(0.8, -20, "Near");
	expect([seen(), targeting.isOnEnemy(centrePointer(state), 0)]).toEqual(["Near", false]);
	wall.Destroy();
	enemy(0.1, -60, "Far");
	expect(targeting.find(centrePointer(state))?.point.X).toEqual(100);
});

test("a repeated check searches again only after a quarter of a second, a turn or a swap, and a shot always", (cleanup) => {
	const { state, camera, blaster, targeting, enemy, seen } = range(cleanup);
	const findsNewcomer = (seconds: number, degrees = 0, swap = false) => {
		camera.CFrame = CFrame.Angles(0, math.rad(degrees), 0).add(v(100, 50, 10));
		state.held({ ...blaster });
		targeting.poll(centrePointer(state), 0);
		camera.CFrame = new CFrame(100, 50, 10);
		if (swap) state.held(blaster);
		const { model } = enemy(-3, -30);
		const found = targeting.isOnEnemy(centrePointer(state), seconds);
		expect(seen()).toBe("Dummy");
		model.Destroy();
		return found;
	};
	expect([findsNewcomer(0.24), findsNewcomer(0.26), findsNewcomer(0, 0, true)]).toEqual([false, true, true]);
	expect([findsNewcomer(0, 14), findsNewcomer(0, 16)]).toEqual([false, true]);

	// One search has to hold a body that the aim then turns onto.
	camera.FieldOfView = 120;
	cleanup.add(() => (camera.FieldOfView = 70));
	enemy(-260, -400, "Wide");
	targeting.poll(centrePointer(state), 9);
	camera.CFrame = CFrame.Angles(0, math.rad(14.5), 0).add(v(100, 50, 10));
	expect(targeting.poll(centrePointer(state), 9)?.body?.Name).toBe("Wide");
});
