import { Workspace } from "@rbxts/services";
import { BODY_TAG } from "./bodies";

/** On a part, or on anything that holds parts. Where both apply, the one nearer to the part decides. */
export const PASS_THROUGH_TAG = "LaserPassThrough";
export const BLOCK_TAG = "LaserBlock";

/** What a part is to a laser. */
export interface Role {
	/**
	 * A `Limb` is a body's own, and stops a laser while the body lives. A `Solid` stops it and takes no damage.
	 * `Gear`, which a body wears or holds, and `Clear` scenery do not stop it.
	 */
	readonly kind: "Limb" | "Gear" | "Solid" | "Clear";
	/** The nearest body that holds the part, however deep. */
	readonly owner?: Model;
	readonly humanoid?: Humanoid;
}

const SOLID: Role = { kind: "Solid" };
const CLEAR: Role = { kind: "Clear" };

export function roleOf(part: BasePart): Role {
	let tagged = taggedRole(part);
	let carried = false;
	let onSign = false;
	for (let holder = part.Parent; holder && holder !== Workspace; holder = holder.Parent) {
		if (holder.IsA("Accoutrement") || holder.IsA("Tool")) {
			carried = true;
		} else if (!onSign && holder.IsA("Model")) {
			const humanoid = holder.FindFirstChildOfClass("Humanoid");
			onSign = humanoid !== undefined && onlyShowsName(humanoid, holder, part);
			if (humanoid && !onSign) {
				const passes = tagged ? tagged === CLEAR : carried || holder.HasTag(PASS_THROUGH_TAG);
				return { kind: passes ? "Gear" : tagged ? "Solid" : "Limb", owner: holder, humanoid };
			}
		}
		tagged ??= taggedRole(holder);
	}
	return tagged ?? (part.CanCollide ? SOLID : CLEAR);
}

function taggedRole(instance: Instance): Role | undefined {
	if (instance.HasTag(BLOCK_TAG)) return SOLID;
	return instance.HasTag(PASS_THROUGH_TAG) ? CLEAR : undefined;
}

/** Builders give scenery a Humanoid with no health to show a name. Unlike that, a dead character once had health. */
function onlyShowsName(humanoid: Humanoid, model: Model, part: BasePart): boolean {
	if (humanoid.Health > 0) return false;
	return humanoid.MaxHealth <= 0 || (part.Anchored && !humanoid.RootPart && !model.HasTag(BODY_TAG));
}
