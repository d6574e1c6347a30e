import { expect, test } from "vitest";
import { healthOf } from "../../../tools/staging/stage";
import { lookAt, watchFrames } from "../../support/camera";
import { beams, distance, duel, FRAME, soundsNamed, widget } from "../../support/games";

const IN_VIEW = "camera.CFrame:PointToObjectSpace(camera.LaserViewModel.Emitter.Position)";
const extent = (frames: number[][], axis: number) =>
	Math.max(...frames.map((at) => at[axis])) - Math.min(...frames.map((at) => at[axis]));

test.each([false, true])(
	"the view model bobs, kicks and dips to reload (reduced motion: %s)",
	async (reducedMotion) => {
		const { game, a } = await duel({
			a: { reducedMotion },
			settings: { View: "FirstPerson" },
			stats: { MagazineSize: 5, ReloadTime: 0.6 },
		});
		await lookAt(game, a);
		await game.step(0.4);
		const take = await watchFrames<number[]>(a, IN_VIEW);
		const during = async (seconds) => game.step(seconds).then(take);
		const [rest] = await during(FRAME);
		expect(rest.map(Math.sign)).toEqual([1, -1, -1]);

		await a.mouseDown();
		await a.mouseUp();
		expect(extent(await during(0.4), 2)).toBeGreaterThan(0.1);
		expect(await healthOf(game, "B")).toBe(90);
		const emitter = await a.run<number[]>("return workspace.CurrentCamera.LaserViewModel.Emitter.Position");
		expect(distance((await beams(a))[0].from, emitter)).toBeLessThan(0.1);

		await a.pressKey("R");
		expect(extent(await during(0.4), 1)).toBeGreaterThan(0.3);
		expect(await widget(a, "Progress")).toBeDefined();
		expect([await soundsNamed(a, "ReloadCue"), await soundsNamed(a, "LoadedCue")]).toMatchObject([[{}], []]);
		expect(distance((await during(0.8)).at(-1)!, rest)).toBeLessThan(0.01);
		expect(await soundsNamed(a, "LoadedCue")).toMatchObject([{ sound: { heard: true } }]);

		await a.keyDown("W");
		expect(extent(await during(0.7), 0) > 0.03).toBe(!reducedMotion);
	},
);

test("any Tool gives a view model that is held by its Grip, follows its parts, and does nothing but show", async () => {
	const { game, a } = await duel({ settings: { View: "FirstPerson" } });
	await game.server.run(`
		local tool = Instance.new("Tool")
		tool.Name, tool.Grip = "Staff", CFrame.Angles(math.pi / 2, 0, 0)
		tool:AddTag("LaserBlaster")
		local handle = Instance.new("Part", tool)
		handle.Name, handle.Size, handle.CanCollide = "Handle", Vector3.new(0.4, 12, 0.4), false
		handle:AddTag("Watched")
		Instance.new("Decal", handle)
		Instance.new("Sound", handle)
		Instance.new("Script", handle)
		Instance.new("SpecialMesh", handle).MeshType = Enum.MeshType.FileMesh
		workspace.A.Humanoid:EquipTool(tool)`);
	await game.step(0.2);
	await a.run(`local tool = workspace.A.Staff
		tool.Archivable, tool.Handle.Archivable = false, false
		local tip, weld = Instance.new("Part"), Instance.new("Weld")
		tip.Name, tip.Size, tip.CanCollide = "Tip", Vector3.one, false
		weld.Part0, weld.Part1, weld.C0, weld.Parent = tool.Handle, tip, CFrame.new(0, 6, 0), tip
		tip.Parent = Instance.new("Model", tool)`);
	await game.step(0.5);
	await a.run("workspace.A.Staff.Model.Tip.Color = Color3.new(0, 1, 0)");
	await game.step(FRAME);

	const found = await a.run<Record<string, never>>(
		`
		local camera, tool, classes, live = workspace.CurrentCamera, workspace.A.Staff, {}, 0
		local model = camera.LaserViewModel
		for _, instance in model:GetDescendants() do
			table.insert(classes, instance.ClassName)
			if instance:IsA("BasePart") and (instance.CanQuery or instance.CanCollide or not instance.Anchored) then live += 1 end
		end
		table.sort(classes)
		return {
			classes = classes, live = live, green = model.Tip.Color.G, models = #camera:GetChildren(),
			tagged = #game:GetService("CollectionService"):GetTagged("Watched"), archivable = tool.Handle.Archivable,
			hidden = { tool.Handle.Decal.LocalTransparencyModifier, tool.Model.Tip.LocalTransparencyModifier },
			mesh = model.Handle.Mesh.Scale.Y - model.Handle.Size.Y / 12,
			tip = camera.CFrame:VectorToObjectSpace(model.Tip.Position - model.Handle.Position),
		}`.replace("Handle.Mesh", `Handle:FindFirstChildOfClass("SpecialMesh")`),
	);
	expect(found).toMatchObject({
		classes: ["Decal", "Part", "Part", "Part", "SpecialMesh"],
		live: 0,
		green: 1,
		models: 1,
		tagged: 1,
		archivable: false,
		hidden: [1, 1],
		mesh: expect.closeTo(0, 4),
	});
	expect(distance(found.tip, [0, 0, -1.6])).toBeLessThan(0.2);
});

test("scrolling all the way in gives the view model, with the player's arm and a thinner beam, until they scroll out", async () => {
	const { game, a } = await duel();
	await a.run("workspace.A.RightLowerArm.Color = Color3.new(1, 0, 1)");
	await a.mouseWheel(30);
	await game.step(0.6);
	await a.run("workspace.A.Blaster.Fin:Destroy() workspace.A.Blaster.Cell.Transparency = 0.5");
	await game.step(2 * FRAME);
	await a.mouseDown();
	await a.mouseUp();
	expect(
		await a.run(`local model = workspace.CurrentCamera.LaserViewModel
			return { model.Arm.Color.G, (model.Arm.Position - model.Handle.Position).Magnitude < 1, model:FindFirstChild("Fin") == nil,
				model.Cell.Transparency, workspace.Laser.Size.X, model.Handle:FindFirstChild("LaserFlash") ~= nil }`),
	).toEqual([0, true, true, 0.5, expect.closeTo(0.1, 2), true]);
	await a.mouseWheel(-5);
	await game.step(0.4);
	expect(
		await a.run(
			"return { #workspace.CurrentCamera:GetChildren(), workspace.A.Blaster.Handle.LocalTransparencyModifier }",
		),
	).toEqual([0, 0]);
});
