import { defineClass, nodeOf } from "../../core/class-registry";
import type { ClassSpec } from "../../core/model";
import { dissolve, partState, relink } from "../../world/parts/assembly";
import { JointNode, jointState } from "../../world/parts/links";
import { setTransform, transformOf } from "../../world/parts/physics";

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
