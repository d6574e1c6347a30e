import { COLORS, GLOWS, INTANGIBLE, lit, type Model, neon, neonOf, part, pointOn, type Pose, STRENGTHS } from "./parts";
import type { ArenaPlan, Block, Ramp, Spot, Triple } from "./plan";
import { buildRoom } from "./room";

const TEAMS = ["Blue", "Orange"] as const;
type Team = (typeof TEAMS)[number];

const SPAWN_SIZE: Triple = [7, 0.2, 7];
const BOARD_SIZE: Triple = [20, 15, 0.2];
/** A block at least this tall gets a second strip of light, at waist height. */
const BANDED_FROM_STUDS = 9;
/** A block that is this many times as wide and deep as it is tall is a deck, to be walked on. */
const DECK_FLATNESS = 4;

/** Turns a plan into parts, with their trim, lights and tags. */
export function buildArena({ room, half, centre }: ArenaPlan): Model {
	const folders = {
		Shell: buildRoom(room),
		Cover: TEAMS.flatMap((team) => [
			...half.walls.flatMap((wall) => trimmed(placed(wall, team), COLORS.wall, GLOWS[team])),
			...half.cover.flatMap((block) => trimmed(placed(block, team), colorOf(block), GLOWS[team])),
			...half.ramps.flatMap(({ from, to, width }) =>
				ramp({ from: pointFor(from, team), to: pointFor(to, team), width }),
			),
		]),
		Centre: [
			...centre.blocks.flatMap((block) => trimmed(block, colorOf(block), GLOWS.neutral)),
			...centre.lamps.map((lamp) =>
				lit(neon(lamp.name, lamp.size, standing(lamp, lamp.size), GLOWS.neutral), GLOWS.neutral, lamp.range),
			),
		],
		Spawns: TEAMS.flatMap((team) => half.spawns.map((spot) => spawn(placed(spot, team), team))),
		Leaderboards: TEAMS.flatMap((team) => half.boards.map((spot) => board(placed(spot, team), spot.tag))),
		Routes: TEAMS.flatMap((team) => half.waypoints.map((point) => waypoint(pointFor(point, team)))),
	};
	return {
		className: "Folder",
		children: Object.entries(folders).map(([name, children]) => ({ name, className: "Folder", children })),
	};
}

function pointFor([x, y, z]: Triple, team: Team): Triple {
	return team === "Blue" ? [x, y, z] : [-x, y, -z];
}

function placed<S extends Spot>(spot: S, team: Team): S {
	return { ...spot, at: pointFor(spot.at, team), turn: (spot.turn ?? 0) + (team === "Blue" ? 0 : 180) };
}

function standing({ at: [x, y, z], turn }: Spot, size: Triple): Pose {
	return { centre: [x, y + size[1] / 2, z], turn };
}

/** A deck has a colour of its own, so that the cover on it can be told from it. */
function colorOf({ size: [width, height, depth] }: Block): Triple {
	return Math.min(width, depth) >= DECK_FLATNESS * height ? COLORS.deck : COLORS.cover;
}

function trimmed(block: Block, color: Triple, trimColor: Triple): Model[] {
	const { name, at, size, turn } = block;
	const strip = (suffix: string, height: number): Model =>
		neon(
			name + suffix,
			[size[0] + 0.2, 0.25, size[2] + 0.2],
			{ centre: [at[0], at[1] + height, at[2]], turn },
			trimColor,
		);
	return [
		part(name, size, standing(block, size), color),
		strip("Trim", size[1] - 0.6),
		...(size[1] >= BANDED_FROM_STUDS ? [strip("Band", 3)] : []),
	];
}

function ramp({ from, to, width }: Ramp): Model[] {
	const [x, y, z] = to.map((end, axis) => end - from[axis]);
	const length = Math.hypot(x, y, z);
	const surface: Pose = {
		centre: from.map((start, axis) => (start + to[axis]) / 2) as Triple,
		turn: (Math.atan2(x, z) * 180) / Math.PI,
		tilt: (-Math.asin(y / length) * 180) / Math.PI,
	};
	const shifted = (offset: Triple): Pose => ({ ...surface, centre: pointOn(surface, offset) });
	return [
		part("Ramp", [width, 1, length], shifted([0, -0.5, 0]), COLORS.deck),
		...[-1, 1].map((side) =>
			neon("RampTrim", [0.25, 0.25, length], shifted([(side * width) / 2, 0, 0]), GLOWS.neutral),
		),
	];
}

function spawn(spot: Spot, team: Team): Model {
	const tag = `${team}Spawn`;
	// Dim and solid: see-through neon drifts towards the hue of its strongest channel.
	const color = neonOf(GLOWS[team], STRENGTHS.pad);
	const properties = { Material: "Neon", Duration: 0, Tags: [tag] };
	const pad = part(tag, SPAWN_SIZE, standing(spot, SPAWN_SIZE), color, properties);
	return lit({ ...pad, className: "SpawnLocation" }, GLOWS[team], 24);
}

function board(spot: Spot, tag: string): Model {
	return part(tag, BOARD_SIZE, standing(spot, BOARD_SIZE), COLORS.board, { ...INTANGIBLE, Tags: [tag] });
}

function waypoint([x, y, z]: Triple): Model {
	const properties = { ...INTANGIBLE, Transparency: 1, Tags: ["BotWaypoint"] };
	return part("Waypoint", [1, 1, 1], { centre: [x, y + 2, z] }, GLOWS.neutral, properties);
}
