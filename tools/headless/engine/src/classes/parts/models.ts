import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { withPosition } from "../../datatypes/cframe";
import { fail } from "../../datatypes/kinds";
import { Assembly, assemblyOf, cframeOf, PartNode } from "../../world/parts/assembly";
import { uprightExtent } from "../../world/queries/shapes";
import { spaceOf } from "../../world/queries/space";
import { pivotOfPart, placePart } from "./parts";
import { primaryPartChanged } from "./primary-part";

const TOUCHING_STUDS = 0.01;

function partsOf(model: Node): PartNode[] {
	return model.descendants().filter((node) => node.isA("BasePart") && node.info.name !== "Terrain") as PartNode[];
}

/** The centre and size of the box around a model's parts, with the axes of `frame`. */
function boundsOf(model: Node, frame: CFrame): LuaTuple<[CFrame, Vector3]> {
	let low: Vector3 | undefined;
	let high: Vector3 | undefined;
	for (const part of partsOf(model)) {
		const placed = frame.ToObjectSpace(cframeOf(part));
		const extent = uprightExtent(placed, part.api.Size);
		low = placed.Position.sub(extent).Min(low ?? placed.Position);
		high = placed.Position.add(extent).Max(high ?? placed.Position);
	}
	if (!low || !high) return $tuple(frame, Vector3.zero);
	return $tuple(withPosition(frame, frame.PointToWorldSpace(low.Lerp(high, 0.5))), high.sub(low));
}

function pivotOf({ api }: Node<Model>): CFrame {
	return api.PrimaryPart ? pivotOfPart(nodeOf(api.PrimaryPart)) : api.WorldPivot;
}

function setWorldPivot(model: Node, pivot: CFrame): void {
	if (rawget(model.values, "WorldPivot") === pivot) return;
	rawset(model.values, "WorldPivot", pivot);
	if (model.replicated) model.peer.watcher!.propertyChanged(model, "WorldPivot");
}

function pivotTo(model: Node<Model>, target: CFrame): void {
	const pivot = pivotOf(model);
	// The frame that is the pivot lands on the target exactly, with no rounding.
	const moved = (frame: CFrame): CFrame => (frame === pivot ? target : target.mul(pivot.ToObjectSpace(frame)));
	const parts = partsOf(model);
	const placed = new Set<Assembly>();
	for (const part of parts) {
		const assembly = assemblyOf(part);
		const { root } = assembly;
		if (!placed.has(assembly) && (root.isInside(model) || !root.api.Anchored)) placePart(root, moved(cframeOf(root)));
		placed.add(assembly);
	}
	for (const node of model.descendants([model])) {
		const own = node.isA("Model") ? (rawget(node.values, "WorldPivot") as CFrame | undefined) : undefined;
		if (own) setWorldPivot(node, moved(own));
	}
	if (!model.api.PrimaryPart) setWorldPivot(model, target);
	if (target !== pivot) for (const part of parts) part.announce("CFrame");
}

/** It keeps its rotation, and goes up until its parts are clear. Each part counts as the upright box around it. */
function moveTo(model: Node<Model>, position: Vector3): void {
	const pivot = pivotOf(model);
	const [bounds, size] = boundsOf(model, CFrame.identity);
	let shift = position.sub(model.api.PrimaryPart?.Position ?? pivot.Position);
	const obstacles = spaceOf(model.peer)
		.candidatesNear(bounds.Position.add(shift), size.Magnitude / 2, true)
		.filter((part) => !part.isInside(model));
	const parts = partsOf(model);
	let lift: number;
	do {
		lift = 0;
		for (const part of parts) for (const other of obstacles) lift = math.max(lift, liftToClear(part, shift, other));
		shift = shift.add(Vector3.yAxis.mul(lift));
	} while (lift > 0);
	pivotTo(model, pivot.add(shift));
}

/** How far a part that has been shifted has to rise to stand on an obstacle, or 0 if the two do not overlap. */
function liftToClear(part: PartNode, shift: Vector3, obstacle: PartNode): number {
	const reach = uprightExtent(cframeOf(part), part.api.Size).add(uprightExtent(cframeOf(obstacle), obstacle.api.Size));
	const apart = cframeOf(part).Position.add(shift).sub(cframeOf(obstacle).Position);
	const depth = reach.sub(apart.Abs());
	return math.min(depth.X, depth.Y, depth.Z) > TOUCHING_STUDS ? reach.Y - apart.Y : 0;
}

defineClass<Model>("Model", {
	base: "PVInstance",
	role: "creatable",
	properties: { ModelStreamingMode: Enum.ModelStreamingMode.Default },
	references: { PrimaryPart: "BasePart" },
	computed: {
		// The centre of its parts until it is first set. From then on it is stored, and this getter is not asked.
		WorldPivot: {
			get: (model) => boundsOf(model, CFrame.identity)[0],
			set: setWorldPivot,
		},
	},
	methods: {
		GetPivot: pivotOf,
		PivotTo: pivotTo,
		MoveTo: moveTo,
		GetBoundingBox: (model) => boundsOf(model, pivotOf(model)),
		GetExtentsSize: (model) => boundsOf(model, pivotOf(model))[1],
		GetPrimaryPartCFrame: ({ api }) => api.PrimaryPart?.CFrame ?? fail("GetPrimaryPartCFrame needs a PrimaryPart"),
	},
	onChanged: (model, property, previous) => {
		if (property === "PrimaryPart") primaryPartChanged(model, previous as BasePart | undefined);
	},
});
