import { pickPreferences } from "../../../blaster";
import { Count, COUNTS, notSavingRemote, OwnRecord, ownRecordRemote, preferencesRemote } from "../../shared/records";
import { BOARDS, tagsIn } from "./leaderboard/boards";
import { createPoster, withdraw } from "./leaderboard/posting";
import { forgetScores, noteScores } from "./leaderboard/standings";
import { Keeper } from "./profile/keeper";
import { count } from "./profile/visit";

/** A client's preferences are read at most this often. */
const PREFERENCE_SECONDS = 0.25;

/** One player's side of saving: what their client says, and what it is told. */
export class Guest {
	readonly keeper: Keeper;
	private unread: unknown;
	private resting = false;
	private left = false;
	private shownDigest?: string;

	constructor(private readonly player: Player) {
		this.keeper = new Keeper(player.UserId, {
			arrived: ({ preferences }) => preferencesRemote.FireClient(player, pickPreferences(preferences)),
			stored: createPoster(player.UserId),
			erased: () => {
				forgetScores(player.UserId);
				withdraw(player.UserId);
			},
			notSaving: () => notSavingRemote.FireClient(player),
		});
	}

	/** A count that was held back may come after the player has left. */
	count(name: Count): void {
		count(this.keeper.visit, name);
		if (this.left) this.keeper.finish();
	}

	/** Each message holds every choice so far. So of those that come too fast, all but the last can be dropped. */
	hearPreferences(message: unknown): void {
		this.unread = message;
		if (this.resting) return;
		this.readPreferences();
		this.resting = true;
		task.delay(PREFERENCE_SECONDS, () => {
			this.resting = false;
			if (this.unread !== undefined && !this.left) this.hearPreferences(this.unread);
		});
	}

	/** Sends the player their totals if these have changed, and offers their scores to the standings. */
	showRecord(): void {
		const data = this.keeper.current();
		if (data) noteScores(this.player, data);
		const record: OwnRecord = {
			totals: (data ?? this.keeper.visit).totals,
			scores: data && { weekly: tagsIn("weekly", BOARDS.weekly.valueOf(data)), allTime: data.totals.tags },
		};
		const digest = `${COUNTS.map((name) => record.totals[name]).join()} ${record.scores?.weekly}`;
		if (digest !== this.shownDigest) ownRecordRemote.FireClient(this.player, record);
		this.shownDigest = digest;
	}

	leave(): void {
		this.left = true;
		this.readPreferences();
		this.keeper.finish();
	}

	private readPreferences(): void {
		const { visit } = this.keeper;
		const chosen = pickPreferences(this.unread);
		this.unread = undefined;
		if (next(chosen)[0] === undefined) return;
		visit.preferences = { ...visit.preferences, ...chosen };
		visit.revision += 1;
	}
}
