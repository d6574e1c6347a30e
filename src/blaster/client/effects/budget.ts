import { Debris, Workspace } from "@rbxts/services";

/**
 * How many effects of each kind may be alive. With the instances in each (1, 3, 2, 2 and 1) they come to 272,
 * so that a crowd's fire stays under 300 instances.
 */
export const CAPACITY = { Beam: 100, Flash: 12, Sparks: 24, Sound: 40, Cue: 8 };
/** The distance that the player's own effects give. They are always made, and only a newer one of theirs replaces them. */
export const OWN = -1;

type Kind = keyof typeof CAPACITY;

/** Caps the number of effects, by dropping those that are farthest from the camera. */
export class EffectBudget {
	private readonly made = new Map<Kind, { readonly instance: Instance; readonly distance: number }[]>();

	/** Makes an effect if there is room, or one farther away to drop, and leaves it to Debris. */
	spawn<T extends Instance>(kind: Kind, seconds: number, distance: number, create: () => T): T | undefined {
		let effects = this.made.get(kind) ?? [];
		// Looking for those that have gone is put off until their room is needed.
		if (effects.size() >= CAPACITY[kind]) effects = effects.filter(({ instance }) => instance.Parent !== undefined);
		this.made.set(kind, effects);
		if (effects.size() >= CAPACITY[kind]) {
			const farthest = effects.reduce((a, b) => (b.distance > a.distance ? b : a));
			if (farthest.distance <= distance && distance !== OWN) return undefined;
			effects.remove(effects.indexOf(farthest))!.instance.Destroy();
		}
		const instance = create();
		effects.push({ instance, distance });
		Debris.AddItem(instance, seconds);
		return instance;
	}
}

export function distanceFromCamera(point: Vector3, own: boolean): number {
	return own ? OWN : Workspace.CurrentCamera!.CFrame.Position.sub(point).Magnitude;
}

/** A point for particles, light or sound, which no ray can hit. Without a part, it stays where it is in the world. */
export function createAnchor(name: string, position: Vector3, part?: BasePart): Attachment {
	const anchor = new Instance("Attachment");
	anchor.Name = name;
	anchor.CFrame = new CFrame(part?.CFrame.PointToObjectSpace(position) ?? position);
	anchor.Parent = part ?? Workspace.Terrain;
	return anchor;
}
