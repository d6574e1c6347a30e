import { keyOf } from "../stores/keys";
import type { Shutdown } from "../stores/shutdown";
import type { ProfileData } from "./format";
import { hasAccess, StoredProfile } from "./profile-store";
import { addVisit, makeLatest, Visit } from "./visit";

/** A single failed request is common, and the player is not told of it. */
const FAILURES_TO_REPORT = 2;
/** Longer than it takes to get a profile from a crashed server. */
const OVERDUE_SECONDS = 60;
const LONGEST_RETRY_SECONDS = 20;
const RESAVE_SECONDS = 3;
/** A player who is still here this long after another server took their lock has not really gone there. */
const RETAKE_SECONDS = 60;

export interface SessionEvents {
	readonly loaded: (data: ProfileData) => void;
	/** Gives data that is known to be stored. */
	readonly stored: (data: ProfileData) => void;
	readonly erased: () => void;
	/** Is called at most once. */
	readonly notSaving: () => void;
}

/** Keeps trying to hold one player's profile while they are here, so that their visit gets into it. */
export class ProfileSession {
	private readonly profile: StoredProfile;
	private data?: ProfileData;
	private isClosed = false;
	private failures = 0;
	private hasReported = false;

	constructor(
		private readonly userId: number,
		private readonly visit: Visit,
		private readonly shutdown: Shutdown,
		private readonly events: SessionEvents,
	) {
		this.profile = new StoredProfile(userId, visit, shutdown, {
			opened: (data) => {
				if (!this.data) makeLatest(visit, data);
				[this.data, this.failures] = [data, 0];
				events.loaded(this.current()!);
			},
			stored: (data) => {
				this.failures = 0;
				events.stored(data);
			},
			failed: () => this.noteFailure(),
			damaged: (path) => this.warn(`had a wrong ${path}. That starts afresh, and is kept under "damaged"`),
			unusable: (reason) => {
				this.warn(`is left as it is, and nothing is saved to it: ${reason}`);
				this.reportNotSaving();
			},
			erased: () => {
				this.warn("was deleted during a visit, so that visit is not saved");
				this.data = undefined;
				this.reportNotSaving();
				events.erased();
			},
		});
		task.spawn(() => this.keepLocked());
	}

	/** The profile with this visit in it, once it has loaded. */
	current(): ProfileData | undefined {
		if (this.data) addVisit(this.data, this.visit);
		return this.data;
	}

	/** Saves the visit and gives up the lock. Call it again if the visit changes afterwards. */
	close(): void {
		this.isClosed = true;
		this.shutdown.waitFor(() => hasAccess() && this.profile.close());
	}

	private keepLocked(): void {
		if (!hasAccess()) return this.reportNotSaving();
		const overdue = task.delay(OVERDUE_SECONDS, () => this.data === undefined && this.reportNotSaving());
		while (!this.isClosed && this.profile.isWritable()) {
			const attempt = this.profile.holdLock();
			if (this.isClosed) break;
			if (attempt.outcome === "Failed") {
				if (this.failures === 1) this.warn(`could not be loaded, and will be tried again: ${attempt.problem}`);
				task.wait(math.min(2 ** (this.failures - 1), LONGEST_RETRY_SECONDS));
			} else {
				task.wait(attempt.outcome === "Held" ? RETAKE_SECONDS : LONGEST_RETRY_SECONDS);
			}
		}
		task.cancel(overdue);
	}

	/** Saves again soon after a first failure, since the next regular save may be a minute away. */
	private noteFailure(): void {
		this.failures += 1;
		if (this.failures >= FAILURES_TO_REPORT) return this.reportNotSaving();
		task.delay(RESAVE_SECONDS, () => this.failures > 0 && this.profile.save());
	}

	private warn(news: string): void {
		warn(`[LaserTag] The profile ${keyOf(this.userId)} ${news}.`);
	}

	private reportNotSaving(): void {
		if (this.hasReported || this.isClosed) return;
		this.hasReported = true;
		this.events.notSaving();
	}
}
