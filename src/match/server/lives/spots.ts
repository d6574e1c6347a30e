import { Competitor, rootFrameOf } from "../roster/competitor";
import type { Roster } from "../roster/roster";
import { spawnPads } from "../setup/arena";

/** A little over a stock root's height, so that nobody starts in the floor. */
const DROP_STUDS = 3.5;
/** Past this distance from the nearest rival, one spawn is as good as another. */
const SAFE_STUDS = 70;
/** A stock body is 4 studs across the arms and a little over 5 high. */
const SPACING_STUDS = 4.5;
const STOREY_STUDS = 6;
/** A root stays this far inside its pad's edge. */
const EDGE_STUDS = 1;
/** Even a whole floor that is tagged as a spawn gets no more spots than this each way. */
const MOST_SPOTS_ACROSS = 5;
/** A spot stays taken for this long, since a client that has not heard of its move reports its body somewhere else. */
const RESERVED_SECONDS = 1.5;

export interface Spot {
	readonly pad: BasePart;
	/** Where the root goes. */
	readonly frame: CFrame;
}

/** Chooses where competitors spawn. */
export class SpawnSpots {
	private readonly random = new Random();
	private reservations: { readonly holder: Competitor; readonly position: Vector3; readonly until: number }[] = [];

	constructor(private readonly roster: Roster) {}

	/** Reserves a free place on the safest spawn that has one. If all are full, the place is above somebody's head. */
	choose(competitor: Competitor, now: number): Spot | undefined {
		const pads = this.bySafety(spawnPads(competitor.side()), this.roster.livingRivalsOf(competitor));
		if (pads.isEmpty()) return undefined;
		this.reservations = this.reservations.filter((other) => other.holder !== competitor && now < other.until);
		const taken = this.reservations.map(({ position }) => position);
		for (const other of this.roster.competitors) {
			const character = other.livingCharacter();
			if (character && other !== competitor) taken.push(rootFrameOf(character).Position);
		}

		for (let storey = 0; ; storey++) {
			for (const pad of pads) {
				const free = framesOn(pad, storey).filter(({ Position }) => !taken.some((other) => overlap(Position, other)));
				if (free.isEmpty()) continue;
				const frame = free[this.random.NextInteger(0, free.size() - 1)];
				this.reservations.push({ holder: competitor, position: frame.Position, until: now + RESERVED_SECONDS });
				return { pad, frame };
			}
		}
	}

	/** Chance decides between pads that are within a stud of being as safe. */
	private bySafety(pads: readonly BasePart[], rivals: readonly Model[]): BasePart[] {
		const positions = rivals.map((rival) => rootFrameOf(rival).Position);
		const safetyOf = ({ Position }: BasePart): number =>
			positions.reduce((least, rival) => math.min(least, rival.sub(Position).Magnitude), SAFE_STUDS);
		return pads
			.map((pad) => ({ pad, safety: safetyOf(pad) + this.random.NextNumber() }))
			.sort((a, b) => a.safety > b.safety)
			.map(({ pad }) => pad);
	}
}

function framesOn(pad: BasePart, storey: number): CFrame[] {
	const height = pad.Size.Y / 2 + DROP_STUDS + storey * STOREY_STUDS;
	const frames = new Array<CFrame>();
	for (const x of offsetsAcross(pad.Size.X)) {
		for (const z of offsetsAcross(pad.Size.Z)) frames.push(pad.CFrame.mul(new CFrame(x, height, z)));
	}
	return frames;
}

function offsetsAcross(studs: number): number[] {
	const count = math.clamp(math.floor((studs - 2 * EDGE_STUDS) / SPACING_STUDS) + 1, 1, MOST_SPOTS_ACROSS);
	return new Array<number>(count, 0).map((_, index) => (index - (count - 1) / 2) * SPACING_STUDS);
}

/** With a little slack, so that rounding does not make neighbouring spots overlap. */
function overlap(first: Vector3, second: Vector3): boolean {
	const { X, Y, Z } = first.sub(second);
	return math.sqrt(X * X + Z * Z) < SPACING_STUDS - 0.1 && math.abs(Y) < STOREY_STUDS - 0.1;
}
