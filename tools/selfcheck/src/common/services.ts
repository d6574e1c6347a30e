export const storage = game.GetService("ReplicatedStorage");
export const players = game.GetService("Players");
export const runService = game.GetService("RunService");
export const world = game.GetService("Workspace");
export const input = game.GetService("UserInputService");
export const guiService = game.GetService("GuiService");
