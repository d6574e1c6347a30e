import { nodeOf } from "../core/class-registry";
import type { Node } from "../core/model";
import type { Box } from "../protocol";
import { ClientState, insetArea, topInset } from "./client-state";

const SMALL_SCREEN = 500;
const SLOT_SIZE = 60;
const SLOT_GAP = 5;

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
		controls.push({ name: "Thumbstick", ...thumbstickArea(client) });
		controls.push({ name: "Jump", ...jumpArea(client) });
	}
	return controls;
}

export function thumbstickArea(client: ClientState): Box {
	const { width, height, y: top } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	if (client.options.thumbstick === "Classic")
		return isSmall(client) ? square(client, 25, 90, 70) : square(client, 60, 210, 120);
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

/** The player's tools in hotbar order, which is the order in which they arrived. */
export function hotbarTools({ player }: ClientState): Tool[] {
	const holders = [player.childOfClass("Backpack")?.api, player.api.Character] as (Instance | undefined)[];
	const tools = new Array<Tool>();
	for (const index of $range(0, 1)) {
		for (const child of holders[index]?.GetChildren() ?? []) if (child.IsA("Tool")) tools.push(child);
	}
	return tools.sort((a, b) => nodeOf(a).id < nodeOf(b).id);
}

/** Only filled slots show, centred. */
export function hotbarSlot(client: ClientState, index: number, count: number): Box {
	const { width } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	const left = (width - count * (SLOT_SIZE + SLOT_GAP) + SLOT_GAP) / 2;
	return square(client, left + index * (SLOT_SIZE + SLOT_GAP), SLOT_SIZE + SLOT_GAP, SLOT_SIZE);
}

/** Makes or moves the frame that the stock scripts keep in PlayerGui for the thumbstick. */
export function layOutTouchGui(client: ClientState): void {
	if (!client.hasTouch) return;
	const { peer } = client.player;
	const playerGui = client.player.child("PlayerGui")!;
	playerGui.child("TouchGui")?.destroy();
	const screen: Node = peer.create("ScreenGui", playerGui, { Name: "TouchGui", ResetOnSpawn: false });
	const frame = peer.create("Frame", screen, {
		Name: "TouchControlFrame",
		Size: UDim2.fromScale(1, 1),
		BackgroundTransparency: 1,
	});
	const { x, y, width, height } = thumbstickArea(client);
	const classic = client.options.thumbstick === "Classic";
	peer.create("Frame", frame, {
		Name: classic ? "ThumbstickFrame" : "DynamicThumbstickFrame",
		Active: classic,
		BackgroundTransparency: 1,
		Position: UDim2.fromOffset(x, y - topInset(client)),
		Size: UDim2.fromOffset(math.ceil(width), math.ceil(height)),
	});
}

function isSmall(client: ClientState): boolean {
	const { width, height } = insetArea(client, Enum.ScreenInsets.CoreUISafeInsets);
	return math.min(width, height) <= SMALL_SCREEN;
}

function square({ screen }: ClientState, x: number, aboveBottom: number, size: number): Box {
	return { x, y: screen.height - aboveBottom, width: size, height: size };
}
