import { Players } from "@rbxts/services";
import { readSetting } from "../settings";

/** Whether a body has to keep its facing on every screen, and aims with arm and head alone. */
export function isPinned(humanoid: Humanoid): boolean {
	return isSeated(humanoid) || (!humanoid.AutoRotate && !hasServerAuthority(humanoid));
}

/**
 * Whether this is a player's body that Roblox's server moves. The stock scripts then set its AutoRotate in every step,
 * and a turn that only its client makes is undone.
 */
export function hasServerAuthority(humanoid: Humanoid): boolean {
	return readSetting("ServerAuthority") && Players.GetPlayerFromCharacter(humanoid.Parent) !== undefined;
}

export function isSeated(humanoid: Humanoid): boolean {
	return humanoid.Sit || humanoid.SeatPart !== undefined;
}

/** Whether a root is anchored, or welded to something such as a vehicle, which turning it would turn too. */
export function isHeldFast(root: BasePart, body: Model): boolean {
	const carrier = root.AssemblyRootPart;
	return !carrier || carrier.Anchored || !carrier.IsDescendantOf(body);
}
