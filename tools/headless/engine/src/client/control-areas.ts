import type { Box } from "../protocol";
import { ClientState, insetArea } from "./client-state";

const SMALL_SCREEN = 500;
const SLOT_SIZE = 60;
const SLOT_GAP = 5;
const CHAT_SHARE = { small: 0.5, large: 0.4 };
const LARGEST_CHAT = new Vector2(475, 315);
const CHAT_BAR_HEIGHT = 40;

/** Where Roblox's own controls are, in viewport space. */
export function stockControls(client: ClientState): (Box & { name: string })[] {
	const { width, height, y: top } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	const slots = client.hasTouch && width < 1024 ? 3 : 10;
	const hotbarWidth = slots * (SLOT_SIZE + SLOT_GAP) + SLOT_GAP;
	const controls = [
		{ name: "TopBar", x: 0, y: 0, width, height: top },
		{ name: "Hotbar", x: (width - hotbarWidth) / 2, y: top + height - 70, width: hotbarWidth, height: 70 },
	];
	if (client.hasTouch) {
		const movement = touchMovement(client);
		if (movement !== "TapToMove") controls.push({ name: "Thumbstick", ...thumbstickArea(client, movement) });
		controls.push({ name: "Jump", ...jumpArea(client) });
	}
	return controls;
}

/** How the player walks by touch. The place's choice overrides their own. */
export function touchMovement({ player, settings }: ClientState): "Dynamic" | "Classic" | "TapToMove" {
	const forced = player.api.DevTouchMovementMode;
	const { Name } = forced === Enum.DevTouchMovementMode.UserChoice ? settings.api.TouchMovementMode : forced;
	return Name === "Thumbstick" ? "Classic" : Name === "ClickToMove" ? "TapToMove" : "Dynamic";
}

export function thumbstickArea(client: ClientState, stick: "Dynamic" | "Classic"): Box {
	const { width, height, y: top } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	if (stick === "Classic") return isSmall(client) ? square(client, 25, 90, 70) : square(client, 60, 210, 120);
	return client.screen.height > width
		? { x: -100, y: top + 0.6 * height, width: width + 100, height: 0.4 * height + 100 }
		: { x: -100, y: top + height / 3, width: 0.4 * width + 100, height: (2 * height) / 3 + 100 };
}

export function jumpArea(client: ClientState): Box {
	const { width } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	if (client.options.jumpButton === "ControllerLibrary") {
		return isSmall(client) ? square(client, width - 136, 136, 72) : square(client, width - 220, 232, 120);
	}
	return isSmall(client) ? square(client, width - 95, 90, 70) : square(client, width - 170, 210, 120);
}

/** Only filled slots show, centred. */
export function hotbarSlot(client: ClientState, index: number, count: number): Box {
	const { width } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	const left = (width - count * (SLOT_SIZE + SLOT_GAP) + SLOT_GAP) / 2;
	return square(client, left + index * (SLOT_SIZE + SLOT_GAP), SLOT_SIZE + SLOT_GAP, SLOT_SIZE);
}

/** The open chat's message list and input bar. Roblox documents no size, so this is an estimate. */
export function chatAreas(client: ClientState): Record<"window" | "inputBar", Box> {
	const screen = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	const share = isSmall(client) ? CHAT_SHARE.small : CHAT_SHARE.large;
	const width = math.min(screen.width * share, LARGEST_CHAT.X);
	const height = math.min(screen.height * share, LARGEST_CHAT.Y) - CHAT_BAR_HEIGHT;
	return {
		window: { x: 0, y: screen.y, width, height },
		inputBar: { x: 0, y: screen.y + height, width, height: CHAT_BAR_HEIGHT },
	};
}

export function isSmall(client: ClientState): boolean {
	const { width, height } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	return math.min(width, height) <= SMALL_SCREEN;
}

function square({ screen }: ClientState, x: number, aboveBottom: number, size: number): Box {
	return { x, y: screen.height - aboveBottom, width: size, height: size };
}
