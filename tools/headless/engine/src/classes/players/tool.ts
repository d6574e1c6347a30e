import { activate } from "../../client/activation";
import { mouseObjectOf } from "../../client/input/mouse";
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { gripWhenDue } from "../../network/grips";
import { handleOf, holdingOf, releaseGrip } from "../../world/characters/grip";
import { humanoidState } from "../../world/characters/humanoid-state";

defineClass("BackpackItem", { base: "Model", properties: { TextureId: "" } });

defineClass<Tool>("Tool", {
	base: "BackpackItem",
	role: "creatable",
	properties: {
		CanBeDropped: true,
		Enabled: true,
		Grip: CFrame.identity,
		ManualActivationOnly: false,
		RequiresHandle: true,
		ToolTip: "",
	},
	events: ["Equipped", "Unequipped", "Activated", "Deactivated"],
	methods: { Activate: (tool) => activate(tool, true), Deactivate: (tool) => activate(tool, false) },
	onAncestry: (tool) => {
		const state = holdingOf(tool);
		const holder = tool.parent?.childOfClass("Humanoid") ? tool.parent : undefined;
		if (holder === state.holder) return;
		const works = tool.child("Handle") !== undefined || !tool.api.RequiresHandle;
		if (state.holder) releaseGrip(tool);
		if (state.holder && works) tool.fire("Unequipped");
		countTool(state.holder, -1);
		countTool(holder, 1);
		state.holder = holder;
		state.since = tool.peer.world.frame;
		if (!holder) return;
		handleOf(tool)?.set("CanCollide", false);
		gripWhenDue(tool, holder);
		if (works) tool.fire("Equipped", tool.peer.isServer ? undefined : mouseObjectOf(tool.peer).api);
	},
});

defineClass("Accoutrement", {});
defineClass<Accessory>("Accessory", {
	base: "Accoutrement",
	role: "creatable",
	onAncestry: (accessory) => {
		const handle = accessory.child("Handle");
		if (handle?.isA("BasePart") && accessory.parent?.childOfClass("Humanoid")) handle.set("CanCollide", false);
	},
});

function countTool(holder: Node | undefined, change: number): void {
	const humanoid = holder?.childOfClass("Humanoid");
	if (humanoid) humanoidState(humanoid).toolsHeld += change;
}
