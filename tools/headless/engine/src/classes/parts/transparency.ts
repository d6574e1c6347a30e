import type { Computed, Node } from "../../core/model";
import { defineSlot } from "../../core/slots";

const modifierOf = defineSlot((_: Node) => ({ value: 0 }));

/** Each peer has its own, which is neither replicated nor cloned. */
export const LocalTransparencyModifier: Computed<Instance> = {
	get: (node) => modifierOf(node).value,
	set: (node, value: number) => {
		if (modifierOf(node).value === value) return;
		modifierOf(node).value = value;
		node.announce("LocalTransparencyModifier");
	},
	observable: true,
};
