// These can be made and read, but move nothing, and the list of what is not simulated says so.
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";

function listAsIdle({ peer, info, inWorkspace }: Node): void {
	if (inWorkspace) peer.world.unsimulated.add(`${info.name}'s force`);
}

defineClass("Constraint", {
	properties: { Enabled: true },
	references: { Attachment0: "Attachment", Attachment1: "Attachment" },
	onAncestry: listAsIdle,
});
defineClass("LinearVelocity", { base: "Constraint", role: "creatable", properties: { VectorVelocity: Vector3.zero } });
defineClass("Explosion", {
	role: "creatable",
	properties: { Position: Vector3.zero, BlastRadius: 4, BlastPressure: 500_000, DestroyJointRadiusPercent: 1 },
	onAncestry: listAsIdle,
});
