import { Players } from "@rbxts/services";
import { cleanup, effect, source } from "@rbxts/vide";
import { translateToolTip } from "../texts";

const ORIGINAL_ATTRIBUTE = "OriginalToolTip";

/** Translates the ToolTips of the player's Tools, which Roblox's hotbar shows under the pointer. */
export function translateToolTips(): void {
	const player = Players.LocalPlayer;
	const arrivals = source(0);
	const note = (instance: Instance): unknown => instance.IsA("Tool") && arrivals(arrivals() + 1);
	let inHand = player.Character?.ChildAdded.Connect(note);
	cleanup(player.DescendantAdded.Connect(note));
	cleanup(
		player.CharacterAdded.Connect((character) => {
			inHand?.Disconnect();
			inHand = character.ChildAdded.Connect(note);
			arrivals(arrivals() + 1);
		}),
	);

	effect(() => {
		arrivals();
		for (const holder of [player.Character ?? player, player.FindFirstChildOfClass("Backpack") ?? player]) {
			for (const tool of holder.GetChildren()) {
				if (!tool.IsA("Tool")) continue;
				const original = (tool.GetAttribute(ORIGINAL_ATTRIBUTE) as string | undefined) ?? tool.ToolTip;
				tool.SetAttribute(ORIGINAL_ATTRIBUTE, original);
				tool.ToolTip = translateToolTip(original);
			}
		}
	});
}
