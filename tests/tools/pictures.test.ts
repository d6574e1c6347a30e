import { expect, test } from "vitest";
import { Canvas } from "../../tools/pictures/canvas";
import { drawWorld } from "../../tools/pictures/draw-world";
import { addPlayer, setCamera } from "../../tools/staging/stage";
import { open } from "../support/games";

test.each([
	{ left: "Wedge", right: "CornerWedge", fieldOfView: 70 },
	{ left: "Ball", right: "Cylinder", fieldOfView: 50 },
])("$left and $right are drawn exactly where the camera's rays hit them", async ({ left, right, fieldOfView }) => {
	const game = await open();
	const a = await addPlayer(game, { name: "A", at: [0, 3, 0], screen: { width: 48, height: 32, topInset: 0 } });
	await setCamera(a, [0, 506, -14], [0, 500, 0]);
	await a.run(`
		workspace.CurrentCamera.FieldOfView = ${fieldOfView}
		for x, shape in { [-7] = "${left}", [7] = "${right}" } do
			local part = Instance.new("Part", workspace.CurrentCamera)
			part.Shape = shape
			part.Size, part.Color = Vector3.new(9, 12, 7), Color3.new(1, 0, 0)
			part.CFrame = CFrame.new(x, 500, 0) * CFrame.Angles(0.2, 1, 0)
		end`);
	const hits = await a.run<boolean[]>(`
		local hits = {}
		for index = 0, 48 * 32 - 1 do
			local ray = workspace.CurrentCamera:ViewportPointToRay(index % 48 + 0.5, index // 48 + 0.5)
			hits[index + 1] = workspace:Raycast(ray.Origin, ray.Direction * 50) ~= nil
		end
		return hits`);
	const scene = await a.scene();
	const canvas = new Canvas(scene.screen, 1);
	drawWorld(canvas, scene);
	expect(hits.map((_, index) => canvas.pixels[index * 3 + 1] === 0)).toEqual(hits);
	expect(hits.filter(Boolean).length).toBeGreaterThan(150);
});

test("signs are drawn the right way round, from their front only, and not behind a solid part", async () => {
	const game = await open();
	const a = await addPlayer(game, { name: "A", at: [0, 3, 0], screen: { width: 48, height: 32, topInset: 0 } });
	await a.run(`
		local function block(name, z)
			local part = Instance.new("Part", workspace)
			part.Name, part.Size, part.Color, part.Position = name, Vector3.new(20, 20, 1), Color3.new(), Vector3.new(0, 500, z)
			return part
		end
		local function paint(gui, color, left)
			local frame = Instance.new("Frame", gui)
			frame.BackgroundColor3, frame.Size, frame.Position = color, UDim2.fromScale(0.5, 0.5), UDim2.fromScale(left, left)
		end
		paint(Instance.new("SurfaceGui", block("Wall", 0)), Color3.new(1, 0, 0), 0)
		local billboard = Instance.new("BillboardGui", workspace.Wall)
		billboard.Size, billboard.StudsOffset = UDim2.fromOffset(24, 24), Vector3.new(0, 0, 1)
		paint(billboard, Color3.new(0, 1, 0), 0.5)
		block("Screen", -5)`);
	const corners = async () => {
		const scene = await a.scene();
		const canvas = new Canvas(scene.screen, 1);
		drawWorld(canvas, scene);
		return [10 * 48 + 18, 22 * 48 + 30].map((index) => canvas.colorAt(index).map(Math.round).join(""));
	};
	await setCamera(a, [0, 500, -14], [0, 500, 0]);
	expect(await corners()).toEqual(["000", "000"]);
	await a.run("workspace.Screen.LocalTransparencyModifier = 0.5");
	expect(await corners()).toEqual(["100", "010"]);
	await setCamera(a, [0, 500, 14], [0, 500, 0]);
	expect(await corners()).toEqual(["000", "010"]);
});
