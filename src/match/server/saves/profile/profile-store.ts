// The adapter for ProfileStore. No other file imports it, or knows its record, its messages or its private fields.
//
// The library decides when to lock, save and retry, but never reaches Roblox itself. Left alone, it throws on junk in
// a record, on a deleted key and when MessagingService fails, and each throw then holds a shutdown for its 30 seconds.
import ProfileStore from "@rbxts/profile-store";
import { DataStoreService, MessagingService } from "@rbxts/services";
import { keyOf } from "../stores/keys";
import { retry } from "../stores/retry";
import type { Shutdown } from "../stores/shutdown";
import { DamageReport, fieldRepairFor, setAside } from "./damage";
import { emptyData, ProfileData, repair, whyUnusable } from "./format";
import { isCount, isFields, isListOf, isTable, roughLength } from "./shapes";
import { addVisit, containsVisit, readVisit, Visit } from "./visit";

const STORE_NAME = "Profiles";
/** A crash loses what was done since the last save. The library's own period is five minutes. */
const SAVE_SECONDS = 60;
/** Other servers ask for a lock on the MessagingService topic that is this followed by the lock's id. */
const TOPIC_PREFIX = "PS_";
/** Roblox refuses a write with more user ids, or with longer metadata. */
const MOST_USER_IDS = 4;
const LONGEST_METADATA = 250;

type Lock = [placeId: unknown, jobId: unknown, id?: unknown];
type Message = [number: number, body: object];

/** The library's record around our data. */
interface Envelope {
	Data: object;
	readonly MetaData: {
		readonly ProfileCreateTime?: number;
		readonly SessionLoadCount: number;
		ActiveSession?: Lock;
	};
	/** Messages for the server that has the lock, or has it next. */
	readonly GlobalUpdates: [lastNumber: number, messages: Message[]];
	readonly UserIds: number[];
	readonly RobloxMetaData?: object;
}

/** The library's side of an update. It changes the envelope in place. */
type Transform = (envelope: Envelope) => void;

/** What the library's types leave out. */
interface PrivateFields {
	readonly library: { readonly Test: () => { readonly ActiveSessionCheck: Map<string, object> } };
	readonly store: { data_store?: object };
	readonly profile: { view_mode?: boolean; session_token?: string };
}

export interface ProfileEvents {
	/** Gives the data that is saved from now on. */
	readonly opened: (data: ProfileData) => void;
	/** Gives data that is known to be stored, waiting visits included. */
	readonly stored: (data: ProfileData) => void;
	/** A request has failed. */
	readonly failed: () => void;
	readonly damaged: DamageReport;
	/** After either of these, nothing more is written. */
	readonly unusable: (reason: string) => void;
	readonly erased: () => void;
}

export type LockAttempt =
	| { readonly outcome: "Held" }
	| { readonly outcome: "Failed"; readonly problem: string }
	/** Another server asked for the lock after this one, the visit is over, or the record may not be written. */
	| { readonly outcome: "GaveWay" };

export function configureProfileStore(): void {
	ProfileStore.SetConstant("AUTO_SAVE_PERIOD", SAVE_SECONDS);
}

/** False in Studio without API access, and in a place that was never published. It yields until that is known. */
export function hasAccess(): boolean {
	while (ProfileStore.DataStoreState === "NotReady") task.wait();
	return ProfileStore.DataStoreState === "Access";
}

/** Locks, saves and unlocks one player's record for one visit. The lock's id is the visit's id. */
export class StoredProfile {
	/** Present from taking the lock until the last save has been answered. */
	private session?: ProfileStore.Profile<object>;
	/** A write that seemed to fail may have taken the lock all the same, so closing has to check. */
	private mayHaveLock = false;
	private isClaiming = false;
	private savedRevision = 0;
	/** The record as this visit first saw it. If a later one has another creation time, the key was erased in between. */
	private firstSeen?: { readonly createdAt?: number };
	private writable = true;
	private closed = false;

	constructor(
		private readonly userId: number,
		private readonly visit: Visit,
		private readonly shutdown: Shutdown,
		private readonly events: ProfileEvents,
	) {}

	isWritable(): boolean {
		return this.writable;
	}

	/** Takes the lock, which needs 45 seconds if a server crashed with it, and yields for as long as it has it. */
	holdLock(): LockAttempt {
		const [envelope, problem] = this.takeLock();
		if (problem !== undefined) return { outcome: "Failed", problem };
		const session = envelope && this.startSession(envelope);
		if (!session) return { outcome: "GaveWay" };
		let subscription: RBXScriptConnection | undefined;
		task.spawn(() => {
			subscription = listenForLockRequests(this.visit.id, () => session.EndSession());
			if (this.session !== session) subscription?.Disconnect();
		});
		while (this.session) session.OnAfterSave.Wait();
		subscription?.Disconnect();
		return { outcome: "Held" };
	}

	save(): void {
		if (this.session?.IsActive()) this.session.Save();
	}

	/** Yields until the visit is stored and the lock is given up. Call it again if the visit changes after all. */
	close(): void {
		this.closed = true;
		this.session?.EndSession();
		while (this.session || this.isClaiming) task.wait(0.1);
		if (this.writable && (this.mayHaveLock || this.savedRevision < this.visit.revision)) this.handOver();
	}

	/** The library is never told that it got the lock, since it would then subscribe, which throws in an outage. */
	private takeLock(): [locked?: Envelope, problem?: string] {
		let locked: Envelope | undefined;
		let problem: string | undefined;
		let isWaitingForLock = false;
		const isCancelled = (): boolean => this.closed || ProfileStore.IsClosing;
		const claim = (envelope: Envelope, transform: Transform): boolean => {
			if (isCancelled()) return false;
			transform(envelope);
			const lock = envelope.MetaData.ActiveSession;
			if (lock?.[0] === game.PlaceId && lock[1] === game.JobId) [lock[2], this.mayHaveLock] = [this.visit.id, true];
			return true;
		};

		const store = storeThrough((transform) => {
			this.isClaiming = true;
			const [answered, envelope] = pcall(() => this.update((stored) => claim(stored, transform)));
			this.isClaiming = false;
			if (!answered) {
				this.events.failed();
				// A shutdown cannot hurry the library's retries, so they are used only while waiting out another server's lock.
				if (isWaitingForLock) error(envelope, 0);
				problem = tostring(envelope);
			} else if (envelope && this.hasLock(envelope)) {
				locked = envelope;
			} else if (envelope) {
				isWaitingForLock = true;
				askForLock(envelope);
				// With the lock's id hidden, the library sends no request of its own, which could throw.
				const lock = envelope.MetaData.ActiveSession;
				if (lock) lock[2] = undefined;
				return envelope;
			}
		});
		store.StartSessionAsync(keyOf(this.userId), { Cancel: isCancelled });
		return [locked, problem];
	}

	/** Has the library load the locked record as read-only, and then marks that profile active, so that it is saved. */
	private startSession(envelope: Envelope): ProfileStore.Profile<object> | undefined {
		const data = repair(envelope.Data, this.events.damaged);
		takeVisits(envelope, data);
		const store = storeThrough((transform) => {
			const [answered, saved] = pcall(() => this.write(data, transform));
			if (answered) return saved;
			this.events.failed();
			error(saved, 0);
		}, envelope);
		const session = store.GetAsync(keyOf(this.userId));
		if (!session || this.closed) return undefined;

		const fields = session as PrivateFields["profile"];
		[fields.view_mode, fields.session_token] = [false, this.visit.id];
		(ProfileStore as unknown as PrivateFields["library"]).Test().ActiveSessionCheck.set(this.visit.id, session);
		this.session = session;
		this.events.opened(data);
		// A first save also adds the profile to those that the library saves regularly, and at a shutdown.
		session.Save();
		return session;
	}

	/** One of the library's saves. Nothing is written once the lock has been lost. */
	private write(data: ProfileData, transform: Transform): Envelope | undefined {
		let revision = 0;
		const saved = this.update((envelope) => {
			if (!this.hasLock(envelope)) return false;
			transform(envelope);
			// The library puts its data in only if it agrees that it has the lock.
			if (envelope.Data !== data) return false;
			takeVisits(envelope, data);
			addVisit(data, this.visit);
			revision = this.visit.revision;
			return true;
		});
		if (this.session?.Data === data && !(saved && this.hasLock(saved))) this.session = undefined;
		if (!saved) return undefined;
		[this.savedRevision, this.mayHaveLock] = [revision, this.hasLock(saved)];
		this.events.stored(data);
		return saved;
	}

	/** Stores the visit without taking the lock. The library's MessageAsync refuses to work during a shutdown. */
	private handOver(): void {
		let data: ProfileData | undefined;
		const what = `Saving the last visit of ${keyOf(this.userId)}`;
		retry(this.shutdown, what, Enum.DataStoreRequestType.StandardWrite, () => {
			this.update((envelope) => {
				const { MetaData, GlobalUpdates } = envelope;
				const unlocks = this.hasLock(envelope);
				if (unlocks) MetaData.ActiveSession = undefined;
				// A server with the lock will write its own copy of the data over this one, so it is sent the visit instead.
				const isFree = MetaData.ActiveSession === undefined;
				data = repair(isFree ? envelope.Data : copyOf(envelope.Data));
				takeVisits(isFree ? envelope : copyOf(envelope), data);
				if (containsVisit(data, this.visit)) return unlocks;
				addVisit(data, this.visit);
				if (!isFree) GlobalUpdates[1].push([++GlobalUpdates[0], this.visit]);
				return true;
			});
		});
		if (data && this.writable) this.events.stored(data);
	}

	/** Every request is made here. `edit` gets a valid envelope, and says whether to write it. Gives what was written. */
	private update(edit: (envelope: Envelope) => boolean): Envelope | undefined {
		let written: Envelope | undefined;
		let damage = new Array<string>();
		let refusal: "Erased" | { readonly reason: string } | undefined;
		if (!this.writable) return undefined;
		DataStoreService.GetDataStore(STORE_NAME).UpdateAsync(keyOf(this.userId), (stored) => {
			[written, damage, refusal] = [undefined, [], undefined];
			const reason = whyRecordIsUnusable(stored);
			const found = reason === undefined && isFields(stored) ? stored : undefined;
			const envelope = found
				? repairEnvelope(found, this.userId, (path) => damage.push(path))
				: newEnvelope(this.userId);
			if (reason !== undefined) refusal = { reason };
			else if (this.firstSeen && (!found || isNewer(envelope, this.firstSeen.createdAt))) refusal = "Erased";
			else if (edit(envelope)) written = envelope;
			if (found) this.noteSeen(envelope);
			// eslint-disable-next-line roblox-ts/no-user-defined-lua-tuple -- Roblox takes the three as separate results.
			return $tuple(written, written?.UserIds, written?.RobloxMetaData);
		});
		if (written) {
			this.noteSeen(written);
			for (const path of damage) this.events.damaged(path);
		} else if (refusal && this.writable) {
			this.writable = false;
			if (refusal === "Erased") this.events.erased();
			else this.events.unusable(refusal.reason);
		}
		return written;
	}

	private noteSeen({ MetaData }: Envelope): void {
		this.firstSeen ??= { createdAt: MetaData.ProfileCreateTime };
	}

	private hasLock({ MetaData }: Envelope): boolean {
		return MetaData.ActiveSession?.[2] === this.visit.id;
	}
}

/**
 * A store of the library's, whose updates go to `update`, and whose reads give `read`. When `update` gives nothing, the
 * library is shown a record with no lock, which ends both its wait for one and its session.
 */
function storeThrough(
	update: (transform: Transform) => Envelope | undefined,
	read?: Envelope,
): ProfileStore.Store<object> {
	const store = ProfileStore.New<object>(STORE_NAME);
	// The library only checks that there is key info.
	/* eslint-disable roblox-ts/no-user-defined-lua-tuple -- These stand in for Roblox's methods. */
	(store as PrivateFields["store"]).data_store = {
		UpdateAsync(_: string, transform: Transform): LuaTuple<[Envelope, object]> {
			return $tuple(update(transform) ?? newEnvelope(0), {});
		},
		GetAsync(): LuaTuple<[Envelope | undefined, object]> {
			return $tuple(read, {});
		},
	};
	/* eslint-enable roblox-ts/no-user-defined-lua-tuple */
	return store;
}

/** Messages only speed up a change of server, so a failure to send or to subscribe is ignored. */
function askForLock({ MetaData }: Envelope): void {
	const id = MetaData.ActiveSession?.[2];
	if (!typeIs(id, "string")) return;
	const request = { LoadCount: MetaData.SessionLoadCount, EndSession: true };
	task.spawn(() => pcall(() => MessagingService.PublishAsync(TOPIC_PREFIX + id, request)));
}

function listenForLockRequests(id: string, giveUp: () => void): RBXScriptConnection | undefined {
	const [subscribed, subscription] = pcall(() =>
		MessagingService.SubscribeAsync(TOPIC_PREFIX + id, ({ Data }) => {
			if (isFields(Data) && Data.EndSession === true) giveUp();
		}),
	);
	return subscribed ? subscription : undefined;
}

/** Moves the waiting visits into the data. Any other message stays, since a later release may know it. */
function takeVisits({ GlobalUpdates }: Envelope, data: ProfileData): void {
	GlobalUpdates[1] = GlobalUpdates[1].filter(([, body]) => {
		const visit = readVisit(body);
		if (visit) addVisit(data, visit);
		return visit === undefined;
	});
}

function whyRecordIsUnusable(stored: unknown): string | undefined {
	if (stored === undefined) return undefined;
	return isFields(stored) && isFields(stored.Data) ? whyUnusable(stored.Data) : "it is damaged";
}

function isNewer({ MetaData: { ProfileCreateTime } }: Envelope, createdAt: number | undefined): boolean {
	return ProfileCreateTime !== undefined && ProfileCreateTime !== createdAt;
}

function newEnvelope(userId: number): Envelope {
	const MetaData = { ProfileCreateTime: os.time(), SessionLoadCount: 0, MetaTags: {} };
	return { Data: emptyData(), MetaData, GlobalUpdates: [0, []], UserIds: userId > 0 ? [userId] : [] };
}

/** Makes everything around usable data valid, in place. */
function repairEnvelope(record: Record<string, unknown>, userId: number, report: DamageReport): Envelope {
	const repairField = fieldRepairFor(record, report);
	const isUserIds = (ids: unknown): ids is number[] =>
		isListOf(ids, isCount) && ids.filter((id) => id !== userId).size() < MOST_USER_IDS && ids.size() <= MOST_USER_IDS;
	const isMetadata = (value: unknown): value is object => isFields(value) && roughLength(value) <= LONGEST_METADATA;
	const isMailbox = (mailbox: unknown): mailbox is [number, object] =>
		isTable(mailbox) && isCount(rawget(mailbox, 1)) && isTable(rawget(mailbox, 2));
	const isMessage = (message: unknown): message is Message =>
		isTable(message) && isCount(rawget(message, 1)) && isTable(rawget(message, 2)) && rawget(message, 3) === undefined;

	const metaData = repairField(record, "MetaData", isFields, {});
	repairField(metaData, "MetaData.SessionLoadCount", isCount, 0);
	for (const name of ["ProfileCreateTime", "LastUpdate"]) repairField(metaData, `MetaData.${name}`, isCount, undefined);
	for (const name of ["ActiveSession", "ForceLoadSession"])
		repairField(metaData, `MetaData.${name}`, isTable, undefined);
	repairField(record, "RobloxMetaData", isMetadata, undefined);
	const userIds = repairField(record, "UserIds", isUserIds, new Array<number>());
	if (userId > 0 && !userIds.includes(userId)) userIds.push(userId);

	const mailbox = repairField(record, "GlobalUpdates", isMailbox, [0, []] as [number, object]);
	const messages = new Array<Message>();
	for (const [place, message] of pairs(mailbox[1])) {
		if (isMessage(message)) messages.push(message);
		else setAside(record, `GlobalUpdates.${place}`, message, report);
	}
	record.GlobalUpdates = [messages.reduce((last, [number]) => math.max(last, number), mailbox[0]), messages];
	return record as unknown as Envelope;
}

function copyOf<T extends object>(original: T): T {
	const copy = table.clone(original);
	for (const [key, value] of pairs(original as object)) if (isTable(value)) rawset(copy, key, copyOf(value));
	return copy;
}
