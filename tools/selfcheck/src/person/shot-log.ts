import { blaster } from "../common/blaster";
import type { Finding } from "../common/checks";
import { TOLERANCES } from "../common/tolerances";

export interface Shots {
	accepted: number;
	hits: number;
	readonly refusals: string[];
}

/** On the server: notes each verdict on a player's shots. What this gives waits for the last, and stops. */
export function logShots(shooter: Player): () => Shots {
	const { Server } = blaster();
	const shots: Shots = { accepted: 0, hits: 0, refusals: [] };
	const startedAt = os.clock();
	const stops = [
		Server.onShot(({ player, verdict }) => {
			if (player === shooter) shots.accepted += 1;
			if (player === shooter && verdict === "Hit") shots.hits += 1;
		}),
		Server.onRefusal(({ player, reason }) => {
			if (player === shooter) shots.refusals.push("%s at %.1f s".format(reason, os.clock() - startedAt));
		}),
	];
	return () => {
		task.wait(2 * TOLERANCES.LONGEST_WAIT_SECONDS);
		for (const stop of stops) stop();
		return shots;
	};
}

/** Passes if no shot was refused, and enough of them hit. */
export function judgeShots({ accepted, hits, refusals }: Shots, leastHits: number): Finding {
	const refused = refusals.isEmpty() ? "" : `; refused: ${refusals.join(", ")}`;
	return [refusals.isEmpty() && hits >= leastHits, `${accepted} accepted, of which ${hits} hit${refused}`];
}
