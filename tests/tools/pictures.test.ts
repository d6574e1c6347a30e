import { expect, test } from "vitest";
import { Canvas } from "../../tools/pictures/canvas";
import { drawWorld } from "../../tools/pictures/draw-world";
import { addPlayer, setCamera } from "../../tools/staging/stage";
import { open } from "../support/games";

test("wedges are drawn exactly where the camera's rays hit them", async () => {
	const game = await open();
	const a = await addPlayer(game, { name: "A", at: [0, 3, 0], screen: { width: 48, height: 32, topInset: 0 } });
	await setCamera(a, [0, 506, -14], [0, 500, 0]);
	await a.run(`
		for x, className in { [-7] = "WedgePart", [7] = "CornerWedgePart" } do
			local part = Instance.new(className, workspace)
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
