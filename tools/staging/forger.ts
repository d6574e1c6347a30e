import type { Game, Triple } from "../headless";

/** A shot written straight into the wire format. */
export interface Forgery {
	from: string;
	target?: string;
	/** Default: the shooter's root. */
	origin?: Triple;
	/** Default: the target's root. */
	aim?: Triple;
	headShot?: boolean;
	/** The numbers of further rays that are said to hit the target too. */
	moreRays?: number[];
	sequence?: number;
	/** Seconds added to the present time. */
	timeOffset?: number;
	tool?: string;
	/** How many times the same message is sent. */
	copies?: number;
}

/**
 * Luau for the server that defines `_G.send(player, shot)`, which sends a shot up that player's connection.
 * A shot has origin and aim as Vector3s, target as a Model, and tool as a Tool or its name. A light client is sent
 * beams once it has sent something, which `_G.listen(player)` does without a shot.
 */
export const BLASTER_SPEAKER = `
	local wire = require(game:FindFirstChild("LaserBlaster", true).shared.wire["shot-message"])
	local remote = game.ReplicatedStorage.LaserBlasterRemotes.Shot
	function _G.listen(player) headless.fireServer(player, remote, wire.encodeGreeting()) end
	function _G.send(player, shot)
		local tool = shot.tool or "Blaster"
		if type(tool) == "string" then
			tool = player.Character and player.Character:FindFirstChild(tool) or player.Backpack:FindFirstChild(tool)
		end
		local targetId, moreClaims = shot.target and shot.target:GetAttribute("LaserBodyId"), {}
		for index, ray in shot.moreRays or {} do moreClaims[index] = { ray = ray, targetId = targetId } end
		local bytes = wire.encodeAction({
			kind = "Shot",
			sequence = shot.sequence or 0,
			toolKey = if tool then wire.toolKeyOf(tool) else wire.LARGEST_TOOL_ID,
			time = workspace:GetServerTimeNow() + (shot.timeOffset or 0),
			origin = shot.origin,
			direction = (shot.aim - shot.origin).Unit,
			targetId = targetId,
			headShot = shot.headShot,
			moreClaims = moreClaims,
		})
		for _ = 1, shot.copies or 1 do headless.fireServer(player, remote, bytes) end
	end`;

/** Sends forged shots, all in this frame. A speaker must have been run on the server first. */
export async function forge(game: Game, ...forgeries: Forgery[]): Promise<void> {
	await game.server.run(
		`for _, shot in ... do
			local player = game.Players[shot.from]
			shot.target = shot.target and workspace[shot.target]
			shot.origin = if shot.origin then Vector3.new(unpack(shot.origin)) else player.Character:GetPivot().Position
			shot.aim = if shot.aim then Vector3.new(unpack(shot.aim)) else shot.target:GetPivot().Position
			_G.send(player, shot)
		end`,
		forgeries,
	);
}

/** Puts a player's first tool in their hand, from the server. This is how a light client equips. */
export async function equipOnServer(game: Game, name: string): Promise<void> {
	await game.server.run(
		`local player = game.Players[...]
		player.Character.Humanoid:EquipTool(player.Backpack:FindFirstChildOfClass("Tool"))`,
		name,
	);
}
