export function sum(values: number[]): number {
	return values.reduce((total, value) => total + value, 0);
}

export function percentile(values: number[], share: number): number {
	return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

export function median(values: number[]): number {
	const sorted = values.toSorted((a, b) => a - b);
	return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The first of the items that score highest. */
export function highest<T>(items: T[], score: (item: T) => number): T {
	return items.reduce((best, item) => (score(item) > score(best) ? item : best));
}
