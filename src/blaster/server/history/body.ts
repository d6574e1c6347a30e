import type { Arsenal } from "../../shared/firing";
import type { Box } from "../../shared/geometry";
import type { AimHistory } from "./aim-history";
import type { Track } from "./track";

/** The server's record of something that can be hit. */
export interface Body {
	readonly id: number;
	readonly model: Model;
	readonly humanoid: Humanoid;
	readonly bornAt: number;
	diedAt?: number;
	/** False once it has left Workspace. If it comes back, it is a new body. */
	present: boolean;
	/** Where its root has been. */
	readonly path: Track;
	/** Absent while it has no part. */
	figure?: Figure;
	/** When it last walked, turned or waved, and so may be posed differently on other machines. */
	stirredAt: number;
	readonly recording: Recording;
	/** Absent unless screens have lately shown it aiming. */
	aims?: AimHistory;
	/** An NPC's firing state. A player's outlives the body, and is kept with the player. */
	arsenal?: Arsenal;
}

/** The parts that a body is made of, and how they stand to its root. */
export interface Figure {
	readonly root: BasePart;
	readonly limbs: readonly Limb[];
	readonly head?: Limb;
	/** What to leave out of a cast so that it misses the body. */
	readonly ownParts: readonly Instance[];
	/** One box, in the root's space, around everywhere that its limbs swing to as it runs and jumps. */
	envelope: Box;
	/** The limbs that the envelope will not do for: a head that moves, and any that leaves it. */
	readonly followed: Map<Limb, Swing>;
	/** The time of the last look at the limbs, and their frames in the world then, if the body stood. */
	seenAt: number;
	seenFrames?: CFrame[];
	/** Counts the glances at it, which take its limbs in turn. */
	glances: number;
}

/** Any part of a body that a laser can hit, whatever it is called, and its pose when it was last seen to move. */
export interface Limb {
	readonly part: BasePart;
	centre: Vector3;
	look: Vector3;
	up: Vector3;
}

export interface Swing {
	/** In the root's space. */
	readonly track: Track;
	strayedAt: number;
}

/** What the recorder keeps between samples. */
export interface Recording {
	sampleDueAt: number;
	/** Until then, it is sampled in every frame. */
	hurriesUntil: number;
	limbsDueAt: number;
	/** Until then, its limbs are looked at with every sample. */
	vigilantUntil: number;
	/** Whether parts have come or gone since the figure was measured. */
	outdated: boolean;
	resting: boolean;
	/** The root's last step. Absent where the path cannot go on from its last sample. */
	step?: Vector3;
	sampledAt: number;
	/** A point just ahead of the root, as of `stirredAt`. */
	nose: Vector3;
	/** For an NPC's joints and parts that a script could move. */
	watches?: RBXScriptConnection[];
}
