import { ReplicatedStorage } from "@rbxts/services";
import type { Box } from "../geometry";
import type { FaultKind } from "../movement";
import type { RefusalDetail } from "../refusals";
import { ROOT } from "../settings";
import type { Refusal } from "../verdicts";

const FOLDER_NAME = "LaserBlasterRemotes";

export interface Remotes {
	/** Up: shot-message.ts. Down: verdict-message.ts. */
	readonly Shot: RemoteEvent<(message: buffer) => void>;
	/** Down: beam-batch.ts. */
	readonly Beams: UnreliableRemoteEvent<(batch: buffer) => void>;
	/** Both ways: aim-message.ts. Reliable, since the last word on an aim is not said again. */
	readonly Aim: RemoteEvent<(message: buffer) => void>;
	/** Up: whether the overlay is open. Down, while it is: a DebugReport for each shot, and every FaultReport. */
	readonly Debug: RemoteEvent;
}

export interface DebugReport {
	readonly sequence: number;
	/** The target's hit boxes, in the world, as they were tested. */
	readonly boxes: Box[];
	readonly rewindSeconds?: number;
	readonly windowSeconds?: number;
	/** Why this shot was refused, if it was. */
	readonly detail?: RefusalDetail;
	readonly refusals: ReadonlyMap<Refusal, number>;
}

export interface FaultReport {
	readonly name: string;
	readonly kind: FaultKind;
	readonly studs: number;
}

/** Makes the remotes, or gives the other copy of the blaster that already has. */
export function createRemotes(): { remotes: Remotes } | { rival: Instance | undefined } {
	const existing = ReplicatedStorage.FindFirstChild(FOLDER_NAME);
	if (existing) return { rival: existing.FindFirstChildOfClass("ObjectValue")?.Value };

	const folder = new Instance("Folder");
	const add = <K extends keyof CreatableInstances>(className: K, name: string): CreatableInstances[K] => {
		const instance = new Instance(className) as Instance;
		instance.Name = name;
		instance.Parent = folder;
		return instance as CreatableInstances[K];
	};
	const remotes = {
		Shot: add("RemoteEvent", "Shot"),
		Beams: add("UnreliableRemoteEvent", "Beams"),
		Aim: add("RemoteEvent", "Aim"),
		Debug: add("RemoteEvent", "Debug"),
	};
	add("ObjectValue", "Owner").Value = ROOT;
	folder.Name = FOLDER_NAME;
	folder.Parent = ReplicatedStorage;
	return { remotes };
}

/** Waits for the server's remotes. Gives nothing if they belong to another copy of the blaster. */
export function awaitRemotes(): Remotes | undefined {
	const folder = ReplicatedStorage.WaitForChild(FOLDER_NAME);
	const owner = folder.WaitForChild("Owner") as ObjectValue;
	while (owner.Value === undefined) owner.Changed.Wait();
	if (owner.Value !== ROOT) return undefined;
	return {
		Shot: folder.WaitForChild("Shot") as RemoteEvent,
		Beams: folder.WaitForChild("Beams") as UnreliableRemoteEvent,
		Aim: folder.WaitForChild("Aim") as RemoteEvent,
		Debug: folder.WaitForChild("Debug") as RemoteEvent,
	};
}
