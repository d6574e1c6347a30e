import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { fail } from "../../datatypes/kinds";
import { vec } from "../../datatypes/vector3";
import { forwardToOwner } from "../../network/session";
import { partState } from "../../world/parts/assembly";
import { HumanoidNode, humanoidsOf, humanoidState, rootPartOf } from "../../world/characters/humanoid-state";
import { dieIfSpent } from "../../world/characters/life";

const MOVE_TO_SECONDS = 8;

function isShielded(humanoid: HumanoidNode): boolean {
	if (rootPartOf(humanoid)?.childOfClass("ForceField")) return true;
	for (
		let holder: Node | undefined = humanoid.parent;
		holder && holder !== humanoid.peer.workspace;
		holder = holder.parent
	) {
		if (holder.childOfClass("ForceField")) return true;
	}
	return false;
}

function seatOf(humanoid: HumanoidNode): BasePart | undefined {
	const root = rootPartOf(humanoid);
	const weld = root && partState(root).joints.find(({ api }) => api.Name === "SeatWeld");
	const seat = weld?.api.Part0;
	return seat?.IsA("Seat") || seat?.IsA("VehicleSeat") ? seat : undefined;
}

function unequipTools({ peer, parent }: HumanoidNode): void {
	if (!parent) return;
	const player = peer.service("Players").api.GetPlayerFromCharacter(parent.api);
	const backpack = player && nodeOf(player).childOfClass("Backpack");
	if (!backpack) return;
	for (const tool of parent.children.filter((child) => child.isA("Tool"))) tool.setParent(backpack);
}

defineClass<Humanoid>("Humanoid", {
	role: "creatable",
	properties: {
		Health: 100,
		MaxHealth: 100,
		WalkSpeed: 16,
		JumpPower: 50,
		JumpHeight: 7.2,
		UseJumpPower: true,
		HipHeight: 0,
		CameraOffset: Vector3.zero,
		Jump: false,
		AutoJumpEnabled: true,
		AutoRotate: true,
		RequiresNeck: true,
		AutomaticScalingEnabled: true,
		DisplayName: "",
		NameOcclusion: Enum.NameOcclusion.OccludeAll,
		RigType: Enum.HumanoidRigType.R6,
	},
	limits: {
		JumpPower: (power: number) => math.clamp(power, 0, 1000),
		Health: (health: number, node) => (humanoidState(node).dead ? 0 : math.clamp(health, 0, node.api.MaxHealth)),
	},
	computed: {
		RootPart: { get: (node) => rootPartOf(node)?.api },
		Torso: { get: (node) => rootPartOf(node)?.api },
		SeatPart: { get: seatOf },
		Sit: { get: (node) => seatOf(node) !== undefined },
		MoveDirection: { get: (node) => humanoidState(node).direction },
	},
	events: ["Died", "HealthChanged", "MoveToFinished", "Seated", "StateEnabledChanged"],
	methods: {
		GetState: (node) => {
			const { dead, grounded } = humanoidState(node);
			return Enum.HumanoidStateType[dead ? "Dead" : grounded ? "Running" : "Freefall"];
		},
		// SetStateEnabled is not simulated, so no state is ever switched off.
		GetStateEnabled: () => true,
		TakeDamage: (node, amount: number) => {
			if (!isShielded(node)) node.api.Health -= amount;
		},
		Move: (node, direction: Vector3, relativeToCamera?: boolean) => {
			const right = relativeToCamera ? node.peer.workspace.api.CurrentCamera?.CFrame.RightVector : undefined;
			const turned = right && right.mul(direction.X).add(right.Cross(Vector3.yAxis).mul(direction.Z));
			const flat = (turned ?? direction).mul(vec(1, 0, 1));
			const state = humanoidState(node);
			state.goal = undefined;
			state.direction = flat.Magnitude > 1 ? flat.Unit : flat;
			forwardToOwner(node, (copy) => copy.api.Move(direction));
		},
		MoveTo: (node, point: Vector3, part?: BasePart) => {
			if (part) fail("MoveTo with a part to follow is not simulated");
			humanoidState(node).goal = { point, giveUpAt: node.peer.world.time + MOVE_TO_SECONDS };
			forwardToOwner(node, (copy) => copy.api.MoveTo(point));
		},
		EquipTool: (node, tool: Tool) => {
			if (tool.Parent === node.api.Parent) return;
			unequipTools(node);
			nodeOf(tool).setParent(node.parent);
		},
		UnequipTools: unequipTools,
	},
	onChanged: (node, property) => {
		if (property === "MaxHealth" && node.api.Health > node.api.MaxHealth) node.set("Health", node.api.MaxHealth);
		if (property !== "Health") return;
		node.fire("HealthChanged", node.api.Health);
		if (node.peer.world.options.diedTiming === "AtOnce") dieIfSpent(node);
	},
	onAncestry: (node) => {
		const humanoids = humanoidsOf(node.peer);
		const index = humanoids.indexOf(node);
		if (node.inWorkspace && index < 0) humanoids.push(node);
		if (!node.inWorkspace && index >= 0) humanoids.remove(index);
	},
});

defineClass("Animation", { role: "creatable", properties: { AnimationId: "" } });
defineClass("ForceField", { role: "creatable", properties: { Visible: true } });
