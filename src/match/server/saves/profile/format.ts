import { COUNTS, Totals } from "../../../shared/records";
import { currentWeek } from "../stores/week";
import { DamageReport, fieldRepairFor } from "./damage";
import { Fields, isCount, isFields, isListOf } from "./shapes";

/**
 * A release may add a field and keep this number, since every release keeps the fields that it does not know.
 * One that changes a field's meaning must raise it, and convert the older profiles in `repair`.
 */
export const FORMAT_VERSION = 1;

/** Tags of players in one week. */
export interface Week {
	number: number;
	tags: number;
}

/** What a player has done in one stay on one server. */
export interface VisitCounts {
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
	visits: VisitCounts[];
}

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
export function repair(data: object, report?: DamageReport): ProfileData {
	const root = data as Fields;
	const repairField = fieldRepairFor(root, report);
	const totals = repairField(root, "totals", isFields, {});
	for (const name of COUNTS) repairField(totals, `totals.${name}`, isCount, 0);
	for (const name of ["preferences", "chosenAt"]) repairField(root, name, isFields, {});
	repairField(root, "week", isWeek, emptyData().week);
	repairField(root, "loadout", isLoadout, []);
	repairField(root, "visits", (visits): visits is VisitCounts[] => isListOf(visits, isVisitCounts), []);
	return data as ProfileData;
}

export function isVisitCounts(value: unknown): value is VisitCounts & Fields {
	if (!isFields(value)) return false;
	const { id, startedAt, revision, totals, week } = value;
	const hasTotals = isFields(totals) && COUNTS.every((name) => isCount(totals[name]));
	return typeIs(id, "string") && isCount(startedAt) && isCount(revision) && hasTotals && isWeek(week);
}

export function isLoadout(value: unknown): value is string[] {
	return isListOf(value, (name): name is string => typeIs(name, "string"));
}

/** Allows next week too, since another server's clock may be a little ahead. */
function isWeek(value: unknown): value is Week {
	return isFields(value) && isCount(value.tags) && isCount(value.number) && value.number <= currentWeek() + 1;
}
