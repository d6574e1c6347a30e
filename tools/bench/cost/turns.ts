/**
 * Measures several things by turns, a short slice of each at a time, so that whatever else the machine is doing slows
 * them alike. Gives each round's results, in the order of `subjects`.
 */
export async function byTurns<S, R>(subjects: S[], rounds: number, slice: (subject: S) => Promise<R>): Promise<R[][]> {
	const results: R[][] = [];
	while (results.length < rounds) {
		const round: R[] = [];
		for (const subject of subjects) round.push(await slice(subject));
		results.push(round);
	}
	return results;
}
