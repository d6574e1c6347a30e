import { finishBeforeClosing, keyOf } from "../service";
import type { ProfileData } from "./format";
import { hasAccess, StoredProfile } from "./profile-store";
import { addVisit, makeLatest, startVisit } from "./visit";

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
	readonly erased: () => void;
	/** At most once. */
	readonly notSaving: () => void;
}

/** Sees to it that one player's visit gets into their profile, whenever that can be had. */
export class Keeper {
	readonly visit = startVisit();
	private readonly key: string;
	private readonly profile: StoredProfile;
	private data?: ProfileData;
	private ended = false;
	private failures = 0;
	private reported = false;

	constructor(
		userId: number,
		private readonly events: KeeperEvents,
	) {
		this.key = keyOf(userId);
		this.profile = new StoredProfile(userId, this.visit, {
			opened: (data) => {
				if (!this.data) makeLatest(this.visit, data);
				[this.data, this.failures] = [data, 0];
				events.arrived(this.current()!);
			},
			stored: (data) => {
				this.failures = 0;
				events.stored(data);
			},
			failed: () => this.noteFailure(),
			damaged: (path) => this.warn(`had a wrong ${path}. That starts afresh, and is kept under "damaged"`),
			untouchable: (reason) => {
				this.warn(`is left as it is, and nothing is saved to it: ${reason}`);
				this.report();
			},
			erased: () => {
				this.warn("was deleted during a visit, so that visit is not saved");
				this.data = undefined;
				this.report();
				events.erased();
			},
		});
		task.spawn(() => this.keepOpen());
	}

	/** The profile with this visit in it, once it has arrived. */
	current(): ProfileData | undefined {
		if (this.data) addVisit(this.data, this.visit);
		return this.data;
	}

	/** Call it again if the visit changes after all. */
	finish(): void {
		this.ended = true;
		finishBeforeClosing(() => hasAccess() && this.profile.close());
	}

	private keepOpen(): void {
		if (!hasAccess()) return this.report();
		const overdue = task.delay(OVERDUE_SECONDS, () => this.data === undefined && this.report());
		while (!this.ended && this.profile.isWritable()) {
			const tenure = this.profile.hold();
			if (this.ended) break;
			if (tenure.outcome === "Failed") {
				if (this.failures === 1) this.warn(`could not be loaded, and will be tried again: ${tenure.problem}`);
				task.wait(math.min(2 ** (this.failures - 1), LONGEST_RETRY_SECONDS));
			} else {
				task.wait(tenure.outcome === "Held" ? RETAKE_SECONDS : LONGEST_RETRY_SECONDS);
			}
		}
		task.cancel(overdue);
	}

	/** A failed save would otherwise wait until the next is due. */
	private noteFailure(): void {
		this.failures += 1;
		if (this.failures >= FAILURES_TO_REPORT) return this.report();
		task.delay(RESAVE_SECONDS, () => this.failures > 0 && this.profile.save());
	}

	private warn(news: string): void {
		warn(`[LaserTag] The profile ${this.key} ${news}.`);
	}

	private report(): void {
		if (this.reported || this.ended) return;
		this.reported = true;
		this.events.notSaving();
	}
}
