import { addWall } from "../../staging/stage";
import { type System, withGame } from "../systems";
import { type Gains, search, TARGET_AT } from "./gang";
import { NO_TRICK, TRICKS } from "./tricks";

const PING_SECONDS = 0.02;
const LATEST_SHOT_SECONDS = 1.6;

/**
 * How long after the target is wholly behind a wall, on its own screen, a cheat can still hurt it. The cheats aim just
 * past the wall's edge, and send their shots as late as they can.
 */
export function measureCover(system: System, seed: number, tricks = TRICKS): Promise<Gains> {
	return withGame(system, { seed, viewDelay: 0.1 }, async (game) => {
		await addWall(game, [-50, 10, 4], [100, 20, 1]);
		return search(game, system, {
			tricks: system.richMessages ? tricks : [NO_TRICK],
			ping: PING_SECONDS,
			most: LATEST_SHOT_SECONDS,
			plan: (_, seconds, runAt) => ({ sendAt: runAt + seconds, aim: TARGET_AT }),
			score: async (target, _, hurtAt) => hurtAt - (await target.run<number>("return _G.coveredAt")),
		});
	});
}
