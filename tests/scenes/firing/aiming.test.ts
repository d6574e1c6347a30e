import { describe, expect, test } from "vitest";
import { addWall, healthOf, screenPoint, setCamera, teleport } from "../../../tools/staging/stage";
import { BLASTER, beams, distance, duel, respawn, shoot, verdicts } from "../../support/games";

/** Welds a part to a character, inside containers of the given classes. */
const WEAR = `
	local name, to, containers, size, offset = ...
	local character, part, weld = workspace[name], Instance.new("Part"), Instance.new("Weld")
	part.Name, part.Size, part.CanCollide = "Worn", Vector3.new(unpack(size)), false
	weld.Part0, weld.Part1, weld.C0, weld.Parent = character[to], part, CFrame.new(unpack(offset)), part
	local outermost = part
	for _, className in containers do
		local container = Instance.new(className)
		outermost.Parent, outermost = container, container
	end
	outermost.Parent = character`;

describe("screen spaces", () => {
	const screens = [0, 36, 58].flatMap((topInset) =>
		[0, 59].map((notch) => ({ width: 851, height: 392, topInset, notch })),
	);

	test("a click and a touch on the same pixel give the same ray, whatever the insets", async () => {
		const { game, a } = await duel({ a: { device: "tablet" }, b: { at: [20, 3, -90], health: 1000 } });
		await a.run(`${BLASTER}.Client.setPreferences({ aimAssist = false })`);
		for (const screen of screens) {
			await a.setScreen(screen);
			const [x, y] = await screenPoint(a, "B.Head");
			await a.mouseMove(x, y);
			await a.mouseDown();
			await a.mouseUp();
			await game.step(0.35);
			await a.touchStart(1, x, y);
			await a.touchEnd(1);
			await game.step(0.35);
			const [clicked, touched] = (await beams(a)).slice(-2);
			expect(distance(clicked.to, touched.to)).toBeLessThan(0.01);
			expect(await verdicts(game)).toEqual(["Hit", "Hit"]);
		}
	});
});

describe("the shooter never hits themselves", () => {
	test.each(["Camera", "NearPlane"] as const)(
		"in first person with a hat on, before and after a respawn (ray from the %s)",
		async (rayOrigin) => {
			const { game, a } = await duel({ place: { rayOrigin } });
			await game.server.run("game.Players.A.CameraMode = Enum.CameraMode.LockFirstPerson");
			for (const life of [1, 2]) {
				await game.server.run(WEAR, "A", "Head", ["Accessory"], [2, 2, 1], [0, 0, -1.5]);
				await game.server.run(WEAR, "A", "UpperTorso", [], [1, 3, 1], [0, 1, -3]);
				await a.run(
					"workspace.CurrentCamera.CFrame = CFrame.lookAt(workspace.A.Head.Position, workspace.B.UpperTorso.Position)",
				);
				await game.step(0.4);
				await a.mouseDown();
				await a.mouseUp();
				await game.step(0.3);
				expect([await healthOf(game, "A"), await healthOf(game, "B")]).toEqual([100, 100 - 10 * life]);
				await respawn(game, "A");
				await teleport(game, "A", [0, 3, 0]);
				await a.pressKey("One");
				await game.step(0.2);
			}
		},
	);

	test("in shift lock, where the pointer is the screen's centre", async () => {
		const { game, a } = await duel();
		await a.mouseMove(5, 500);
		await a.setShiftLock(true);
		await a.run(
			"workspace.CurrentCamera.CFrame = CFrame.lookAt(Vector3.new(1.75, 4.5, 0), workspace.B.UpperTorso.Position)",
		);
		await game.step(0.3);
		await a.mouseDown();
		await game.step(0.2);
		expect(await healthOf(game, "B")).toBe(90);
	});
});

describe("walls", () => {
	test("one between the camera and the shooter is ignored", async () => {
		const { game, a } = await duel();
		await setCamera(a, [0, 7, 14], [0, 4, -10]);
		await addWall(game, [0, 10, 6], [40, 20, 1]);
		await game.step(0.1);
		await shoot(a);
		await game.step(0.2);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test("one that the camera sees over still stops the muzzle's beam", async () => {
		const { game, a } = await duel();
		await setCamera(a, [0, 25, 8], [8, 3, -30]);
		await addWall(game, [0, 4, -8], [40, 8, 1]);
		await game.step(0.1);
		await shoot(a);
		await game.step(0.2);
		expect((await beams(a))[0].to[2]).toBeCloseTo(-7.5, 2);
		expect(await healthOf(game, "B")).toBe(100);
	});

	test.each([
		["touches", -0.5],
		["is inside", 0],
		["is through", 1],
	])("a muzzle that %s a one-stud wall does no damage beyond it", async (_, offset) => {
		const { game, a } = await duel();
		const [, , muzzleZ] = await a.run<number[]>("return workspace.A.Blaster.Handle.Muzzle.WorldPosition");
		await addWall(game, [0, 3, muzzleZ + offset], [40, 6, 1]);
		await setCamera(a, [0, 30, 0], [8, 3, -30]);
		await game.step(0.1);
		await shoot(a);
		await game.step(0.7);
		expect(await verdicts(game)).toEqual(["Miss"]);
	});
});

describe("what a character wears", () => {
	test("a hat and a held tool do not shield it, and a ray through the hat alone goes on", async () => {
		const { game, a } = await duel();
		await game.server.run(WEAR, "B", "Head", ["Accessory"], [6, 6, 3], [0, 2, 0]);
		await game.server.run(WEAR, "B", "UpperTorso", ["Tool"], [4, 3, 1], [0, 0, 2]);
		await game.step(0.1);
		for (const target of ["B.Head", "B.UpperTorso", [8, 8.5, -30]] as const) {
			await shoot(a, target as never);
			await game.step(0.35);
		}
		expect(await verdicts(game)).toEqual(["Hit", "Hit", "Miss"]);
		expect((await beams(a))[2].length).toBeGreaterThan(100);
	});

	test("a part two Models deep is that character, once", async () => {
		const { game, a } = await duel();
		await game.server.run(WEAR, "B", "UpperTorso", ["Model", "Model"], [2, 2, 2], [6, 0, 0]);
		await game.step(0.1);
		await shoot(a, "B.Model.Model.Worn");
		await game.step(0.5);
		expect(await healthOf(game, "B")).toBe(90);
	});
});

test("live beams and impact effects stop nothing", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.05 } });
	await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
	await a.mouseDown();
	await game.step(0.22);
	await a.mouseUp();
	await game.step(0.2);
	expect(await verdicts(game)).toEqual(Array(5).fill("Hit"));
});

test("aiming at the sky, straight up, or at the muzzle itself gives a sound beam", async () => {
	const { game, a } = await duel();
	await shoot(a, [0, 60, -200]);
	await game.step(0.35);
	const muzzle = await a.run<[number, number, number]>("return workspace.A.Blaster.Handle.Muzzle.WorldPosition");
	await setCamera(a, [muzzle[0], 0.5, muzzle[2]], [muzzle[0], 100, muzzle[2]]);
	await shoot(a, muzzle);
	await game.step(0.35);
	await addWall(game, muzzle, [0.05, 0.05, 0.05]);
	await setCamera(a, [0, 6, 10], muzzle);
	await game.step(0.1);
	await shoot(a, muzzle);
	await game.step(0.35);
	const drawn = await beams(a);
	// The range counts from where the arm is about to bring the muzzle.
	expect(drawn.slice(0, 2).map(({ length }) => length)).toEqual([expect.closeTo(500, -1), expect.closeTo(500, -1)]);
	expect(drawn.flatMap(({ from, to }) => [...from, ...to]).every(Number.isFinite)).toBe(true);
	expect(await verdicts(game)).toEqual(["Miss", "Miss", "Miss"]);
});

test("a wall beside the shooter that swallows the muzzle does not stop a shot that leads away from it", async () => {
	const { game, a } = await duel({ b: { at: [-8, 3, -30] } });
	await addWall(game, [2, 5, -10], [1.8, 10, 40]);
	await game.step(0.1);
	await shoot(a);
	await game.step(0.2);
	expect(await verdicts(game)).toEqual(["Hit"]);
});
