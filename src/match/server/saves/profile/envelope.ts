// ProfileStore wraps our data in a record of its own, whose layout its source describes. Only this file knows it.
import { emptyData, isCount, isFields, isListOf, ProfileData, repair, whyUnusable } from "./format";
import { addVisit, holds, Visit } from "./visit";

export interface Envelope {
	readonly Data: object;
	/** `ActiveSession` names the server that has the profile locked. */
	readonly MetaData: { readonly SessionLoadCount: number; readonly ActiveSession?: unknown };
	/** Messages for the server that has the profile, or has it next. */
	readonly GlobalUpdates: [lastNumber: number, messages: [number: number, message: unknown][]];
	readonly UserIds?: number[];
	readonly RobloxMetaData?: object;
}

/** Why what a key holds must be left whole, if it must. ProfileStore itself would overwrite a record that it cannot read. */
export function whyUntouchable(stored: unknown): string | undefined {
	if (stored === undefined) return undefined;
	return isEnvelope(stored) ? whyUnusable(stored.Data) : "it is damaged";
}

/** Puts a visit into a stored record, without taking its lock. Gives nothing if there is nothing to write. */
export function enclose(stored: unknown, visit: Visit, userId: number): Envelope | undefined {
	if (whyUntouchable(stored) !== undefined) return undefined;
	const envelope = isEnvelope(stored) ? stored : emptyEnvelope(userId);
	const data = repair(envelope.Data);
	if (holds(data, visit)) return undefined;
	if (envelope.MetaData.ActiveSession === undefined) {
		addVisit(data, visit);
		return envelope;
	}
	// The server with the lock will write its own copy of the data over this one, so it is sent the visit instead.
	const { GlobalUpdates: post } = envelope;
	if (post[1].some(([, message]) => isFields(message) && message.id === visit.id)) return undefined;
	post[0] += 1;
	post[1].push([post[0], visit]);
	return envelope;
}

/** The data in a stored record, if this release can use it. */
export function dataIn(stored: unknown): ProfileData | undefined {
	return isEnvelope(stored) && whyUnusable(stored.Data) === undefined ? repair(stored.Data) : undefined;
}

function emptyEnvelope(userId: number): Envelope {
	const MetaData = { ProfileCreateTime: os.time(), SessionLoadCount: 0, MetaTags: {} };
	return { Data: emptyData(), MetaData, GlobalUpdates: [0, []], UserIds: userId > 0 ? [userId] : [] };
}

function isEnvelope(stored: unknown): stored is Envelope {
	if (!isFields(stored)) return false;
	const { Data, MetaData, GlobalUpdates, UserIds = [], RobloxMetaData = {} } = stored;
	const isTable = (value: unknown): boolean => typeIs(value, "table");
	const isMessage = (value: unknown): boolean => typeIs(value, "table") && isCount(rawget(value, 1));
	return (
		isTable(Data) &&
		isTable(RobloxMetaData) &&
		isListOf(UserIds, isCount) &&
		isFields(MetaData) &&
		isCount(MetaData.SessionLoadCount) &&
		isCount(MetaData.LastUpdate ?? 0) &&
		isTable(MetaData.ActiveSession ?? []) &&
		typeIs(GlobalUpdates, "table") &&
		isCount(rawget(GlobalUpdates, 1)) &&
		isListOf(rawget(GlobalUpdates, 2), isMessage)
	);
}
