import { COUNTS, Totals } from "../../../shared/records";
import { currentWeek } from "../week";

/**
 * A release may add a field and keep this number, since every release keeps the fields that it does not know.
 * One that changes a field's meaning must raise it, and convert the older profiles in `repair`.
 */
export const FORMAT_VERSION = 1;

const LARGEST_COUNT = 2 ** 53;

/** Tags of players in one week. */
export interface Week {
	number: number;
	tags: number;
}

/** What a player has done in one stay on one server. */
export interface Tally {
	readonly id: string;
	/** Unix time. It puts visits in order. */
	startedAt: number;
	/** Rises with every change. */
	revision: number;
	readonly totals: Totals;
	readonly week: Week;
}

export interface ProfileData {
	readonly version: number;
	readonly totals: Totals;
	readonly week: Week;
	/** Only those that the player has chosen. They are checked on the way out, so that a later release's are kept. */
	readonly preferences: Record<string, unknown>;
	/** Names of blasters, which may no longer exist. */
	loadout: readonly string[];
	/** For each preference, and for the loadout: the start of the visit in which it was chosen. */
	readonly chosenAt: Record<string, unknown>;
	/** How much of each of the latest visits the totals hold, newest first. */
	visits: Tally[];
}

type Fields = Record<string, unknown>;

export function zeroTotals(): Totals {
	return { tags: 0, botTags: 0, outs: 0, wins: 0, shots: 0, hits: 0 };
}

export function emptyData(): ProfileData {
	const week = { number: 0, tags: 0 };
	return {
		version: FORMAT_VERSION,
		totals: zeroTotals(),
		week,
		preferences: {},
		loadout: [],
		chosenAt: {},
		visits: [],
	};
}

/** Why this release must not touch the data, if it must not. */
export function whyUnusable(data: unknown): string | undefined {
	const version = isFields(data) ? data.version : undefined;
	if (!isCount(version) || version === 0) return "it has no valid format version";
	return version > FORMAT_VERSION ? `it is of format ${version}, from a newer release` : undefined;
}

/** Makes usable data valid, in place. A wrong value is set aside under `damaged`. */
export function repair(data: object, onDamage?: (path: string) => void): ProfileData {
	const root = data as Fields;
	const mend = (
		holder: Fields,
		name: string,
		path: string,
		isValid: (value: unknown) => boolean,
		fresh: unknown,
	): void => {
		const value = holder[name];
		if (isValid(value)) return;
		holder[name] = fresh;
		if (value === undefined) return;
		root.damaged = { ...(isFields(root.damaged) ? root.damaged : { earlier: root.damaged }), [path]: value };
		onDamage?.(path);
	};
	const empty = emptyData();
	for (const name of ["totals", "preferences", "chosenAt"] as const) mend(root, name, name, isFields, empty[name]);
	for (const name of COUNTS) mend(root.totals as Fields, name, `totals.${name}`, isCount, 0);
	mend(root, "week", "week", isWeek, empty.week);
	mend(root, "loadout", "loadout", isLoadout, empty.loadout);
	mend(root, "visits", "visits", (visits) => isListOf(visits, isTally), empty.visits);
	return data as ProfileData;
}

export function isTally(value: unknown): value is Tally & Fields {
	if (!isFields(value)) return false;
	const { id, startedAt, revision, totals, week } = value;
	const hasTotals = isFields(totals) && COUNTS.every((name) => isCount(totals[name]));
	return typeIs(id, "string") && isCount(startedAt) && isCount(revision) && hasTotals && isWeek(week);
}

export function isLoadout(value: unknown): value is string[] {
	return isListOf(value, (name) => typeIs(name, "string"));
}

/** A table with names for keys. One that is also a list could not be stored. */
export function isFields(value: unknown): value is Fields {
	return typeIs(value, "table") && rawget(value, 1) === undefined;
}

export function isListOf(value: unknown, isItem: (item: unknown) => boolean): value is defined[] {
	if (!typeIs(value, "table")) return false;
	for (const [index, item] of pairs(value)) if (!typeIs(index, "number") || !isItem(item)) return false;
	return true;
}

export function isCount(value: unknown): value is number {
	return typeIs(value, "number") && value >= 0 && value < LARGEST_COUNT && value % 1 === 0;
}

/** Another server's clock may just have reached the next week, and no further. */
function isWeek(value: unknown): boolean {
	return isFields(value) && isCount(value.tags) && isCount(value.number) && value.number <= currentWeek() + 1;
}
