// Roblox signals what a script changes, and not what physics or a client does. That is how the two are told apart.
import { Workspace } from "@rbxts/services";
import type { Cleanup } from "../../util/cleanup";
import type { Body } from "../history/body";

// What a server script can put in a character to move it. What a client puts there never reaches the server.
const FORCES = ["AlignPosition", "LinearVelocity", "LineForce", "VectorForce"];
const TETHERS = ["PrismaticConstraint", "RodConstraint", "RopeConstraint", "SpringConstraint"];
const BODY_MOVERS = ["BodyForce", "BodyPosition", "BodyThrust", "BodyVelocity", "RocketPropulsion"];
const MOVER_CLASSES = new Set([...FORCES, ...TETHERS, ...BODY_MOVERS]);

/** `Mover` is a mover being put in, taken out, or switched on or off. */
export type Change = "Abilities" | "Position" | "Velocity" | "Collisions" | "Mover";

const PART_CHANGES = new Map<string, Change>([
	["CFrame", "Position"],
	["AssemblyLinearVelocity", "Velocity"],
	["Velocity", "Velocity"],
	["CollisionGroup", "Collisions"],
]);

/** Reports what the server does to a character. Gives the set of the movers that act on it, which it keeps up to date. */
export function watchServerChanges(
	{ model, humanoid }: Pick<Body, "model" | "humanoid">,
	cleanup: Cleanup,
	report: (change: Change) => void,
): ReadonlySet<Instance> {
	const movers = new Set<Instance>();
	const connections = new Map<Instance, RBXScriptConnection>();
	const setActing = (mover: Instance, acts: boolean): void => {
		if (acts === movers.has(mover)) return;
		if (acts) movers.add(mover);
		else movers.delete(mover);
		report("Mover");
	};
	const forget = (member: Instance): void => {
		connections.get(member)?.Disconnect();
		connections.delete(member);
		setActing(member, false);
	};
	const notePartChange = (property: string): void => {
		const change = PART_CHANGES.get(property);
		if (change !== undefined) report(change);
	};
	const watch = (member: Instance): void => {
		if (connections.has(member)) return;
		if (MOVER_CLASSES.has(member.ClassName)) {
			if (!member.IsA("Constraint")) return setActing(member, true);
			setActing(member, member.Enabled);
			const noteSwitch = (): void => {
				// With deferred signals it may be off again by now, having acted meanwhile.
				report("Mover");
				setActing(member, member.Enabled);
			};
			connections.set(member, member.GetPropertyChangedSignal("Enabled").Connect(noteSwitch));
		} else if (member.IsA("BasePart") && member.Parent === model) {
			// A script that moves any part of a character moves all of it.
			connections.set(member, (member as BasePart & ChangedSignal).Changed.Connect(notePartChange));
		}
	};

	const noteAbilities = (): void => report("Abilities");
	for (const name of ["WalkSpeed", "JumpPower", "JumpHeight", "UseJumpPower"] as const) {
		cleanup.add(humanoid.GetPropertyChangedSignal(name).Connect(noteAbilities));
	}
	cleanup.add(Workspace.GetPropertyChangedSignal("Gravity").Connect(noteAbilities));
	cleanup.add(model.DescendantAdded.Connect(watch));
	cleanup.add(model.DescendantRemoving.Connect(forget));
	cleanup.add(() => connections.forEach((connection) => connection.Disconnect()));
	model.GetDescendants().forEach(watch);
	return movers;
}

/** Whether a character is anchored, seated, or welded to something that takes it along. */
export function isCarried(root: BasePart, { model, humanoid }: Pick<Body, "model" | "humanoid">): boolean {
	const carrier = root.AssemblyRootPart ?? root;
	return root.Anchored || humanoid.SeatPart !== undefined || (carrier !== root && !carrier.IsDescendantOf(model));
}
