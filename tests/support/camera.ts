import { describe } from "vitest";
import type { Client, Game } from "../../tools/headless";
import { duel } from "./games";

/** The camera in degrees to the right and up, its distance from its focus, and where it is. */
export function viewOf(client: Client) {
	return client.run<{ yaw: number; pitch: number; distance: number; position: number[]; focus: number[] }>(`
		local camera = workspace.CurrentCamera
		local pitch, yaw = camera.CFrame:ToOrientation()
		local position, focus = camera.CFrame.Position, camera.Focus.Position
		return { yaw = -math.deg(yaw), pitch = math.deg(pitch), distance = (position - focus).Magnitude, position = position, focus = focus }`);
}

export const lensOf = (client: Client) => client.run<number>("return workspace.CurrentCamera.FieldOfView");
export const mouseBehaviorOf = (client: Client) => client.run("return game.UserInputService.MouseBehavior.Name");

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

/** Points the camera so that a part, named by its path below Workspace, is under the centre. */
export async function lookAt(game: Game, client: Client, path = "B.HumanoidRootPart") {
	// Turning moves a camera that is off to one side, so it takes a few goes.
	for (let go = 0; go < 4; go++) {
		await client.run(
			`local part, camera = workspace, workspace.CurrentCamera
			for _, name in (...):split(".") do part = part[name] end
			camera.CFrame = CFrame.lookAt(camera.CFrame.Position, part.Position)`,
			path,
		);
		await game.step(1 / 60);
	}
}

export function prefer(client: Client, changes: object) {
	return client.run(`require(game:FindFirstChild("LaserBlaster", true)).Client.setPreferences(...)`, changes);
}

/** Has a client note a Luau expression's value in each frame, as that frame was drawn. Gives a way to take them. */
export async function watchFrames<T = number>(client: Client, expression: string) {
	await client.run(`local camera, frames = workspace.CurrentCamera, {}
		if _G.frameWatch then _G.frameWatch:Disconnect() end
		_G.frames = frames
		_G.frameWatch = game:GetService("RunService").Stepped:Connect(function() frames[#frames + 1] = ${expression} end)`);
	return async () =>
		Array.from(await client.run<T[]>("local taken = table.clone(_G.frames) table.clear(_G.frames) return taken"));
}

/** Repeats tests under today's stock scripts, and under each reading of the Input Action ones. */
export function underEachPlayerScripts(defineTests: (stagedDuel: typeof duel) => void) {
	describe.each(["Legacy", "InputActions", "InputActionsPastSinks"] as const)("under %s scripts", (playerScripts) =>
		defineTests((options = {}) => duel({ ...options, place: { playerScripts, ...options.place } })),
	);
}
