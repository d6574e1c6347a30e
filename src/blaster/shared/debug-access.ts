import { RunService } from "@rbxts/services";
import { readSetting } from "./settings";

/** Set on a Player by the server, true or false, it overrides the place-wide choice. */
export const DEBUG_ATTRIBUTE = "LaserDebug";

/** The client asks in order to offer the overlay. Only the server's answer lets any data through. */
export function mayDebug(player: Player): boolean {
	const choice = player.GetAttribute(DEBUG_ATTRIBUTE);
	return typeIs(choice, "boolean") ? choice : RunService.IsStudio() || readSetting("DebugOverlay");
}
