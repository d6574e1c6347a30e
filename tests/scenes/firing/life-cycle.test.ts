import { expect, test } from "vitest";
import { healthOf, screenPoint, tap, teleport } from "../../../tools/staging/stage";
import { BLASTER, beams, duel, FRAME, respawn, shoot, soundsNamed, verdicts, widget } from "../../support/games";

test("over three lives, each press gives one beam and one hit, and a press from the last life gives none", async () => {
	const { game, a } = await duel();
	await game.server.run("game.Players.RespawnTime = 0.3");
	for (const life of [1, 2, 3]) {
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.step(0.1);
		await game.server.run("workspace.A.Humanoid.Health = 0");
		await game.step(0.6);
		await teleport(game, "A", [0, 3, 0]);
		await a.pressKey("One");
		await game.step(0.8);
		await a.mouseUp();
		expect(await beams(a)).toHaveLength(life);
		expect(await healthOf(game, "B")).toBe(100 - 10 * life);
	}
});

test.each([
	["the cooldown", { Cooldown: 1 }],
	["a reload", { MagazineSize: 1, ReloadTime: 1 }],
])("re-equipping inside %s neither skips the wait nor sticks", async (_, stats) => {
	const { game, a } = await duel({ stats });
	await shoot(a);
	for (let toggle = 0; toggle < 6; toggle++) {
		await game.step(0.05);
		await a.pressKey("One");
	}
	await a.mouseDown();
	await game.step(1);
	const [first, second] = await beams(a);
	expect(second.time - first.time).toBeCloseTo(1, 2);
	expect(await verdicts(game)).toEqual(["Hit", "Hit"]);
});

test("the crosshair goes and the earlier cursor returns on an unequip, a death and in the menu", async () => {
	const { game, a } = await duel();
	const look = async () => {
		await game.step(0.1);
		return [
			Boolean(await widget(a, "Crosshair")),
			await a.run(`return game:GetService("UserInputService").MouseIconEnabled`),
		];
	};
	expect(await look()).toEqual([true, false]);
	await a.openMenu();
	expect((await look())[1]).toBe(true);
	await a.closeMenu();
	await a.pressKey("One");
	expect(await look()).toEqual([false, true]);
	await a.pressKey("One");
	expect(await look()).toEqual([true, false]);
	await game.server.run("workspace.A.Humanoid.Health = 0");
	expect(await look()).toEqual([false, true]);

	await respawn(game, "A");
	await a.run(`game:GetService("UserInputService").MouseIconEnabled = false`);
	for (const shown of [true, false]) {
		await a.pressKey("One");
		expect(await look()).toEqual([shown, false]);
	}
});

test.each(["Blaster", "Blaster.Handle", "Blaster.Handle.Muzzle", "RightHand", "Head", "HumanoidRootPart", "Humanoid"])(
	"losing %s in the middle of a burst breaks nothing for the next life",
	async (path) => {
		const { game, a } = await duel({ a: { ping: 0.1 }, b: { light: false } });
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.server.run(`workspace.A.${path}:Destroy()`);
		await game.step(0.7);
		await a.mouseUp();
		await respawn(game, "A");
		await a.pressKey("One");
		await game.step(0.5);
		await verdicts(game);
		await shoot(a);
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(["Hit"]);
	},
);

test("1,000 shots, 200 equips and 20 respawns leave no instance, connection or record behind", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.05, Damage: 0.01 } });
	await a.leave();
	const census = async (peer) => {
		const { instances, connections, sleepingThreads } = await peer.stats();
		return { instances, connections, sleepingThreads };
	};
	// A record that outlived its player or body would keep that instance from being collected.
	const records = async () => {
		// Until the next cast, the last one's filter still names its shooter.
		await game.server.run(`${BLASTER}.castLaser(Vector3.zero, Vector3.yAxis, {})`);
		await game.heapBytes();
		return game.server.run(
			"local kept = {} for instance in _G.seen do table.insert(kept, instance.ClassName) end return kept",
		);
	};
	await game.server.run(`
		_G.seen = setmetatable({}, { __mode = "k" })
		game.Players.PlayerAdded:Connect(function(player) _G.seen[player] = true end)
		workspace.ChildAdded:Connect(function(body) _G.seen[body] = true end)`);
	// The engine's own connection to each old body would otherwise be counted as ours.
	await game.server.run(
		"game.Players.PlayerAdded:Connect(function(player) player.CharacterRemoving:Connect(function(body) body.Humanoid:Destroy() end) end)",
	);
	await game.step(0.2);
	const before = { server: await census(game.server), records: await records() };

	const c = await game.join({ name: "C" });
	await game.step(0.5);
	const clientBefore = await census(c);
	for (let life = 0; life < 20; life++) {
		for (let toggle = 0; toggle < 19; toggle++) await c.pressKey("One").then(() => game.step(FRAME));
		await c.mouseMove(...(await screenPoint(c, "B.UpperTorso")));
		await c.mouseDown();
		await game.step(2.5 - FRAME);
		await c.mouseUp();
		await game.step(0.05);
		await respawn(game, "C");
	}
	await game.step(5.1);
	expect((await verdicts(game)).filter((verdict) => verdict === "Hit")).toHaveLength(1000);
	expect(await census(c)).toEqual(clientBefore);
	await c.leave();
	await game.step(0.2);
	// The one connection more is this test's own, on the departed player.
	expect({ server: await census(game.server), records: await records() }).toEqual({
		...before,
		server: { ...before.server, connections: before.server.connections + 1 },
	});
});

test("a full Debris and a beam destroyed early leave no beam behind", async () => {
	const { game, a } = await duel();
	await a.run(`for _ = 1, 1000 do game:GetService("Debris"):AddItem(Instance.new("Folder"), 60) end`);
	await shoot(a);
	await a.run("workspace.Laser:Destroy()");
	await game.step(0.3);
	await shoot(a);
	await game.step(0.3);
	expect(await beams(a)).toHaveLength(2);
	expect(await a.run(`return workspace:FindFirstChild("Laser")`)).toBeUndefined();
});

test.each([true, false])(
	"two shots within a sound's length, then an unequip, cut nothing off (sounds load: %s)",
	async (soundsLoad) => {
		const { game, a } = await duel({ place: { soundsLoad } });
		const point = await screenPoint(a, "B.UpperTorso");
		await tap(a, point);
		await game.step(0.3);
		await tap(a, point);
		await a.pressKey("One");
		await game.step(2.5);
		expect(await soundsNamed(a, "Activate")).toMatchObject([{ cutOff: false }, { cutOff: false }]);
		expect(await beams(a)).toHaveLength(2);
		expect(await healthOf(game, "B")).toBe(80);
		expect(await a.run("return #workspace.Terrain:GetChildren()")).toBe(0);
	},
);
