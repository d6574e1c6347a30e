import type { Box } from "../../shared/geometry";
import type { Cleanup } from "../../util/cleanup";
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
	shape?: BodyShape;
	/** When it last walked, turned or moved a limb. Until soon after, each screen may pose it differently. */
	movedAt: number;
	readonly recording: Recording;
	/** Absent unless screens have lately shown it aiming. */
	aims?: AimHistory;
}

export function isLiving({ present, diedAt }: Body): boolean {
	return present && diedAt === undefined;
}

/** The parts that a body is made of, and where they are in its root's space. */
export interface BodyShape {
	readonly root: BasePart;
	readonly limbs: readonly Limb[];
	readonly head?: Limb;
	/** What to leave out of a cast so that it misses the body. */
	readonly ownParts: readonly Instance[];
	/** One box around everywhere that the limbs swing to as the body runs and jumps. */
	envelope: Box;
	/** The limbs that get a track of their own: a head that moves, and any limb that leaves the envelope. */
	readonly followed: Map<Limb, Swing>;
	/** When the limbs were last polled, and their frames in the world then, if the body stood. */
	seenAt: number;
	seenFrames?: CFrame[];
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
	sampledAt: number;
	sampleDueAt: number;
	limbsDueAt: number;
	/** When a poll last took in every limb. */
	allLimbsSeenAt: number;
	/** Counts the polls, since quick ones take the limbs in turn. */
	polls: number;
	/** Until then, the root is sampled in every frame. */
	fastUntil: number;
	/** Until then, the limbs are polled with every sample. */
	closeWatchUntil: number;
	/** Whether parts have come or gone since the shape was measured. */
	outdated: boolean;
	/** A sleeping body is polled, and not sampled. */
	asleep: boolean;
	/** The root's last step. Absent where the path cannot go on from its last sample. */
	step?: Vector3;
	/** The point one stud ahead of the root at `movedAt`. It shifts when the root either moves or turns. */
	front: Vector3;
	/** The connections to an NPC's joints and parts that a script could move. */
	scriptMoves?: Cleanup;
}
