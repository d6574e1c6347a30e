import { HttpService } from "@rbxts/services";
import { pickPreferences, Preferences } from "../../../../blaster";
import { Count, COUNTS } from "../../../shared/records";
import { currentWeek } from "../stores/week";
import { isLoadout, isVisitCounts, ProfileData, VisitCounts, Week, zeroTotals } from "./format";
import { isCount } from "./shapes";

const REMEMBERED_VISITS = 10;

/** All that one stay on one server has to add to a profile. It is kept from the first frame, profile or not. */
export interface Visit extends VisitCounts {
	preferences: Partial<Preferences>;
	loadout?: readonly string[];
}

export function startVisit(): Visit {
	const week = { number: currentWeek(), tags: 0 };
	const id = HttpService.GenerateGUID(false);
	return { id, startedAt: os.time(), revision: 0, totals: zeroTotals(), week, preferences: {} };
}

export function count(visit: Visit, name: Count): void {
	visit.totals[name] += 1;
	visit.revision += 1;
	if (name === "tags") addToWeek(visit.week, currentWeek(), 1);
}

/** Checks a visit that another server has sent. */
export function readVisit(sent: unknown): Visit | undefined {
	if (!isVisitCounts(sent)) return undefined;
	const loadout = isLoadout(sent.loadout) ? sent.loadout : undefined;
	return { ...countsOf(sent), preferences: pickPreferences(sent.preferences), loadout };
}

/** Whether the data has nothing more to gain from this visit. */
export function containsVisit({ visits }: ProfileData, { id, revision, startedAt }: Visit): boolean {
	const known = visits.find((other) => other.id === id);
	if (known) return known.revision >= revision;
	// A visit that is older than all the remembered ones may have been counted and then forgotten, so it is dropped.
	return revision === 0 || (visits.size() >= REMEMBERED_VISITS && startedAt <= visits[visits.size() - 1].startedAt);
}

/** Adds the part of a visit that the data does not hold yet. However often and in whatever order, it counts once. */
export function addVisit(data: ProfileData, visit: Visit): void {
	if (containsVisit(data, visit)) return;
	const known = data.visits.find(({ id }) => id === visit.id);
	for (const name of COUNTS) data.totals[name] += visit.totals[name] - (known?.totals[name] ?? 0);
	const { week } = visit;
	addToWeek(data.week, week.number, week.tags - (known?.week.number === week.number ? known.week.tags : 0));

	for (const [name, value] of pairs(visit.preferences)) if (claim(data, name, visit)) data.preferences[name] = value;
	if (visit.loadout && claim(data, "loadout", visit)) data.loadout = visit.loadout;

	data.visits = [countsOf(visit), ...data.visits.filter((other) => other !== known)]
		.sort((a, b) => a.startedAt > b.startedAt)
		.filter((_, place) => place < REMEMBERED_VISITS);
}

/** Dates the visit that has the lock after all stored ones, since another server's clock may have been ahead. */
export function makeLatest(visit: Visit, { visits, chosenAt }: ProfileData): void {
	for (const { startedAt } of visits) visit.startedAt = math.max(visit.startedAt, startedAt + 1);
	for (const [, at] of pairs(chosenAt)) if (isCount(at)) visit.startedAt = math.max(visit.startedAt, at);
}

/** A visit that arrives late must not undo what was chosen since. */
function claim({ chosenAt }: ProfileData, name: string, { startedAt }: Visit): boolean {
	const at = chosenAt[name];
	if (isCount(at) && at > startedAt) return false;
	chosenAt[name] = startedAt;
	return true;
}

function addToWeek(week: Week, weekNumber: number, tags: number): void {
	if (weekNumber < week.number) return;
	week.tags = (weekNumber === week.number ? week.tags : 0) + tags;
	week.number = weekNumber;
}

function countsOf({ id, startedAt, revision, totals, week }: VisitCounts): VisitCounts {
	return { id, startedAt, revision, totals: { ...totals }, week: { ...week } };
}
