import { defineClass, nodeOf } from "../core/class-registry";
import type { ClassSpec, Node } from "../core/model";
import { withPosition } from "../datatypes/cframe";
import { expectKind } from "../datatypes/kinds";
import { assemblyOf, cframeOf, dissolve, JointNode, movePart, PartNode, partState } from "../world/assembly";
import { cancelMoveTo } from "../world/humanoid-state";

const SMALLEST_SIZE = Vector3.one.mul(0.001);
const LARGEST_SIZE = Vector3.one.mul(2048);
const REGROUPING = new Set(["Anchored", "Size", "CanCollide", "CanQuery", "Name"]);

/** A script's move, which unlike a step of a walking character replicates as a property. */
function placePart(part: PartNode, cframe: CFrame): void {
	expectKind(cframe, "CFrame", "CFrame");
	movePart(part, cframe);
	const { root } = assemblyOf(part);
	const humanoid = root.api.Name === "HumanoidRootPart" ? root.parent?.childOfClass("Humanoid") : undefined;
	if (humanoid) cancelMoveTo(humanoid);
	if (root.replicated) part.peer.watcher!.propertyChanged(root, "CFrame");
}

function regroup(part: PartNode): void {
	dissolve(part);
	for (const joint of partState(part).joints) for (const joined of jointEnds(joint)) dissolve(joined);
}

function jointEnds(joint: JointNode): PartNode[] {
	return joint.state(() => new Array<PartNode>());
}

function rejoin(joint: JointNode): void {
	const ends = jointEnds(joint);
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

function partsOf(model: Node): PartNode[] {
	return model.descendants().filter((node) => node.isA("BasePart")) as PartNode[];
}

function pivotOf(model: Node<Model>): CFrame {
	const primary = model.api.PrimaryPart;
	if (primary) return primary.CFrame;
	const centres = partsOf(model).map((part) => cframeOf(part).Position);
	if (centres.size() === 0) return CFrame.identity;
	return new CFrame(
		centres
			.reduce((a, b) => a.Min(b))
			.Lerp(
				centres.reduce((a, b) => a.Max(b)),
				0.5,
			),
	);
}

function worldFrameOf({ api, parent }: Node<Attachment>): CFrame {
	return parent?.isA("BasePart") ? cframeOf(parent).mul(api.CFrame) : api.CFrame;
}

defineClass("PVInstance", {});

defineClass<BasePart>("BasePart", {
	base: "PVInstance",
	properties: {
		Size: new Vector3(4, 1.2, 2),
		Color: Color3.fromRGB(163, 162, 165),
		Material: Enum.Material.Plastic,
		Transparency: 0,
		Reflectance: 0,
		Anchored: false,
		CanCollide: true,
		CanQuery: true,
		CanTouch: true,
		CastShadow: true,
		Massless: false,
		Locked: false,
		TopSurface: Enum.SurfaceType.Studs,
		BottomSurface: Enum.SurfaceType.Inlet,
	},
	limits: { Size: (size: Vector3) => size.Max(SMALLEST_SIZE).Min(LARGEST_SIZE) },
	computed: {
		CFrame: { get: cframeOf, set: placePart, saved: true },
		Position: {
			get: (part) => cframeOf(part).Position,
			set: (part, position: Vector3) => placePart(part, withPosition(cframeOf(part), position)),
		},
		AssemblyLinearVelocity: {
			get: (part) => partState(assemblyOf(part).root).velocity,
			set: (part, velocity: Vector3) => {
				partState(assemblyOf(part).root).velocity = velocity;
			},
		},
	},
	methods: {
		GetPivot: cframeOf,
		PivotTo: placePart,
		SetNetworkOwner: (part, player?: Player) => {
			part.peer.requireServer("SetNetworkOwner");
			assert(
				part.inWorkspace && !assemblyOf(part).root.api.Anchored,
				"SetNetworkOwner needs a loose part in Workspace",
			);
			assert(player === undefined, "Giving a part to a player is not simulated");
		},
	},
	onChanged: (part, property) => {
		if (REGROUPING.has(property)) regroup(part);
	},
	onAncestry: regroup,
});

defineClass("Part", { base: "BasePart", role: "creatable", properties: { Shape: Enum.PartType.Block } });
defineClass("Terrain", {
	base: "BasePart",
	properties: { Anchored: true, CanCollide: false, CanQuery: false, Transparency: 1 },
});
defineClass("SpawnLocation", {
	base: "Part",
	role: "creatable",
	properties: { Duration: 10, Enabled: true, Neutral: true, TeamColor: new BrickColor("Medium stone grey") },
});

defineClass<Model>("Model", {
	base: "PVInstance",
	role: "creatable",
	properties: { ModelStreamingMode: Enum.ModelStreamingMode.Default },
	references: { PrimaryPart: "BasePart" },
	methods: {
		GetPivot: pivotOf,
		PivotTo: (model, target: CFrame) => {
			expectKind(target, "CFrame", "PivotTo");
			const pivot = pivotOf(model);
			const roots = partsOf(model).filter((part) => assemblyOf(part).root === part);
			for (const root of roots) {
				placePart(root, root.api === model.api.PrimaryPart ? target : target.mul(pivot.ToObjectSpace(cframeOf(root))));
			}
		},
	},
});

defineClass<Attachment>("Attachment", {
	role: "creatable",
	properties: { CFrame: CFrame.identity },
	computed: {
		Position: {
			get: ({ api }) => api.CFrame.Position,
			set: (node, position: Vector3) => node.set("CFrame", withPosition(node.api.CFrame, position)),
		},
		WorldCFrame: { get: worldFrameOf },
		WorldPosition: { get: (node) => worldFrameOf(node).Position },
	},
});

const JOINT: ClassSpec<Weld> = {
	properties: { Enabled: true },
	references: { Part0: "BasePart", Part1: "BasePart" },
	onChanged: rejoin,
	onAncestry: rejoin,
};
defineClass("JointInstance", { ...JOINT, properties: { Enabled: true, C0: CFrame.identity, C1: CFrame.identity } });
defineClass("WeldConstraint", { ...JOINT, role: "creatable" });
defineClass("Weld", { base: "JointInstance", role: "creatable" });
defineClass("Motor6D", { base: "JointInstance", role: "creatable" });
