/** `tags` are of players alone. Accuracy is `hits` over `shots`. */
export const COUNTS = ["tags", "botTags", "outs", "wins", "shots", "hits"] as const;
export type Count = (typeof COUNTS)[number];
export type Totals = Record<Count, number>;

export const LEADERBOARD_NAMES = ["weekly", "allTime"] as const;
export type LeaderboardName = (typeof LEADERBOARD_NAMES)[number];
export const LEADERBOARD_ROWS = 10;

export interface OwnRecord {
	readonly totals: Totals;
	/** The player's score on each board. Absent until their profile arrives, when `totals` are of this visit alone. */
	readonly scores?: Record<LeaderboardName, number>;
}

export interface Standing {
	readonly userId: number;
	/** Absent if Roblox could not say. */
	readonly name?: string;
	readonly tags: number;
}

/** Best first. A board that could not be read is absent. */
export type Standings = Partial<Record<LeaderboardName, readonly Standing[]>>;
