// The stock arena. Change a number and run `npm run build`, or leave `npm run dev` running.
// A model saved from Studio into this folder takes its place; see docs/publishing.md.
import type { ArenaPlan } from "../../tools/arena/plan";

// Positions are [x, y, z] in studs, at the middle of a thing's base. `turn` is in degrees, to the left.
// Only Blue's half is listed. Orange's is the same, turned half way round the centre, so the arena is always fair.
export const PLAN: ArenaPlan = {
	room: { length: 160, width: 112, height: 32 },
	half: {
		spawns: [
			{ at: [-72, 0, 0], turn: -90 },
			{ at: [-71, 0, -46], turn: -135 },
			{ at: [-71, 0, 46], turn: -45 },
		],
		// These keep each spawn out of sight of every other.
		walls: [
			{ name: "SpawnShield", at: [-56, 0, 0], size: [2, 14, 24] },
			{ name: "SpawnDivider", at: [-73, 0, -24], size: [14, 14, 2] },
			{ name: "SpawnDivider", at: [-73, 0, 24], size: [14, 14, 2] },
			{ name: "CornerShield", at: [-58, 0, -47], size: [2, 14, 18] },
			{ name: "CornerShield", at: [-58, 0, 47], size: [2, 14, 18] },
		],
		cover: [
			{ name: "Pillar", at: [-40, 0, -22], size: [5, 11, 5], turn: 45 },
			{ name: "Pillar", at: [-27, 0, 28], size: [5, 11, 5], turn: 45 },
			{ name: "Barrier", at: [-32, 0, 0], size: [2, 3.6, 12] },
			{ name: "Barrier", at: [-43, 0, 22], size: [12, 3.6, 2] },
			{ name: "Barrier", at: [-15, 0, 41], size: [8, 3.6, 2] },
			{ name: "Screen", at: [-24, 0, -40], size: [14, 9, 2] },
			{ name: "Crate", at: [-41, 0, 41], size: [4, 4, 4], turn: 20 },
			{ name: "Crate", at: [-18, 0, -23], size: [4, 4, 4], turn: -15 },
			{ name: "Parapet", at: [-13.5, 9, -10.5], size: [1, 3.5, 7] },
			{ name: "Parapet", at: [-13.5, 9, 10.5], size: [1, 3.5, 7] },
			{ name: "DeckLeg", at: [-12, 0, -12], size: [2, 8, 2] },
			{ name: "DeckLeg", at: [-12, 0, 12], size: [2, 8, 2] },
		],
		ramps: [{ from: [0, 0, -38], to: [0, 9, -14], width: 9 }],
		boards: [
			{ tag: "WeeklyBoard", at: [-34, 4, -56], turn: 180 },
			{ tag: "AllTimeBoard", at: [-34, 4, 56], turn: 0 },
		],
		// Bots walk between any two that are within 36 studs and have nothing in the way.
		// prettier-ignore
		waypoints: [
			[-70, 0, 0], [-68, 0, -44], [-68, 0, 44], [-62, 0, -31], [-62, 0, -17], [-62, 0, 17], [-62, 0, 31],
			[-52, 0, 31], [-50, 0, -31], [-50, 0, -16], [-50, 0, 14], [-48, 0, 49], [-46, 0, -48], [-46, 0, 0],
			[-36, 0, 31], [-32, 0, 12], [-30, 0, -31], [-30, 0, -12], [-26, 0, 48], [-22, 0, -49], [-20, 0, 0],
			[-20, 0, 17], [-14, 0, 28], [-13, 0, -32], [0, 0, -49], [0, 0, -39],
			[0, 9, -13], [-8, 9, 0],
		],
	},
	centre: {
		blocks: [
			{ name: "Core", at: [0, 0, 0], size: [10, 8, 10] },
			{ name: "Deck", at: [0, 8, 0], size: [28, 1, 28] },
			{ name: "Spire", at: [0, 9, 0], size: [4, 12, 4], turn: 45 },
		],
		lamps: [
			{ name: "CoreLamp", at: [0, 4, 0], size: [10.2, 0.25, 10.2], range: 30 },
			{ name: "Beacon", at: [0, 22.5, 0], size: [2, 2, 2], turn: 45, range: 50 },
		],
	},
};
