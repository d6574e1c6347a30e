import { activate } from "../../client/activation";
import { mouseObjectOf } from "../../client/input/mouse";
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { humanoidState } from "../../world/characters/humanoid-state";

const BARE_HAND_GRIP = CFrame.Angles(-math.pi / 2, 0, 0).add(new Vector3(0, -1, 0));

interface ToolState {
	holder?: Node;
	grip?: Node;
}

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
		const state = tool.state<ToolState>(() => ({}));
		const holder = tool.parent?.childOfClass("Humanoid") ? tool.parent : undefined;
		if (holder === state.holder) return;
		const handle = tool.child("Handle");
		const works = handle !== undefined || !tool.api.RequiresHandle;
		state.grip?.destroy();
		if (state.holder && works) tool.fire("Unequipped");
		countTool(state.holder, -1);
		countTool(holder, 1);
		state.holder = holder;
		state.grip = holder && handle?.isA("BasePart") ? createGrip(tool, handle, holder) : undefined;
		if (holder && works) tool.fire("Equipped", tool.peer.isServer ? undefined : mouseObjectOf(tool.peer).api);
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

function createGrip(tool: Node<Tool>, handle: Node<BasePart>, holder: Node): Node | undefined {
	const hand = holder.child("RightHand") ?? holder.child("Right Arm");
	if (!hand) return undefined;
	const attachment = hand.child("RightGripAttachment");
	const grip = tool.peer.create("Weld", undefined, {
		Name: "RightGrip",
		Part0: hand.api,
		Part1: handle.api,
		C0: attachment?.isA("Attachment") ? attachment.api.CFrame : BARE_HAND_GRIP,
		C1: tool.api.Grip,
	});
	grip.peerLocal = true;
	grip.setParent(hand);
	return grip;
}
