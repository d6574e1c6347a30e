import type { Check } from "../common/checks";
import { guiService, world } from "../common/services";

export function screenChecks(): Check[] {
	const camera = world.CurrentCamera!;
	return [
		[
			"screen: ScreenPointToRay is ViewportPointToRay moved by the GUI inset",
			() => {
				const [{ X, Y }] = guiService.GetGuiInset();
				return camera
					.ScreenPointToRay(100, 100)
					.Direction.FuzzyEq(camera.ViewportPointToRay(100 + X, 100 + Y).Direction, 1e-4);
			},
		],
		[
			"screen: WorldToViewportPoint undoes ViewportPointToRay",
			() => {
				const [point] = camera.WorldToViewportPoint(camera.ViewportPointToRay(120, 90, 50).Origin);
				return new Vector2(point.X - 120, point.Y - 90).Magnitude < 1;
			},
		],
	];
}
