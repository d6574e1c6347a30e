import type { Client, Game, Triple } from "../../../tools/headless";
import { screenPoint, setCamera, tap } from "../../../tools/staging/stage";

export const BLASTER_MODEL = `game:FindFirstChild("LaserBlaster", true)`;

/** Notes the angle between a shooter's barrel and each new beam, in two frames. */
export async function watchBarrel(client: Client, shooter = "A") {
	await client.run(
		`local name = ...
		_G.angles = {}
		workspace.ChildAdded:Connect(function(beam)
			if beam.Name ~= "Laser" then return end
			local handle = workspace[name]:FindFirstChildOfClass("Tool").Handle
			-- The player's own beam is drawn at once, and their arm follows at the next physics step.
			if name == game.Players.LocalPlayer.Name then
				game:GetService("RunService").Heartbeat:Wait()
				game:GetService("RunService").Stepped:Wait()
			end
			local along = beam.CFrame.LookVector
			for _ = 1, 2 do
				local barrel = handle.CFrame:VectorToWorldSpace(_G.barrel or -Vector3.zAxis)
				table.insert(_G.angles, math.deg(barrel:Angle(along)))
				game:GetService("RunService").Heartbeat:Wait()
			end
		end)`,
		shooter,
	);
}

/** The widest of those angles since the last call, in degrees. There has to have been a beam. */
export function widestAngle(client: Client) {
	return client.run<number>(
		`local angles = _G.angles _G.angles = {} assert(#angles > 0, "no beam was drawn") return math.max(unpack(angles))`,
	);
}

/** In whole degrees: which way a body's root faces, and where its barrel and its face point. Yaw is to the left of -Z. */
export function poseOf(peer: Client | Game["server"], name = "A") {
	return peer.run<{ facing: number; pitch: number; yaw: number; head: number }>(
		`local body = workspace[...]
		local function angles(part)
			local pitch, yaw = part.CFrame:ToOrientation()
			return math.round(math.deg(pitch)) + 0, math.round(math.deg(yaw)) + 0
		end
		local tool = body:FindFirstChildOfClass("Tool")
		local pose = { head = angles(body.Head), facing = select(2, angles(body.HumanoidRootPart)) }
		if tool then pose.pitch, pose.yaw = angles(tool.Handle) end
		return pose`,
		name,
	);
}

/** The point that many studs from A's barrel height, in a direction given in degrees. */
export async function pointFrom(client: Client, pitch: number, yaw: number, studs = 60): Promise<Triple> {
	return client.run(
		`local pitch, yaw, studs = ...
		local from = game.Players.LocalPlayer.Character:GetPivot().Position + Vector3.yAxis * 1.25
		return from + CFrame.fromOrientation(math.rad(pitch), math.rad(yaw), 0).LookVector * studs`,
		pitch,
		yaw,
		studs,
	);
}

/** Looks that way from the player's own head, with the mouse in the middle, and gives that point of the screen. */
export async function look(client: Client, pitch: number, yaw: number) {
	const point = await pointFrom(client, pitch, yaw);
	await setCamera(client, await pointFrom(client, pitch, yaw, 0), point);
	const middle = await screenPoint(client, point);
	await client.mouseMove(...middle);
	return middle;
}

export async function fireToward(client: Client, pitch: number, yaw: number) {
	await tap(client, await look(client, pitch, yaw));
}

/** Turns the stock camera. */
export async function turnCamera(client: Client, pitch: number, yaw: number) {
	await client.run(
		`local pitch, yaw = ...
		local camera = workspace.CurrentCamera
		camera.CFrame = CFrame.fromOrientation(math.rad(pitch), math.rad(yaw), 0) + camera.CFrame.Position`,
		pitch,
		yaw,
	);
}

/** Matches a number that is at most `slack` from the value. */
export function near(value: number, slack = 3) {
	return {
		asymmetricMatch: (actual: number) => Math.abs(actual - value) <= slack,
		toString: () => "near",
		toAsymmetricMatcher: () => `${value} ± ${slack}`,
		$$typeof: Symbol.for("jest.asymmetricMatcher"),
	};
}
