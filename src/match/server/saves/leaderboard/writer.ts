import { RunService } from "@rbxts/services";
import { LEADERBOARD_NAMES, LeaderboardName } from "../../../shared/records";
import type { ProfileData } from "../profile/format";
import { keyOf } from "../stores/keys";
import { retry } from "../stores/retry";
import type { Shutdown } from "../stores/shutdown";
import { LEADERBOARDS, storeOf, tagsIn } from "./encoding";

/** Copies saved scores to the leaderboards' stores. */
export class LeaderboardWriter {
	/** The values that are still to be written, by user id. Setting one to 0 calls its write off. */
	private readonly pending = { weekly: new Map<number, number>(), allTime: new Map<number, number>() };

	constructor(private readonly shutdown: Shutdown) {}

	/** Gives a function to call with a player's data after each save. It writes the scores that have risen. */
	follow(userId: number): (stored: ProfileData) => void {
		const written = { weekly: 0, allTime: 0 };
		return (stored) => {
			// The stand-in players of a test in Studio have no place on the real leaderboards.
			if (userId < 0 && RunService.IsStudio()) return;
			for (const name of LEADERBOARD_NAMES) {
				const value = LEADERBOARDS[name].valueOf(stored);
				if (value <= written[name] || tagsIn(name, value) === 0) continue;
				written[name] = value;
				this.write(name, userId, value);
			}
		};
	}

	/** Removes an erased player's scores, since one of this server's writes may have landed after the erasure. */
	remove(userId: number): void {
		for (const name of LEADERBOARD_NAMES) {
			const [values, key] = [this.pending[name], keyOf(userId)];
			if (values.has(userId)) values.set(userId, 0);
			this.shutdown.waitFor(() => {
				while (values.get(userId) === 0) task.wait(0.1);
				const what = `Removing ${key} from ${LEADERBOARDS[name].storeName}`;
				retry(this.shutdown, what, Enum.DataStoreRequestType.OrderedRemove, () => storeOf(name).RemoveAsync(key));
			});
		}
	}

	/** Writes a total, and only over a lower one, so that neither a repeated write nor a late one does harm. */
	private write(name: LeaderboardName, userId: number, value: number): void {
		const [values, key] = [this.pending[name], keyOf(userId)];
		const earlier = values.get(userId);
		values.set(userId, math.max(value, earlier ?? 0));
		if (earlier !== undefined) return;

		this.shutdown.waitFor(() => {
			const what = `Writing ${key} to ${LEADERBOARDS[name].storeName}`;
			let written = 0;
			while (written < values.get(userId)!) {
				retry(this.shutdown, what, Enum.DataStoreRequestType.OrderedWrite, () => {
					const latest = values.get(userId)!;
					storeOf(name).UpdateAsync(key, (former) => (latest > (former ?? 0) ? latest : undefined));
					written = latest;
				});
			}
			values.delete(userId);
		});
	}
}
