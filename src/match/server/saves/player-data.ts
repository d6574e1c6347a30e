import { pickPreferences } from "../../../blaster";
import { Throttle } from "../../../blaster/util/throttle";
import type { Network } from "../../shared/network";
import { Count, COUNTS, OwnRecord } from "../../shared/records";
import { LEADERBOARDS, tagsIn } from "./leaderboard/encoding";
import type { LeaderboardReader } from "./leaderboard/reader";
import type { LeaderboardWriter } from "./leaderboard/writer";
import { ProfileSession } from "./profile/profile-session";
import { count, startVisit } from "./profile/visit";
import type { Shutdown } from "./stores/shutdown";

/** A client's preferences are read at most this often. */
const PREFERENCE_SECONDS = 0.25;

/** What the players of one server share. */
export interface SaveServices {
	readonly network: Network;
	readonly shutdown: Shutdown;
	readonly reader: LeaderboardReader;
	readonly writer: LeaderboardWriter;
}

/** One player's visit: it gathers their counts and choices, and tells their client what is saved. */
export class PlayerData {
	private readonly visit = startVisit();
	private readonly session: ProfileSession;
	private readonly preferenceReads = new Throttle(PREFERENCE_SECONDS);
	private unreadPreferences: unknown;
	private isClosed = false;
	private sentDigest?: string;

	constructor(
		private readonly player: Player,
		private readonly services: SaveServices,
	) {
		const { network, shutdown, reader, writer } = services;
		this.session = new ProfileSession(player.UserId, this.visit, shutdown, {
			loaded: ({ preferences }) => network.preferences.FireClient(player, pickPreferences(preferences)),
			stored: writer.follow(player.UserId),
			erased: () => {
				reader.forget(player.UserId);
				writer.remove(player.UserId);
			},
			notSaving: () => network.notSaving.FireClient(player),
		});
	}

	/** A count that was held back may come after the player has left, and then needs a save of its own. */
	count(name: Count): void {
		count(this.visit, name);
		if (this.isClosed) this.session.close();
	}

	/** Names of blasters. There may be none, and one may no longer exist. */
	getLoadout(): readonly string[] {
		return this.visit.loadout ?? this.session.current()?.loadout ?? [];
	}

	/** Only for the player's own choices: a default that was set here would replace what they have stored. */
	setLoadout(names: readonly string[]): void {
		this.visit.loadout = names;
		this.visit.revision += 1;
	}

	/** Each message holds every choice so far, so only the latest needs to be read. */
	receivePreferences(message: unknown): void {
		this.unreadPreferences = message;
	}

	step(now: number): void {
		if (this.unreadPreferences !== undefined && this.preferenceReads.take(now)) this.readPreferences();
	}

	/** Sends the player their totals if these have changed, and puts their scores into this server's standings. */
	publish(): void {
		const data = this.session.current();
		if (data) this.services.reader.noteScores(this.player, data);
		const record: OwnRecord = {
			totals: (data ?? this.visit).totals,
			scores: data && { weekly: tagsIn("weekly", LEADERBOARDS.weekly.valueOf(data)), allTime: data.totals.tags },
		};
		const digest = `${COUNTS.map((name) => record.totals[name]).join()} ${record.scores?.weekly}`;
		if (digest !== this.sentDigest) this.services.network.ownRecord.FireClient(this.player, record);
		this.sentDigest = digest;
	}

	close(): void {
		this.isClosed = true;
		this.readPreferences();
		this.session.close();
	}

	private readPreferences(): void {
		const chosen = pickPreferences(this.unreadPreferences);
		this.unreadPreferences = undefined;
		if (next(chosen)[0] === undefined) return;
		this.visit.preferences = { ...this.visit.preferences, ...chosen };
		this.visit.revision += 1;
	}
}
