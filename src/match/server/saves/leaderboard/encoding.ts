import { DataStoreService } from "@rbxts/services";
import type { LeaderboardName } from "../../../shared/records";
import type { ProfileData } from "../profile/format";
import { currentWeek } from "../stores/week";

/**
 * The weekly board stores the week's number times this, plus the tags. So one store serves every week: a later week
 * outranks an earlier one, a range picks out the present one, and erasure has one key to find.
 */
const WEEK_SPAN = 1_000_000;

/** How a leaderboard's scores are kept in its ordered store. A player's value there never falls. */
interface Encoding {
	readonly storeName: string;
	/** 0 for a player who is not on the board. */
	readonly valueOf: (data: ProfileData) => number;
	/** The values that count at present are above `zero`, up to `most`. */
	readonly range: () => { readonly zero: number; readonly most?: number };
}

export const LEADERBOARDS: Record<LeaderboardName, Encoding> = {
	weekly: {
		storeName: "WeeklyTags",
		valueOf: ({ week }) => (week.tags > 0 ? week.number * WEEK_SPAN + math.min(week.tags, WEEK_SPAN - 1) : 0),
		range: () => {
			const zero = currentWeek() * WEEK_SPAN;
			return { zero, most: zero + WEEK_SPAN - 1 };
		},
	},
	allTime: { storeName: "AllTimeTags", valueOf: ({ totals }) => totals.tags, range: () => ({ zero: 0 }) },
};

export function storeOf(name: LeaderboardName): OrderedDataStore {
	return DataStoreService.GetOrderedDataStore(LEADERBOARDS[name].storeName);
}

/** The tags that a value stands for at present. */
export function tagsIn(name: LeaderboardName, value: number): number {
	const { zero, most = math.huge } = LEADERBOARDS[name].range();
	return value > zero && value <= most ? value - zero : 0;
}
