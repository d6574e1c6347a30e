import { takes } from "./arguments";
import { defineOpaque, stateOf } from "./define";
import { fail } from "./kinds";

const MODULUS = 2147483647;

/** A Lehmer generator with Random's methods. Its sequence is not Roblox's. */
export class SeededRandom {
	private state: number;

	constructor(seed: number) {
		this.state = (math.floor(seed) % (MODULUS - 1)) + 1;
		// Small seeds start with small outputs.
		for (const _ of $range(1, 4)) this.NextNumber();
	}

	NextNumber(min = 0, max = 1): number {
		this.state = (this.state * 48271) % MODULUS;
		return min + (this.state / MODULUS) * (max - min);
	}

	NextInteger(min: number, max: number): number {
		return math.floor(this.NextNumber(min, max + 1));
	}

	NextUnitVector(): Vector3 {
		const height = this.NextNumber(-1, 1);
		const angle = this.NextNumber(0, 2 * math.pi);
		const radius = math.sqrt(1 - height ** 2);
		return new Vector3(radius * math.cos(angle), height, radius * math.sin(angle));
	}

	/** An independent generator, so that one user's draws do not shift another's. */
	fork(): SeededRandom {
		return new SeededRandom(bit32.bxor(this.NextInteger(0, MODULUS), 0x5bd1e995));
	}
}

const generatorOf = (random: Random): SeededRandom => stateOf(random);

function nextInteger(random: Random, first: number, second: number): number {
	const [a, b] = [math.modf(first)[0], math.modf(second)[0]];
	return generatorOf(random).NextInteger(math.min(a, b), math.max(a, b));
}

function nextNumber(random: Random, min?: number, max?: number): number {
	if ((min === undefined) !== (max === undefined)) fail("Random:NextNumber takes both limits or neither");
	return generatorOf(random).NextNumber(min, max);
}

function shuffle(random: Random, list: defined[]): void {
	for (const last of $range(list.size() - 1, 1, -1)) {
		const other = generatorOf(random).NextInteger(0, last);
		if (list[last] === undefined || list[other] === undefined) fail("Random:Shuffle does not take a list with holes");
		[list[last], list[other]] = [list[other], list[last]];
	}
}

/** The Random that scripts see. */
export const makeRandom: (generator: SeededRandom) => Random = defineOpaque<Random, SeededRandom>("Random", {
	methods: {
		NextInteger: takes("number number", nextInteger),
		NextNumber: takes("number? number?", nextNumber),
		NextUnitVector: takes("", (random: Random) => generatorOf(random).NextUnitVector()),
		Shuffle: takes("table", shuffle),
		Clone: takes("", (random: Random) => makeRandom(table.clone(generatorOf(random)))),
	},
});
