import type { Game, Triple } from "../../headless";
import { luau } from "../luau";

/** Solid boxes that move as one. They are anchored, unless they are loose or have a rider. */
export interface Structure {
	name: string;
	boxes: { at: Triple; size: Triple }[];
	loose?: boolean;
	/** The player to whose character it is welded, as a seat would. */
	rider?: string;
}

/** A script sets an anchored structure's place in every frame, and a loose one's velocity. */
export interface Route {
	velocity?: Triple;
	/** Degrees a second, about the upright line through `hinge`, or else through the first box. */
	spin?: number;
	hinge?: Triple;
	/** Goes there and back, for so many seconds each way, with a rest at each end. */
	shuttle?: [moving: number, resting: number];
}

export async function build(game: Game, structure: Structure): Promise<void> {
	await game.server.run(luau("rough/scenes/build"), structure);
}

export async function travel(game: Game, name: string, route: Route): Promise<void> {
	await game.server.run(luau("rough/scenes/travel"), name, route);
}

/** A floor whose top is centred on `at`, with a roof, and a wall on the side away from `facing` along Z. */
export function cabin([x, y, z]: Triple, facing: 1 | -1): Structure["boxes"] {
	return [
		{ at: [x, y - 0.5, z], size: [10, 1, 10] },
		{ at: [x, y + 8.5, z], size: [10, 1, 10] },
		{ at: [x, y + 4, z - facing * 4.5], size: [10, 8, 1] },
	];
}
