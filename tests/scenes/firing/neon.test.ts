import { expect, test } from "vitest";
import type { Scene, Triple } from "../../../tools/headless";
import { BLASTER, distance, duel, match, shoot } from "../../support/games";
import { hueGap, pixelOf, saturation } from "../../support/pixels";

function neonPixels(scene: Scene) {
	return scene.parts.filter(({ neon }) => neon).map((part) => pixelOf(scene, part));
}

test("neonColor shows with the hue and saturation of every TeamColor that has a clear hue", async () => {
	const { a } = await duel();
	const wanted = await a.run<Triple[]>(`local wanted = {}
		workspace.A.Blaster:Destroy()
		for index = 0, 127 do
			local color = BrickColor.palette(index).Color
			local _, saturation, value = color:ToHSV()
			if saturation < 0.3 or value < 0.3 then continue end
			local part = Instance.new("Part", workspace)
			part.Material, part.Color = Enum.Material.Neon, ${BLASTER}.neonColor(color)
			table.insert(wanted, { color.R, color.G, color.B })
		end
		return wanted`);
	const shown = neonPixels(await a.scene());
	expect([shown.length, wanted.length > 50]).toEqual([wanted.length, true]);
	expect(Math.max(...shown.map((pixel, at) => hueGap(pixel, wanted[at])))).toBeLessThan(5);
	expect(Math.max(...shown.map((pixel, at) => Math.abs(saturation(pixel) - saturation(wanted[at]))))).toBeLessThan(
		0.05,
	);
	expect(
		await a.run(`for _, color in { Color3.new(), Color3.new(1, 1, 1), Color3.new(0.4, 0.4, 0.4), Color3.new(0.9, 0, 0) } do
			if ${BLASTER}.neonColor(color) ~= color then return tostring(color) end
		end`),
		"a grey or a pure colour was changed",
	).toBeUndefined();
});

test("a beam's Color is the one that was set, so neonColor makes it show as meant", async () => {
	const { a } = await duel();
	await a.run(`for _, part in workspace.A.Blaster:GetChildren() do part.Material = Enum.Material.Plastic end
		workspace.A.Blaster:SetAttribute("BeamColor", ${BLASTER}.neonColor(Color3.fromRGB(255, 170, 20)))`);
	await shoot(a);
	expect(distance(neonPixels(await a.scene())[0], [255, 170, 20])).toBeLessThan(12);
	const created = `${BLASTER}.LaserRenderer.createLaser(workspace.A.Blaster.Handle, Vector3.zero, Color3.fromRGB(40, 130, 255))`;
	expect(await a.run(`return ${created}.Color:ToHex():lower()`)).toBe("2882ff");
});

test("each stock blaster glows in the hue of its own beam", async () => {
	const game = await match();
	const a = await game.join({ name: "A" });
	const scene = await a.scene();
	const glows = await game.server.run<{ tool: string; color: Triple; beam: Triple }[]>(`local glows = {}
		local function channels(color) return { color.R, color.G, color.B } end
		for _, folder in { game.ReplicatedStorage.LaserBlaster.Blasters, game.ServerStorage.MatchBlasters } do
			for _, part in folder:GetDescendants() do
				if not part:IsA("BasePart") or part.Material ~= Enum.Material.Neon then continue end
				table.insert(glows, { tool = part.Parent.Name, color = channels(part.Color), beam = channels(part.Parent:GetAttribute("BeamColor")) })
			end
		end
		return glows`);
	expect(new Set(glows.map(({ tool }) => tool)).size).toBe(5);
	for (const { tool, color, beam } of glows) {
		const shown = (neon: Triple) => pixelOf(scene, { ...scene.parts[0], color: neon, neon: true });
		expect(hueGap(shown(color), shown(beam)), tool).toBeLessThan(5);
	}
});

test("in teams, neon on a body and its blaster has the hue of the HUD, unless it keeps its colour", async () => {
	const game = await match();
	const a = await game.join({ name: "A" });
	await game.step(1);
	await game.server.run(`workspace.A.Head.Material = Enum.Material.Neon
		workspace.A.Blaster.Cell:SetAttribute("KeepsColor", true)
		workspace.A.Blaster.Cell.Color = Color3.new(0, 1, 0)`);
	for (const team of ["Orange", "Blue"]) {
		await game.server.run("game.Players.A.Team = game.Teams[...]", team);
		await game.step(0.5);
		const scene = await a.scene();
		const { color } = scene.widgets.find(({ text }) => text?.value.startsWith(team))!.stroke!;
		const worn = neonPixels({ ...scene, parts: scene.parts.filter(({ highlight }) => highlight !== undefined) });
		const hues = worn.map((pixel) => (hueGap(pixel, color) < 5 ? team : `${pixel}`));
		expect(hues.sort()).toEqual(["0,253,0", team, team]);
	}
});
