import { guiService, input, players, runService, world } from "../common/services";

const KINDS = ["Keyboard", "Mouse", "Touch", "Gamepad"] as const;

export function hasDevice(kind: (typeof KINDS)[number]): boolean {
	return input[`${kind}Enabled`];
}

export function describeDevice(): string {
	const { X, Y } = world.CurrentCamera?.ViewportSize ?? Vector2.zero;
	return [
		`${math.round(X)}x${math.round(Y)}`,
		`top bar ${guiService.GetGuiInset()[0].Y}`,
		`${guiService.ViewportDisplaySize.Name} display`,
		`${guiService.PreferredTextSize.Name} text`,
		KINDS.filter(hasDevice).join("+"),
		`prefers ${input.PreferredInput.Name}`,
		players.LocalPlayer.LocaleId,
		`player scripts: ${describePlayerScripts()}`,
	].join(", ");
}

/** No script may read the setting, but it decides where Roblox puts its PlayerModule. */
function describePlayerScripts(): string {
	if (game.GetService("StarterPlayer").FindFirstChild("PlayerModule")) return "Input Action";
	const scripts = players.LocalPlayer.FindFirstChildOfClass("PlayerScripts");
	return scripts?.FindFirstChild("PlayerModule") ? "legacy" : "not found";
}

export function framesPerSecond(): number {
	let [frames, seconds] = [0, 0];
	while (seconds < 1) [frames, seconds] = [frames + 1, seconds + runService.Heartbeat.Wait()[0]];
	return math.round(frames / seconds);
}
