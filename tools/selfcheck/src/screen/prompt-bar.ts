import { players, world } from "../common/services";
import { DEADLINE_ATTRIBUTE, PROMPT_ATTRIBUTE } from "../person/prompts";
import { addScreen, create, DARK, FONT, WHITE } from "./widgets";

const REFRESH_SECONDS = 0.2;

/** Shows what the server asks of the person at this client, and the seconds left for it. The bar takes no input. */
export function showPrompts(): void {
	// Roblox draws these over everything, and in a small window they would hide the bar.
	game.GetService("StarterGui").SetCoreGuiEnabled(Enum.CoreGuiType.PlayerList, false);
	for (const className of ["ChatWindowConfiguration", "ChatInputBarConfiguration"] as const) {
		const chat = game.GetService("TextChatService").FindFirstChildOfClass(className);
		if (chat) chat.Enabled = false;
	}

	const bar = create("TextLabel", addScreen("SelfCheckPrompt"), {
		Name: "Prompt",
		Size: new UDim2(1, 0, 0, 36),
		BackgroundColor3: DARK,
		BorderSizePixel: 0,
		Font: FONT,
		TextColor3: WHITE,
		TextScaled: true,
	});
	create("UITextSizeConstraint", bar, { MaxTextSize: 22 });
	task.spawn(() => {
		for (;;) {
			const text = players.LocalPlayer.GetAttribute(PROMPT_ATTRIBUTE) ?? "Waiting for the self-check's server";
			const deadline = players.LocalPlayer.GetAttribute(DEADLINE_ATTRIBUTE);
			const left = typeIs(deadline, "number") && math.max(math.ceil(deadline - world.GetServerTimeNow()), 0);
			bar.Text = left === false ? `${text}` : `${text} (${left} s)`;
			task.wait(REFRESH_SECONDS);
		}
	});
}
