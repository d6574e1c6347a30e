import type { Count } from "../../shared/records";
import type { Competitor } from "../roster/competitor";
import type { Rounds } from "../round/rounds";
import { Saves, SHUTDOWN_DOUBT_SECONDS } from "./saves";

/**
 * Adds what happens in rounds to the players' lifetime totals.
 *
 * A shutdown removes the players, and Roblox does not say whether it calls BindToClose first, so at first it looks like
 * players who quit. Whatever a departure earns anybody is therefore held back until the server is seen to go on.
 */
export function recordRounds(saves: Saves, rounds: Rounds): void {
	let lastDepartureAt = -math.huge;
	const count = ({ player }: Competitor, name: Count, isHeldBack = false): void => {
		if (player && isHeldBack) saves.countUnlessShuttingDown(player, name);
		else if (player) saves.dataOf(player)?.count(name);
	};

	rounds.roster.left.subscribe(({ player }) => player && (lastDepartureAt = os.clock()));
	rounds.shotCounted.subscribe(({ shooter, isHit }) => {
		count(shooter, "shots");
		if (isHit) count(shooter, "hits");
	});
	rounds.tagged.subscribe(({ tagger, tagged, byLeaving }) =>
		count(tagger, tagged.player ? "tags" : "botTags", byLeaving),
	);
	rounds.outCounted.subscribe(({ tagged, byLeaving }) => {
		if (byLeaving) lastDepartureAt = os.clock();
		count(tagged, "outs", byLeaving);
	});
	// A departure can decide a round that ends a little later, since the win goes to the best of those who are left.
	rounds.ended.subscribe(({ winners }) => {
		for (const winner of winners) count(winner, "wins", os.clock() - lastDepartureAt < SHUTDOWN_DOUBT_SECONDS);
	});
}
