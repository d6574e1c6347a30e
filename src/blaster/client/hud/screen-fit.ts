import { GuiService, TextChatService, Workspace } from "@rbxts/services";
import type { Device } from "../state";

/** A TV is read from across a room, so its HUD is laid out as if the screen were this high. */
const TV_LAYOUT_HEIGHT = 540;
/** Some TVs cut off the picture's edge. */
const TV_MARGIN_SHARE = 0.05;

/** How a HUD has to adapt to this screen. */
export interface ScreenFit {
	/** 1, or more on a TV. */
	readonly scale: number;
	/** Pixels to keep free at the sides, and at the top and bottom. */
	readonly margin: Vector2;
	/** Where Roblox's chat is when it is open, in GUI space. */
	readonly chat: Rect;
}

export function screenFit(device: Device): ScreenFit {
	const { ViewportSize } = Workspace.CurrentCamera!;
	// A big monitor is Large too. Only a gamepad suggests that the player sits far from it.
	const onTv = GuiService.ViewportDisplaySize === Enum.DisplaySize.Large && device === "Gamepad";
	return {
		scale: onTv ? math.max(ViewportSize.Y / TV_LAYOUT_HEIGHT, 1) : 1,
		margin: ViewportSize.mul(onTv ? TV_MARGIN_SHARE : 0),
		chat: chatArea(),
	};
}

/** In GUI space. It spans those of the chat's window and input bar that show. */
export function chatArea(): Rect {
	let area: Rect | undefined;
	for (const className of ["ChatWindowConfiguration", "ChatInputBarConfiguration"] as const) {
		const part = TextChatService.FindFirstChildOfClass(className);
		if (!part?.Enabled || part.AbsoluteSize.Y === 0) continue;
		const [min, max] = [part.AbsolutePosition, part.AbsolutePosition.add(part.AbsoluteSize)];
		area = new Rect(min.Min(area?.Min ?? min), max.Max(area?.Max ?? max));
	}
	return area ?? new Rect();
}
