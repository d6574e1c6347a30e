import { defineClass } from "../../core/class-registry";
import type { Computed, Node } from "../../core/model";
import { withPosition } from "../../datatypes/cframe";
import { noteScriptMove } from "../../network/prediction";
import {
	Assembly,
	assemblyOf,
	cframeOf,
	dissolve,
	movePart,
	PartNode,
	partState,
	relink,
} from "../../world/parts/assembly";
import { cancelMoveTo } from "../../world/characters/humanoid-state";
import { groupsPassedBy } from "../../world/parts/collision-groups";
import { jointState } from "../../world/parts/links";
import { setVelocity, velocityAt } from "../../world/parts/physics";
import { massOfAssembly } from "../../world/parts/mass";
import { partReparented } from "./primary-part";
import { LocalTransparencyModifier } from "./transparency";

const SMALLEST_SIZE = Vector3.one.mul(0.001);
const LARGEST_SIZE = Vector3.one.mul(2048);
/** Where Roblox puts a part that a script gives a CFrame with NaN or infinity in it. */
const NOWHERE = new CFrame(0, -1_000_000, 0);
const REGROUPING = new Set([
	"Anchored",
	"Size",
	"Shape",
	"CanCollide",
	"CanQuery",
	"CollisionGroup",
	"Massless",
	"RootPriority",
	"Name",
]);

/** A script's move, which unlike a step of physics replicates as a property. The caller fires its signals. */
export function placePart(part: PartNode, cframe: CFrame): void {
	const { root } = assemblyOf(part);
	noteScriptMove(root);
	movePart(part, !isFiniteFrame(cframe) ? NOWHERE : isRigid(cframe) ? cframe : cframe.Orthonormalize());
	const humanoid = root.api.Name === "HumanoidRootPart" ? root.parent?.childOfClass("Humanoid") : undefined;
	if (humanoid) cancelMoveTo(humanoid);
	if (root.replicated) part.peer.watcher!.propertyChanged(root, "CFrame");
}

function isFiniteVector({ X, Y, Z }: Vector3): boolean {
	return math.isfinite(X + Y + Z);
}

function isFiniteFrame({ Position, RightVector, UpVector, LookVector }: CFrame): boolean {
	return isFiniteVector(Position) && isFiniteVector(RightVector.add(UpVector).add(LookVector));
}

/** Roblox takes any stretch or shear out of a part's CFrame. */
function isRigid({ RightVector: right, UpVector: up, LookVector: look }: CFrame): boolean {
	const flaw = math.abs(right.Magnitude - 1) + math.abs(up.Magnitude - 1) + up.Cross(right).sub(look).Magnitude;
	return !(flaw + math.abs(right.Dot(up)) > 1e-4);
}

export function pivotOfPart(part: PartNode): CFrame {
	const offset = part.api.PivotOffset;
	return offset === CFrame.identity ? cframeOf(part) : cframeOf(part).mul(offset);
}

function setCFrame(part: PartNode, cframe: CFrame): void {
	const before = cframeOf(part);
	placePart(part, cframe);
	if (cframe !== before) part.announce("CFrame");
	if (cframe.Position !== before.Position) part.announce("Position");
}

/**
 * As documented, this moves the one part, and its joints take up the difference. A character's root is the exception:
 * we assume that it takes its body along.
 */
function setPosition(part: PartNode, position: Vector3): void {
	const { joints } = partState(part);
	const before = cframeOf(part);
	const after = isFiniteVector(position) ? withPosition(before, position) : NOWHERE;
	if (joints.isEmpty() || position === before.Position || part.api.Name === "HumanoidRootPart")
		return setCFrame(part, after);
	regroup(part);
	partState(part).cframe = after;
	const adjustable = joints.filter((joint) => joint.info.name !== "WeldConstraint");
	for (const joint of adjustable) {
		const key = joint.api.Part0 === part.api ? "C0" : "C1";
		joint.set(key, after.ToObjectSpace(before).mul(joint.api[key]));
	}
	// A WeldConstraint has no offset to send, so clients repeat the move instead.
	if (part.replicated && adjustable.size() < joints.size()) part.peer.watcher!.propertyChanged(part, "Position");
	else if (assemblyOf(part).root === part) placePart(part, after);
	for (const property of ["CFrame", "Position"]) part.announce(property);
}

/** As documented, a move by pivot signals CFrame and not Position. */
function pivotPartTo(part: PartNode, target: CFrame): void {
	const before = cframeOf(part);
	placePart(part, target.mul(part.api.PivotOffset.Inverse()));
	if (cframeOf(part) !== before) part.announce("CFrame");
}

function velocityProperty(kind: "velocity" | "spin", name: string): Computed<BasePart> {
	return {
		get: (part) => partState(assemblyOf(part).root)[kind],
		set: (part, asked: Vector3) => {
			const value = isFiniteVector(asked) ? asked : Vector3.zero;
			const { root } = assemblyOf(part);
			const changed = partState(root)[kind] !== value;
			setVelocity(root, kind, value);
			if (root.replicated) root.peer.watcher!.propertyChanged(root, name);
			if (changed) part.announce(name);
		},
		observable: true,
	};
}

const OWNERSHIP_NEEDS = "Network ownership needs a loose part in Workspace";

function isOwnable(part: PartNode): boolean {
	return part.inWorkspace && !assemblyOf(part).root.api.Anchored;
}

function ownableAssemblyOf(part: PartNode, method: string): Assembly {
	part.peer.requireServer(method);
	assert(isOwnable(part), OWNERSHIP_NEEDS);
	return assemblyOf(part);
}

function toByte(channel: number): number {
	return math.round(math.clamp(channel, 0, 1) * 255);
}

function regroup(part: PartNode): void {
	dissolve(part);
	for (const joint of partState(part).joints) for (const joined of jointState(joint).ends) dissolve(joined);
}

function worldFrameOf({ api, parent }: Node<Attachment>): CFrame {
	return parent?.isA("BasePart") ? cframeOf(parent).mul(api.CFrame) : api.CFrame;
}

const linearVelocity = velocityProperty("velocity", "AssemblyLinearVelocity");
const angularVelocity = velocityProperty("spin", "AssemblyAngularVelocity");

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
		CollisionGroup: "Default",
		Massless: false,
		RootPriority: 0,
		Locked: false,
		PivotOffset: CFrame.identity,
		TopSurface: Enum.SurfaceType.Studs,
		BottomSurface: Enum.SurfaceType.Inlet,
		FrontSurface: Enum.SurfaceType.Smooth,
		BackSurface: Enum.SurfaceType.Smooth,
		LeftSurface: Enum.SurfaceType.Smooth,
		RightSurface: Enum.SurfaceType.Smooth,
	},
	limits: {
		Size: (size: Vector3, { api }) => (isFiniteVector(size) ? size.Max(SMALLEST_SIZE).Min(LARGEST_SIZE) : api.Size),
		Color: ({ R, G, B }: Color3) => Color3.fromRGB(toByte(R), toByte(G), toByte(B)),
	},
	computed: {
		CFrame: { get: cframeOf, set: setCFrame, saved: true, observable: true },
		Position: {
			get: (part) => cframeOf(part).Position,
			set: setPosition,
			observable: true,
		},
		BrickColor: {
			get: ({ api }) => new BrickColor(api.Color),
			set: (part, color: BrickColor) => part.set("Color", color.Color),
		},
		AssemblyLinearVelocity: { ...linearVelocity, saved: true },
		AssemblyAngularVelocity: { ...angularVelocity, saved: true },
		AssemblyRootPart: { get: (part) => (part.inWorkspace ? assemblyOf(part).root.api : undefined) },
		AssemblyMass: { get: massOfAssembly },
		Velocity: { ...linearVelocity, get: (part) => velocityAt(part, cframeOf(part).Position) },
		RotVelocity: angularVelocity,
		LocalTransparencyModifier,
	},
	methods: {
		GetPivot: pivotOfPart,
		PivotTo: pivotPartTo,
		GetJoints: (part) => partState(part).joints.map(({ api }) => api),
		CanCollideWith: ({ api, peer }, other: BasePart) =>
			api.CanCollide && other.CanCollide && !groupsPassedBy(peer.world, api.CollisionGroup)?.has(other.CollisionGroup),
		GetRootPart: (part) => assemblyOf(part).root.api,
		GetVelocityAtPosition: velocityAt,
		CanSetNetworkOwnership: (part) => {
			part.peer.requireServer("CanSetNetworkOwnership");
			if (isOwnable(part)) return $tuple(true);
			return $tuple(false, OWNERSHIP_NEEDS);
		},
		GetNetworkOwnershipAuto: (part) => !ownableAssemblyOf(part, "GetNetworkOwnershipAuto").isOwnerSet,
		SetNetworkOwner: (part, player?: Player) => {
			const assembly = ownableAssemblyOf(part, "SetNetworkOwner");
			assert(player === undefined, "Giving a part to a player is not simulated");
			assembly.isOwnerSet = true;
		},
	},
	onChanged: (part, property) => {
		if (REGROUPING.has(property)) regroup(part);
	},
	onAncestry: (part) => {
		regroup(part);
		partReparented(part);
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
	onChanged: ({ parent }, property) => {
		if (property !== "CFrame" || !parent?.isA("BasePart")) return;
		for (const joint of partState(parent).joints) if (joint.info.name === "AnimationConstraint") relink(joint);
	},
});
