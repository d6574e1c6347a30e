import type { Node } from "../core/model";
import { defineSlot } from "../core/slots";
import { replicatorOf } from "../network/replicator";
import { uplinkOf } from "../network/session";
import { ClientState, ownHumanoid } from "./client-state";

/** The keys that BindActivate has made work like a click. */
export const activationKeysOf = defineSlot((_: ClientState) => new Set<Enum.KeyCode>());
const useOf = defineSlot((_: Node<Tool>) => ({ active: false }));

/** What a click, or its release, does to the tool in hand. */
export function activateHeldTool(client: ClientState, active: boolean): void {
	const tool = ownHumanoid(client)?.parent?.childOfClass("Tool");
	if (tool && !tool.api.ManualActivationOnly && (active || useOf(tool).active)) activate(tool, active);
}

/** Fires Activated or Deactivated on an equipped tool. A client's call reaches the server too. */
export function activate(tool: Node<Tool>, active: boolean): void {
	const usable = tool.api.Enabled && (!tool.api.RequiresHandle || tool.child("Handle") !== undefined);
	if (!tool.parent?.childOfClass("Humanoid") || (active && !usable)) return;
	useOf(tool).active = active;
	tool.fire(active ? "Activated" : "Deactivated");

	const { peer, serverId } = tool;
	if (serverId === undefined || tool.parent.api !== peer.localPlayer?.api.Character) return;
	uplinkOf(peer).session!.up.changes.send(() => {
		const original = replicatorOf(peer.world).find(serverId);
		if (original?.isA("Tool")) activate(original, active);
	});
}
