import { finishBeforeClosing, hasAccess, keyOf } from "../service";
import { ProfileData, repair, whyUnusable } from "./format";
import { handOver, openProfile, Profile } from "./store";
import { addVisit, holds, makeLatest, readVisit, startVisit } from "./visit";

/** One failed request is no news. */
const FAILURES_TO_REPORT = 2;
/** Longer than it takes to get a profile from a crashed server. */
const OVERDUE_SECONDS = 60;
const LONGEST_RETRY_SECONDS = 20;
const RESAVE_SECONDS = 3;
/** A player who is still here this long after another server took their profile has not really gone there. */
const RETAKE_SECONDS = 60;

export interface KeeperEvents {
	readonly arrived: (data: ProfileData) => void;
	/** With data that is known to be stored. */
	readonly stored: (data: ProfileData) => void;
	/** At most once. */
	readonly notSaving: () => void;
}

/** Sees to it that one player's visit gets into their profile, whenever that can be had. */
export class Keeper {
	readonly visit = startVisit();
	readonly key: string;
	private profile?: Profile;
	private data?: ProfileData;
	private lastStored?: ProfileData;
	private awaitsLastSave = false;
	private mayWrite = true;
	private ended = false;
	private failures = 0;
	private reported = false;

	constructor(
		private readonly userId: number,
		private readonly events: KeeperEvents,
	) {
		this.key = keyOf(userId);
		task.spawn(() => this.keepOpen());
	}

	/** The profile with this visit in it, once it has arrived. */
	current(): ProfileData | undefined {
		if (this.data) addVisit(this.data, this.visit);
		return this.data;
	}

	/** The library does not repeat a failed save before the next is due. */
	noteFailure(): void {
		this.failures += 1;
		if (this.failures >= FAILURES_TO_REPORT) return this.report();
		task.delay(RESAVE_SECONDS, () => this.failures > 0 && this.profile?.IsActive() && this.profile.Save());
	}

	/** The visit must not change after this. */
	finish(): void {
		this.ended = true;
		finishBeforeClosing(() => {
			this.profile?.EndSession();
			while (this.awaitsLastSave) task.wait(0.1);
			// The library drops a last save without a word if the lock was lost meanwhile.
			const stored = this.lastStored ? holds(this.lastStored, this.visit) : this.visit.revision === 0;
			const data = !stored && this.mayWrite && hasAccess() ? handOver(this.userId, this.visit) : undefined;
			if (data) this.events.stored(data);
		});
	}

	private keepOpen(): void {
		if (!hasAccess()) return this.report();
		const overdue = task.delay(OVERDUE_SECONDS, () => this.data === undefined && this.report());
		while (!this.ended && this.mayWrite) {
			const opening = openProfile(this.key, () => this.ended);
			if (opening.outcome === "Untouchable") {
				this.mayWrite = false;
				warn(`[LaserTag] The profile ${this.key} is left as it is, and nothing is saved to it: ${opening.reason}.`);
				this.report();
			} else if (opening.outcome === "Failed") {
				if (this.failures === 0)
					warn(`[LaserTag] Loading ${this.key} failed, and will be tried again: ${opening.problem}`);
				this.noteFailure();
				task.wait(math.min(2 ** (this.failures - 1), LONGEST_RETRY_SECONDS));
			} else {
				if (opening.outcome === "Opened") this.hold(opening.profile);
				if (!this.ended) task.wait(opening.outcome === "Opened" ? RETAKE_SECONDS : LONGEST_RETRY_SECONDS);
			}
		}
		task.cancel(overdue);
	}

	/** Yields for as long as this server has the profile. */
	private hold(profile: Profile): void {
		const data = repair(profile.Data, (path) =>
			warn(
				`[LaserTag] In the profile ${this.key}, ${path} was not valid. It starts afresh, and is kept under "damaged".`,
			),
		);
		profile.AddUserId(this.userId);
		profile.MessageHandler((message, processed) => {
			const visit = readVisit(message);
			if (!visit) return;
			addVisit(data, visit);
			processed();
		});
		profile.OnSave.Connect(() => addVisit(data, this.visit));
		profile.OnAfterSave.Connect((saved) => {
			this.noteStored(saved);
			if (profile === this.profile && !profile.IsActive()) this.awaitsLastSave = false;
		});

		if (!this.data) makeLatest(this.visit, data);
		[this.profile, this.data, this.awaitsLastSave] = [profile, data, true];
		this.noteStored(profile.LastSavedData);
		this.events.arrived(this.current()!);
		profile.OnSessionEnd.Wait();
	}

	private noteStored(saved: object): void {
		this.failures = 0;
		// After a lost lock this is another server's data, perhaps of a newer release.
		if (whyUnusable(saved) !== undefined) return;
		this.lastStored = repair(saved);
		this.events.stored(this.lastStored);
	}

	private report(): void {
		if (this.reported || this.ended) return;
		this.reported = true;
		this.events.notSaving();
	}
}
