import { players } from "./checks";

/** Asks the person at this client for something, until what it gives is destroyed. */
export function showPrompt(name: string, text: string): ScreenGui {
	const screen = new Instance("ScreenGui");
	const label = new Instance("TextLabel");
	screen.Name = name;
	label.Text = text;
	label.TextSize = 18;
	label.Size = new UDim2(1, 0, 0, 40);
	label.Parent = screen;
	screen.Parent = players.LocalPlayer.WaitForChild("PlayerGui");
	return screen;
}
