import { expect, test } from "vitest";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { addPlayer, addWall, screenPoint, setCamera, tap, teleport } from "../../../tools/staging/stage";
import { prefer } from "../../support/camera";
import {
	BLASTER,
	beams,
	centreOf,
	distance,
	duel,
	FRAME,
	joinTeam,
	setSetting,
	shoot,
	textOf,
	widget,
} from "../../support/games";

const named = async (client, name) => (await client.scene()).widgets.filter(({ path }) => path.endsWith(`.${name}`));
const played = async (client, pattern) => (await client.playbacks()).filter(({ name }) => pattern.test(name));

test("the ammo counter is for magazines alone, and shows how far a reload has come", async () => {
	const { game, a } = await duel({ stats: { ReloadTime: 1 } });
	expect(await widget(a, "Ammo")).toBeUndefined();
	await game.server.run(
		`workspace.A.Blaster:SetAttribute("MagazineSize", 3) ${BLASTER}.Server.giveBlaster(game.Players.A)`,
	);
	await game.step(0.1);
	await shoot(a);
	await a.pressKey("R");
	await game.step(0.5);
	expect([await textOf(a, "Rounds"), await widget(a, "Ammo.Hint")]).toEqual(["RELOADING", undefined]);
	expect((await widget(a, "Progress"))!.width / ((await widget(a, "Ammo"))!.width - 16)).toBeCloseTo(0.5, 1);
	expect(await a.run(`return ${BLASTER}.Client.getStatus()`)).toMatchObject({
		rounds: 0,
		magazineSize: 3,
		reloading: true,
	});
	// A blaster that was put away does not sound ready.
	await a.pressKey("Two");
	await game.step(0.7);
	await a.pressKey("One");
	await game.step(0.1);
	expect([await textOf(a, "Rounds"), await widget(a, "Progress")]).toEqual(["3 / 3", undefined]);
	expect(await played(a, /^(Reload|Loaded)Cue/)).toMatchObject([{ name: "ReloadCue" }]);
});

test("the crosshair rings the spread at any lens, and turns amber with a slash behind cover", async () => {
	const { game, a } = await duel();
	expect([await widget(a, "Spread"), await widget(a, "Slash")]).toEqual([undefined, undefined]);
	await a.run(`workspace.A.Blaster:SetAttribute("Spread", 10) workspace.CurrentCamera.FieldOfView = 90`);
	await setCamera(a, [0, 25, 8], [8, 3, -30]);
	await addWall(game, [0, 4, -8], [40, 8, 1]);
	await game.step(0.2);
	expect((await widget(a, "Spread"))!.width).toBeCloseTo(1080 * Math.tan(Math.PI / 18), -0.5);
	expect([(await widget(a, "Dot"))!.color[2] < 0.5, await widget(a, "Slash")]).toEqual([true, expect.anything()]);
	// A body and scenery well behind the cover are blocked, and the cover itself is not.
	const words = [];
	for (const target of ["B.UpperTorso", [-5, 0, -35], [0, 4, -7.5]] as const) {
		await a.mouseMove(...(await screenPoint(a, target as never)));
		await game.step(0.2);
		words.push(await textOf(a, "Blocked"));
	}
	expect(words).toEqual(["BLOCKED", "BLOCKED", undefined]);
});

test("on a phone, the crosshair follows a firing finger, lingers where the shot went, and then goes", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	expect(await widget(a, "Crosshair")).toBeUndefined();
	const [x, y] = await screenPoint(a, "B.UpperTorso");
	await a.touchStart(1, x, y);
	await a.touchMove(1, x + 60, y);
	await game.step(0.1);
	expect(distance(await centreOf(a, "Crosshair"), [x + 60, y])).toBeLessThan(1);
	await a.touchEnd(1);
	await game.step(0.35);
	expect(distance(await centreOf(a, "Crosshair"), [x, y])).toBeLessThan(1);
	await game.step(0.25);
	expect(await widget(a, "Crosshair")).toBeUndefined();
});

test("each kind of hit has its own ticks at once, and its words, pitch and vibration with the verdict", async () => {
	const { game, a } = await duel({ a: { device: "tablet", ping: 0.1 }, b: { health: 30 } });
	const tick = async () => widget(a, "Tick").then((found) => [found!.width, found!.rotation]);
	const seen = [];
	await game.server.run(`Instance.new("ForceField", workspace.B)`);
	await game.step(0.1);
	for (const part of ["UpperTorso", "UpperTorso", "Head", "UpperTorso"]) {
		await shoot(a, `B.${part}`);
		const expected = await tick();
		if (seen.length === 0) expect(await widget(a, "Damage")).toBeUndefined();
		await game.step(0.2);
		seen.push([expected, await tick(), await textOf(a, "Damage")]);
		await game.server.run(
			`local field = workspace.B:FindFirstChildOfClass("ForceField") if field then field:Destroy() end`,
		);
		await game.step(0.15);
	}
	expect(seen).toEqual([
		[[7, 0], [7, 0], "SHIELDED"],
		[[7, 45], [7, 45], "10"],
		[[11, 45], [11, 45], "HEAD 10"],
		[[7, 45], [15, 45], "TAGGED 10"],
	]);
	const cues = await played(a, /Cue$/);
	expect(cues.map(({ name }) => name)).toEqual(["ShieldedCue", "BodyCue", "HeadCue", "TagCue"]);
	expect(cues.every(({ sound }, at) => at === 0 || sound.pitch > cues[at - 1].sound.pitch)).toBe(true);
	expect((await played(a, /^Haptic/)).at(-1).name).toBe("Haptic:UINotification");

	// A mouse feels nothing, and the sky gives no sparks and no marker.
	await game.step(0.3);
	await a.mouseMove(700, 100);
	await a.mouseDown();
	await game.step(0.1);
	expect([(await beams(a)).length, (await played(a, /^Haptic/)).length]).toEqual([5, 8]);
	expect([(await played(a, /Sparks/)).length, await widget(a, "HitMarker")]).toEqual([4, undefined]);
});

test("each body gets its own marker, a teammate only with friendly fire, and words stay on the screen", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.05, Damage: 2.54 } });
	await addPlayer(game, { name: "C", at: [-8, 3, -30], light: true });
	await joinTeam(game, "Red", "A", "C");
	await setSetting(game, "FriendlyFire", true);
	await game.step(0.3);
	for (const name of ["B", "C", "B"]) {
		await shoot(a, `${name}.UpperTorso`);
		expect(await named(a, "HitMarker")).toHaveLength(name === "B" && (await beams(a)).length === 1 ? 1 : 2);
		await game.step(0.06);
	}
	expect((await named(a, "Damage")).map(({ text }) => text.value)).toEqual(["2.5", "2.5"]);

	await setCamera(a, [8, 3, 0], [8, 3, 30]);
	await game.step(FRAME);
	expect(await named(a, "HitMarker")).toEqual([]);
	await setCamera(a, [8, 3, 0], [8, 3 - 30 * Math.tan(0.59), -30]);
	await game.step(FRAME);
	expect(Math.min(...(await named(a, "Damage")).map((box) => box.y))).toBeGreaterThanOrEqual(0);
});

test("three hits from three sides show three bars round the centre for a while, and are heard and felt", async () => {
	const { game, a } = await duel({ a: { device: "console" } });
	await equipOnServer(game, "B");
	for (const at of [
		[40, 3, 0],
		[0, 3, 40],
		[-40, 3, 0],
	]) {
		await teleport(game, "B", at as never);
		await game.step(0.35);
		await forge(game, { from: "B", target: "A" });
	}
	await game.step(0.1);
	const bars = (await named(a, "IncomingFire")).map(({ x, y, width, height, rotation }) =>
		[(x + width / 2 - 960) / 130, (y + height / 2 - 540) / 130, ((rotation + 360) / 90) % 4].map(Math.round).join(),
	);
	expect(bars).toEqual(["1,0,1", "0,1,2", "-1,0,3"]);
	await game.step(1.2);
	expect(await widget(a, "IncomingFire")).toBeUndefined();
	expect((await played(a, /HurtCue|GameplayCollision/)).length).toBe(6);
});

test("another player's shot has their blaster's colour and sounds from their muzzle; a teleport leaves a beam behind", async () => {
	const { game, a, b } = await duel({ b: { light: false } });
	await game.server.run(`workspace.A.Blaster:SetAttribute("BeamColor", Color3.new(0, 1, 0))`);
	await game.step(0.1);
	await shoot(a);
	await a.run("workspace.A:PivotTo(CFrame.new(60, 3, 0))");
	await game.step(3 * FRAME);
	expect(await a.run("return workspace.Laser.Size.Z")).toBeLessThan(32);
	const [beam] = await beams(b);
	expect(beam.color).toEqual([0, 255, 0]);
	expect(distance(await b.run("return workspace.Terrain.LaserSound.WorldPosition"), beam.from)).toBeLessThan(0.1);
	expect(
		await b.run(`local flash = workspace:FindFirstChild("LaserFlash", true)
			return { flash.Flash.LockedToPart, flash.Flash.Enabled, flash.PointLight.Color.G, flash.PointLight.Color.R }`),
	).toEqual([true, false, 1, 0]);
});

test("Settings offers what the device and the place allow, covers the other controls, and closes on an unequip", async () => {
	const { game, a } = await duel({ a: { device: "tablet" }, stats: { MagazineSize: 5, Zoom: 2 } });
	const shown = async () => {
		await game.step(2 * FRAME);
		const names = (await a.scene()).widgets.map(({ path }) => path.split(".").pop());
		return ["View", "TouchScheme", "AimAssist", "AutoFire", "Ammo", "ZoomButton", "FireButton", "Crosshair"].filter(
			(name) => names.includes(name),
		);
	};
	await tap(a, await centreOf(a, "SettingsButton"));
	expect(await shown()).toEqual(["TouchScheme", "AimAssist"]);
	await tap(a, await centreOf(a, "TouchScheme"));
	expect(await shown()).toEqual(["TouchScheme", "AimAssist", "AutoFire"]);
	const values = () => Promise.all(["TouchScheme", "AimAssist", "AutoFire"].map((name) => textOf(a, `${name}.Value`)));
	for (const expected of ["Point Off On", "Button On Off"]) {
		const order = ["AutoFire", "AimAssist", "TouchScheme"];
		for (const name of expected.startsWith("Point") ? order : order.toReversed()) await tap(a, await centreOf(a, name));
		const { touchScheme, aimAssist, autoFire } = await a.run<never>(`return ${BLASTER}.Client.getPreferences()`);
		expect([touchScheme, aimAssist ? "On" : "Off", autoFire ? "On" : "Off"].join(" ")).toBe(expected);
	}
	expect(await values()).toEqual(["Button", "On", "Off"]);
	await setSetting(game, "AimAssist", false);
	await tap(a, await centreOf(a, "AimAssist"));
	expect([await values(), await a.run(`return ${BLASTER}.Client.getPreferences().aimAssist`)]).toEqual([
		["Button", "Not here", "Off"],
		true,
	]);
	await prefer(a, { sensitivity: 0.1 });
	await tap(a, await centreOf(a, "Lower"));
	expect(await textOf(a, "Sensitivity.Value")).toBe("0.1×");

	await setSetting(game, "LetPlayersChooseView", true);
	await a.mouseMove(500, 300);
	expect(await shown()).toEqual(["View"]);
	await setSetting(game, "View", "Shoulder");
	expect(await textOf(a, "View.Value")).toBe("Shoulder");
	await a.pressKey("One").then(shown);
	await a.pressKey("One");
	expect(await shown()).toEqual(["Ammo", "ZoomButton", "Crosshair"]);
	await a.pressKey("DPadLeft");
	expect([await textOf(a, "ZoomButton.Caption"), await textOf(a, "SettingsButton.Caption")]).toEqual(["LT", "Y"]);
});

test("listeners hear of each change of preference or device once, and bad or outside changes alter nothing", async () => {
	const game = (await duel()).game;
	const b = await game.join({ name: "C", device: "console" });
	await game.step(0.1);
	await b.run(`_G.Client, _G.heard = ${BLASTER}.Client, {}
		_G.Client.start()
		_G.Client.onPreferencesChanged(function(all) table.insert(_G.heard, all.sensitivity) all.sensitivity = 3 end)
		_G.Client.onDeviceChanged(function(device) table.insert(_G.heard, device) end)
		table.insert(_G.heard, _G.Client.getDevice())
		_G.Client.getPreferences().aimAssist = false`);
	for (const sensitivity of [1, 2, 2]) await prefer(b, { sensitivity });
	await expect(prefer(b, { autoFire: true, sensitivity: 5 })).rejects.toThrow(
		"sensitivity must be a number from 0.1 to 4",
	);
	await b.pressKey("W");
	await b.mouseMove(5, 5);
	await game.step(FRAME);
	expect(await b.run("return _G.heard")).toEqual(["Gamepad", 2, "Mouse"]);
	expect(await b.run("return _G.Client.getPreferences()")).toEqual({
		touchScheme: "Point",
		aimAssist: true,
		view: "Default",
		sensitivity: 2,
		autoFire: false,
	});
	// The second call of start made no second HUD.
	expect(
		await b.run(`game.Players.C.PlayerGui.LaserBlasterSights.Name = "First"
		return game.Players.C.PlayerGui:FindFirstChild("LaserBlasterSights")`),
	).toBeUndefined();
});
