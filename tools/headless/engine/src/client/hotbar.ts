// Roblox's hotbar is one of its core scripts, not part of PlayerModule, so it is always this imitation.
import { nodeOf } from "../core/class-registry";
import { ClientState, contains, ownHumanoid, topInset } from "./client-state";
import { hotbarSlot } from "./control-areas";

/** The Roblox menu and chat buttons, at the left of the top bar. */
const TOP_BAR_BUTTONS_WIDTH = 160;

/** Whether Roblox's own interface takes input at this point. */
export function isOnCoreGui(client: ClientState, point: Vector2): boolean {
	if (client.player.peer.service("GuiService").api.MenuIsOpen) return true;
	return (point.Y < topInset(client) && point.X < TOP_BAR_BUTTONS_WIDTH) || slotAt(client, point) >= 0;
}

export function pressHotbar(client: ClientState, point: Vector2): void {
	if (!client.player.peer.service("GuiService").api.MenuIsOpen) toggleSlot(client, slotAt(client, point));
}

/** A hotbar slot takes its tool out, or puts it away if it is out. */
export function toggleSlot(client: ClientState, index: number): void {
	const tool = hotbarTools(client)[index];
	const humanoid = ownHumanoid(client)?.api;
	if (tool === undefined || !humanoid) return;
	if (tool.Parent === humanoid.Parent) humanoid.UnequipTools();
	else humanoid.EquipTool(tool);
}

/** The shoulder buttons step along the hotbar, and off either end of it to empty hands. */
export function cycleTools(client: ClientState, step: number): void {
	const tools = hotbarTools(client);
	const held = tools.findIndex((tool) => tool.Parent === client.player.api.Character);
	const wanted = held < 0 && step < 0 ? tools.size() - 1 : held + step;
	toggleSlot(client, tools[wanted] !== undefined ? wanted : held);
}

function slotAt(client: ClientState, point: Vector2): number {
	const tools = hotbarTools(client);
	return tools.findIndex((_, index) => contains(hotbarSlot(client, index, tools.size()), point));
}

/** The player's tools in hotbar order, which is the order in which they arrived. */
function hotbarTools({ player }: ClientState): Tool[] {
	const holders = [player.childOfClass("Backpack")?.api, player.api.Character] as (Instance | undefined)[];
	const tools = new Array<Tool>();
	for (const index of $range(0, 1)) {
		for (const child of holders[index]?.GetChildren() ?? []) if (child.IsA("Tool")) tools.push(child);
	}
	return tools.sort((a, b) => nodeOf(a).id < nodeOf(b).id);
}
