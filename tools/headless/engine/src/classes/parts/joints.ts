import { defineClass, nodeOf } from "../../core/class-registry";
import type { ClassSpec, Node } from "../../core/model";
import { dissolve, partState, relink } from "../../world/parts/assembly";
import { JointNode, jointState } from "../../world/parts/links";
import { isThrottled, setTransform, transformOf } from "../../world/parts/transforms";

function rejoin(joint: JointNode): void {
	const { ends } = jointState(joint);
	for (const part of ends) {
		dissolve(part);
		const { joints } = partState(part);
		joints.remove(joints.indexOf(joint));
	}
	ends.clear();
	const { Part0, Part1, Enabled } = joint.api;
	if (!Part0 || !Part1 || !Enabled || !joint.inWorkspace) return;
	for (const part of [nodeOf(Part0), nodeOf(Part1)]) {
		dissolve(part);
		partState(part).joints.push(joint);
		ends.push(part);
	}
}

const JOINT: ClassSpec<Weld> = {
	properties: { Enabled: true },
	references: { Part0: "BasePart", Part1: "BasePart" },
	onChanged: (joint, property) => (property === "C0" || property === "C1" ? relink(joint) : rejoin(joint)),
	onAncestry: rejoin,
};
defineClass("JointInstance", { ...JOINT, properties: { Enabled: true, C0: CFrame.identity, C1: CFrame.identity } });
defineClass("WeldConstraint", { ...JOINT, role: "creatable" });
defineClass("Weld", { base: "JointInstance", role: "creatable" });
defineClass<Weld>("Motor6D", {
	base: "JointInstance",
	role: "creatable",
	computed: { Transform: { get: transformOf, set: setTransform } },
});

function attachmentOf(constraint: Node, side: 0 | 1): Attachment | undefined {
	return (constraint.api as Constraint)[`Attachment${side}`];
}

function partAt(constraint: Node, side: 0 | 1): Instance | undefined {
	const holder = attachmentOf(constraint, side)?.Parent;
	return holder?.IsA("BasePart") ? holder : undefined;
}

// As documented, a kinematic one is a Motor6D whose parts and offsets are those of its attachments, and read-only.
defineClass<Weld>("AnimationConstraint", {
	base: "Constraint",
	role: "creatable",
	properties: { IsKinematic: true },
	computed: {
		Transform: { get: transformOf, set: setTransform },
		C0: { get: (joint) => attachmentOf(joint, 0)?.CFrame ?? CFrame.identity },
		C1: { get: (joint) => attachmentOf(joint, 1)?.CFrame ?? CFrame.identity },
		Part0: { get: (joint) => partAt(joint, 0) },
		Part1: { get: (joint) => partAt(joint, 1) },
	},
	onChanged: (joint, property) => {
		if (property === "IsKinematic") joint.peer.world.unsimulated.add("AnimationConstraint's force");
		else rejoin(joint);
	},
	onAncestry: rejoin,
});

defineClass("Animator", {
	role: "creatable",
	computed: { EvaluationThrottled: { get: ({ parent }) => isThrottled(parent?.parent) } },
});
