import { expect, test } from "vitest";
import { screenPoint, tap, teleport } from "../../../tools/staging/stage";
import { watchFrames } from "../../support/camera";
import { beams, centreOf, distance, duel, joinTeam, shoot, soundsNamed, widget } from "../../support/games";

test("the crosshair follows the mouse and shows the cooldown", async () => {
	const { game, a } = await duel();
	await shoot(a);
	await game.step(0.15);
	expect(distance(await centreOf(a, "Crosshair"), await screenPoint(a, "B.HumanoidRootPart"))).toBeLessThan(1.5);
	expect((await widget(a, "Cooldown"))!.width).toBeCloseTo(11, -0.5);
	await game.step(0.2);
	expect(await widget(a, "Cooldown")).toBeUndefined();
});

test("the marker is on the target and not under the finger, stays on it as it moves, and is not for a teammate", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	const offTarget = async () => distance(await centreOf(a, "HitMarker"), await screenPoint(a, "B.HumanoidRootPart"));
	const [x, y] = await screenPoint(a, "B.HumanoidRootPart");
	await tap(a, [x + 25, y]);
	expect(await offTarget()).toBeLessThan(5);
	await teleport(game, "B", [16, 3, -30]);
	await game.step(0.4);
	expect(await offTarget()).toBeLessThan(5);
	await joinTeam(game, "Red", "A", "B");
	await game.step(0.3);
	await shoot(a);
	expect([await widget(a, "HitMarker"), (await beams(a)).length]).toEqual([undefined, 2]);
});

test("of many rays, the marker is on the middle one", async () => {
	const { a } = await duel({ stats: { RaysPerShot: 8, Spread: 1.5 } });
	await shoot(a);
	expect(distance(await centreOf(a, "HitMarker"), await screenPoint(a, "B.HumanoidRootPart"))).toBeLessThan(2);
});

test("on both screens, a beam and its flash stay on a running shooter's muzzle, and the beam fades", async () => {
	const { game, a, b } = await duel({ b: { light: false } });
	const takes = [];
	for (const client of [a, b]) {
		await client.run(`function _G.beamNow()
			local beam, handle = workspace:FindFirstChild("Laser"), workspace.A.Blaster.Handle
			if not beam then return nil end
			local muzzle, flash = handle.Muzzle.WorldPosition, workspace:FindFirstChild("LaserFlash", true)
			return { (beam.CFrame * Vector3.new(0, 0, beam.Size.Z / 2) - muzzle).Magnitude,
				flash and (flash.WorldPosition - muzzle).Magnitude or -1, beam.Transparency }
		end`);
		takes.push(await watchFrames<number[]>(client, "_G.beamNow()"));
	}
	await a.keyDown("A");
	await game.step(0.4);
	await shoot(a, [0, 30, -200]);
	await game.step(0.4);
	for (const take of takes) {
		const frames = await take();
		expect(frames.length).toBeGreaterThan(6);
		expect(frames[1][1]).toBeGreaterThanOrEqual(0);
		expect(Math.max(...frames.flatMap(([beam, flash]) => [beam, flash]))).toBeLessThan(0.05);
		const fade = frames.map(([, , transparency]) => transparency);
		expect([fade[0] < 0.1, fade.at(-1) > 0.7, fade]).toEqual([true, true, [...fade].sort((x, y) => x - y)]);
	}
});

test.each([true, false])(
	"a blaster is heard at its own pitch, whether or not uploads load (%s)",
	async (soundsLoad) => {
		const { game, a } = await duel({ place: { soundsLoad }, stats: { MagazineSize: 2, Cooldown: 0.05 } });
		await shoot(a);
		await game.step(0.1);
		await a.run(`local sound = workspace.A.Blaster.Handle.Activate
		sound.PlaybackSpeed = 0.5
		local reload = sound:Clone() reload.Name = "Reload" reload.Parent = sound.Parent`);
		await shoot(a);
		await game.step(0.1);
		const sounds = (await a.playbacks()).filter(({ name, sound }) => sound && !name.endsWith("Cue"));
		expect(sounds.map(({ name, sound }) => [name, sound.heard, sound.id.startsWith("rbxassetid")])).toEqual(
			["Equip", "Activate", "Activate", "Reload"].map((name) => [name, true, soundsLoad]),
		);
		expect(sounds[2].sound.pitch / sounds[1].sound.pitch).toBeCloseTo(0.5);
	},
);

test("the player's own effects are all made, and stay within their caps", async () => {
	const { game, a } = await duel({ b: { health: 1000 }, stats: { Cooldown: 0.05 } });
	await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
	await a.mouseDown();
	await game.step(0.98);
	expect(await a.run(`return #game:GetService("SoundService"):GetChildren()`)).toBe(8);
	expect((await soundsNamed(a, "BodyCue")).length).toBeGreaterThan(17);
});

test.each([false, true])(
	"a hit gives flash, sparks, sounds, haptics and a drifting number, less with reduced motion (%s)",
	async (reducedMotion) => {
		const { game, a } = await duel({ a: { device: "phone", reducedMotion } });
		await shoot(a);
		await game.step(0.1);
		const before = (await widget(a, "Damage"))!.y;
		await game.step(0.3);
		expect((await widget(a, "Damage"))!.y < before).toBe(!reducedMotion);
		const particles = reducedMotion ? [] : ["Particles:Flash", "Particles:Sparks"];
		expect((await a.playbacks()).map(({ name }) => name)).toEqual([
			"Equip",
			...particles,
			"Activate",
			"Haptic:UIHover",
			"BodyCue",
			"Haptic:UIClick",
		]);
	},
);
