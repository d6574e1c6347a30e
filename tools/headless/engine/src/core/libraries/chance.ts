import { BRICK_COLOR_LIBRARY, randomBrickColor } from "../../datatypes/appearance/brick-color";
import { guard, takes } from "../../datatypes/arguments";
import { createLibrary } from "../../datatypes/define";
import { fail } from "../../datatypes/kinds";
import { makeRandom, SeededRandom } from "../../datatypes/random";
import type { Peer } from "../model";

/** Everything random, drawn from the peer's seed. */
export function createChanceGlobals(peer: Peer): object {
	let generator = peer.random;
	const draw = (first?: number, second?: number): number => {
		if (first === undefined) return generator.NextNumber();
		const [low, high] = [second !== undefined ? math.modf(first)[0] : 1, math.modf(second ?? first)[0]];
		return low <= high ? generator.NextInteger(low, high) : fail("invalid argument to 'random' (interval is empty)");
	};
	const reseed = (seed: number): void => {
		generator = new SeededRandom(seed);
	};
	const randomColor = (): BrickColor => randomBrickColor(generator);
	return {
		math: table.freeze({
			...math,
			random: guard("math.random", takes("number? number?", draw)),
			randomseed: guard("math.randomseed", takes("number", reseed)),
		}),
		Random: createLibrary("Random", {
			new: takes("number?", (seed?: number) =>
				makeRandom(seed !== undefined ? new SeededRandom(seed) : peer.random.fork()),
			),
		}),
		BrickColor: createLibrary("BrickColor", { ...BRICK_COLOR_LIBRARY, random: randomColor, Random: randomColor }),
	};
}
