/** Measured pairs, in rising order of the first number. */
export type Table = readonly (readonly [x: number, y: number])[];

/** Reads between a table's rows along straight lines. Beyond its ends it gives their values. */
export function interpolate(table: Table, x: number): number {
	let row = 0;
	while (row < table.length && table[row][0] < x) row++;
	if (row === 0 || row === table.length) return table[Math.max(row - 1, 0)][1];
	const [below, above] = [table[row - 1], table[row]];
	return below[1] + ((above[1] - below[1]) * (x - below[0])) / (above[0] - below[0]);
}
