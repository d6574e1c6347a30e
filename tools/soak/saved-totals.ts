import { type Game, startPlace } from "../headless";
import { setMatchSettings } from "../staging/stage";

const COUNTS = ["tags", "botTags", "outs"] as const;
/** Long enough to take over a lock that the closed server took by a write that was never answered. */
const OPENING_SECONDS = 55;

/** By a profile's key. */
export type Dealt = Record<string, Record<(typeof COUNTS)[number], number> | undefined>;

interface StoredProfile {
	Data: { totals: Record<string, number> };
	GlobalUpdates: [number, unknown[]];
}

/** Shuts the server down, and names every saved total and all-time score that differs from what was dealt. */
export async function compareSavedTotals(game: Game, place: string, dealt: Dealt): Promise<string[]> {
	await game.shutDown();
	const errors = await deliverWaitingVisits(game, place);
	const [profiles, board] = [await game.stored<StoredProfile>("Profiles"), await game.stored<number>("AllTimeTags")];
	const differences = Object.keys({ ...profiles, ...dealt }).flatMap((key) => {
		const saved = COUNTS.map((name) => [name, profiles[key]?.Data.totals[name] ?? 0, dealt[key]?.[name] ?? 0]);
		return [...saved, ["on the all-time board", board[key] ?? 0, dealt[key]?.tags ?? 0]]
			.filter(([, found, expected]) => found !== expected)
			.map(([name, found, expected]) => `${key} has ${found} ${name} saved, for ${expected} dealt.`);
	});
	return [...errors, ...differences];
}

/** A visit that ended while its profile was locked joins the totals when the profile is next opened. */
async function deliverWaitingVisits(game: Game, place: string): Promise<string[]> {
	const next = await startPlace(place, { sameExperienceAs: game });
	await setMatchSettings(next, { FillWithBotsTo: 0 });
	for (const [key, { GlobalUpdates }] of Object.entries(await game.stored<StoredProfile>("Profiles"))) {
		if (GlobalUpdates[1].length > 0) await next.join({ name: key, userId: Number(key.split("_")[1]), light: true });
	}
	await next.step(OPENING_SECONDS);
	await next.shutDown();
	await next.close();
	return next.errors;
}
