import { spawnPads } from "../arena";
import { Competitor, livingCharacter, livingRivalsOf, rootFrameOf, roster, sideOf } from "../roster";

/** A little over a stock root's height, so that nobody starts in the floor. */
const DROP_STUDS = 3.5;
/** Past this distance from the nearest enemy, one spawn is as good as another. */
const SAFE_STUDS = 70;
/** A stock body is 4 studs across the arms and a little over 5 high. */
const SPACING_STUDS = 4.5;
const STOREY_STUDS = 6;
/** A root stays this far inside its pad's edge. */
const EDGE_STUDS = 1;
/** Even a whole floor that is tagged as a spawn gets no more spots than this each way. */
const MOST_SPOTS_ACROSS = 5;
/** A client that has not yet heard of its move may still report its body somewhere else. */
const RESERVED_SECONDS = 1.5;

export interface Spot {
	readonly pad: BasePart;
	/** For the root. */
	readonly frame: CFrame;
}

const random = new Random();
let reservations: { readonly holder: Competitor; readonly position: Vector3; readonly until: number }[] = [];

/** A free place on the safest spawn that has one. If all are full, it is above somebody's head. */
export function chooseSpot(competitor: Competitor, now: number): Spot | undefined {
	const pads = bySafety(spawnPads(sideOf(competitor)), livingRivalsOf(competitor));
	if (pads.isEmpty()) return undefined;
	reservations = reservations.filter((other) => other.holder !== competitor && now < other.until);
	const taken = [
		...reservations.map(({ position }) => position),
		...roster.mapFiltered((other) => {
			const character = other === competitor ? undefined : livingCharacter(other);
			return character && rootFrameOf(character).Position;
		}),
	];

	for (let storey = 0; ; storey++) {
		for (const pad of pads) {
			const free = framesOn(pad, storey).filter(({ Position }) => !taken.some((other) => overlap(Position, other)));
			if (free.isEmpty()) continue;
			const frame = free[random.NextInteger(0, free.size() - 1)];
			reservations.push({ holder: competitor, position: frame.Position, until: now + RESERVED_SECONDS });
			return { pad, frame };
		}
	}
}

function bySafety(pads: readonly BasePart[], enemies: readonly Model[]): BasePart[] {
	// A client can put its character at NaN, which is near nothing.
	const positions = enemies.map((enemy) => rootFrameOf(enemy).Position).filter((at) => math.isfinite(at.Magnitude));
	const safetyOf = ({ Position }: BasePart): number =>
		positions.reduce((least, enemy) => math.min(least, enemy.sub(Position).Magnitude), SAFE_STUDS);
	return pads
		.map((pad) => ({ pad, safety: safetyOf(pad) + random.NextNumber() }))
		.sort((a, b) => a.safety > b.safety)
		.map(({ pad }) => pad);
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
