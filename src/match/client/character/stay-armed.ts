/** Roblox's hotbar empties the hands when the held slot is chosen again, or stepped off. This takes the blaster back. */
export function stayArmed(character: Model): void {
	// Deferred, because a swap puts one tool away before it takes out the next.
	character.ChildRemoved.Connect((child) => child.IsA("Tool") && task.defer(takeBack, character, child));
}

function takeBack(character: Model, tool: Tool): void {
	const humanoid = character.FindFirstChildOfClass("Humanoid");
	const emptyHanded = humanoid !== undefined && humanoid.Health > 0 && !character.FindFirstChildOfClass("Tool");
	if (emptyHanded && tool.Parent?.IsA("Backpack")) humanoid.EquipTool(tool);
}
