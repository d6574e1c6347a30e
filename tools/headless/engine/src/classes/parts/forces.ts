// Most of these can be made and read, but move nothing, and the list of what is not simulated says so.
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { noteAligner } from "../../world/characters/aligning";

const SIMULATED = new Set(["AnimationConstraint", "AlignOrientation"]);

function listAsIdle({ peer, info, inWorkspace }: Node): void {
	if (inWorkspace && !SIMULATED.has(info.name)) peer.world.unsimulated.add(`${info.name}'s force`);
}

defineClass("Constraint", {
	properties: { Enabled: true },
	references: { Attachment0: "Attachment", Attachment1: "Attachment" },
	onAncestry: listAsIdle,
});
defineClass("LinearVelocity", { base: "Constraint", role: "creatable", properties: { VectorVelocity: Vector3.zero } });
defineClass<AlignOrientation>("AlignOrientation", {
	base: "Constraint",
	role: "creatable",
	properties: {
		Mode: Enum.OrientationAlignmentMode.TwoAttachment,
		CFrame: CFrame.identity,
		MaxAngularVelocity: math.huge,
		MaxTorque: 10_000,
		Responsiveness: 10,
	},
	onAncestry: noteAligner,
});
defineClass("Explosion", {
	role: "creatable",
	properties: { Position: Vector3.zero, BlastRadius: 4, BlastPressure: 500_000, DestroyJointRadiusPercent: 1 },
	onAncestry: listAsIdle,
});
