import { Debris, Workspace } from "@rbxts/services";

/**
 * How many effects of each kind may be alive. With the instances in each (1, 3, 2, 2 and 1) they come to 272,
 * so that a crowd's fire stays under 300 instances.
 */
const CAPACITY = { Beam: 100, Flash: 12, Sparks: 24, Sound: 40, Cue: 8 };

interface LiveEffect {
	readonly instance: Instance;
	readonly distance: number;
}

const live = new Map<keyof typeof CAPACITY, LiveEffect[]>();

export interface EffectRequest {
	readonly kind: keyof typeof CAPACITY;
	readonly seconds: number;
	/** From the camera. The player's own effects give OWN. */
	readonly distance: number;
}

/** The distance of an effect that is always made. Only a newer one of its own can take its place. */
export const OWN = -1;

export function distanceFromCamera(point: Vector3): number {
	return Workspace.CurrentCamera!.CFrame.Position.sub(point).Magnitude;
}

/** Makes an effect if there is room, or one farther away to drop, and leaves it to Debris. */
export function spawnEffect<T extends Instance>(
	{ kind, seconds, distance }: EffectRequest,
	create: () => T,
): T | undefined {
	const effects = (live.get(kind) ?? []).filter(({ instance }) => instance.Parent !== undefined);
	live.set(kind, effects);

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

/** A point for particles, light or sound, which no ray can hit. Without a part, it stays where it is in the world. */
export function createAnchor(name: string, position: Vector3, part?: BasePart): Attachment {
	const anchor = new Instance("Attachment");
	anchor.Name = name;
	anchor.CFrame = new CFrame(part?.CFrame.PointToObjectSpace(position) ?? position);
	anchor.Parent = part ?? Workspace.Terrain;
	return anchor;
}
