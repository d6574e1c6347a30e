import type { Client, Game } from "../../tools/headless";

/** The camera in degrees to the right and up, its distance from its focus, and where it is. */
export function viewOf(client: Client) {
	return client.run<{ yaw: number; pitch: number; distance: number; position: number[]; focus: number[] }>(`
		local camera = workspace.CurrentCamera
		local pitch, yaw = camera.CFrame:ToOrientation()
		local position, focus = camera.CFrame.Position, camera.Focus.Position
		return { yaw = -math.deg(yaw), pitch = math.deg(pitch), distance = (position - focus).Magnitude, position = position, focus = focus }`);
}

/** Moves a finger that is down, a little in each frame. */
export async function slide(
	game: Game,
	client: Client,
	finger: number,
	[x, y]: readonly number[],
	[dx, dy]: number[],
	frames: number,
) {
	for (let frame = 1; frame <= frames; frame++) {
		await client.touchMove(finger, x + (dx * frame) / frames, y + (dy * frame) / frames);
		await game.step(1 / 60);
	}
}

/** Holds the touch thumbstick, with finger 8. */
export async function pullStick(client: Client, [dx, dy]: number[], from = [60, 337]) {
	await client.touchStart(8, from[0], from[1]);
	await client.touchMove(8, from[0] + dx, from[1] + dy);
}
