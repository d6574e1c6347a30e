import { Throttle } from "../../../../blaster/util/throttle";
import type { Network } from "../../../shared/network";
import { LEADERBOARD_NAMES, LEADERBOARD_ROWS, LeaderboardName, Standing, Standings } from "../../../shared/records";
import type { ProfileData } from "../profile/format";
import { hasAccess } from "../profile/profile-store";
import { userIdOf } from "../stores/keys";
import { LEADERBOARDS, storeOf, tagsIn } from "./encoding";
import { DisplayNames } from "./names";

const READ_SECONDS = 60;

/** Reads the top of each leaderboard, and sends it to the players when it changes. */
export class LeaderboardReader {
	/** By user id: the top values as last read, and those of this server's players, which are known sooner. */
	private readonly values: Partial<Record<LeaderboardName, Map<number, number>>> = {};
	private readonly names = new DisplayNames();
	private readonly reads = new Throttle(READ_SECONDS);
	private status: "Unread" | "Reading" | "Read" = "Unread";
	private sent?: { readonly standings: Standings; readonly digest: string };

	constructor(private readonly remote: Network["standings"]) {}

	noteScores({ UserId, DisplayName }: Player, data: ProfileData): void {
		this.names.byUserId.set(UserId, DisplayName);
		for (const [name, values] of pairs(this.values)) {
			values.set(UserId, math.max(LEADERBOARDS[name].valueOf(data), values.get(UserId) ?? 0));
		}
	}

	forget(userId: number): void {
		for (const [, values] of pairs(this.values)) values.delete(userId);
	}

	sendTo(player: Player): void {
		if (this.sent) this.remote.FireClient(player, this.sent.standings);
	}

	/** Tells the players of any change, and starts a read if one is due. It does not yield. */
	step(now: number): void {
		if (this.status === "Read") this.sendChanges();
		if (this.status === "Reading" || !this.reads.take(now)) return;
		this.status = "Reading";
		task.spawn(() => {
			if (hasAccess()) this.read();
			this.status = "Read";
		});
	}

	/** A leaderboard that cannot be read stays as it was. */
	private read(): void {
		const userIds = new Set<number>();
		for (const name of LEADERBOARD_NAMES) {
			const [answered, values] = pcall(readTop, name);
			if (answered) this.values[name] = values;
			for (const { userId } of this.rowsOf(name) ?? []) userIds.add(userId);
		}
		this.names.keepOnly(userIds);
	}

	private sendChanges(): void {
		const standings = { weekly: this.rowsOf("weekly"), allTime: this.rowsOf("allTime") };
		const digest = LEADERBOARD_NAMES.map(
			(board) => standings[board]?.map(({ userId, name, tags }) => `${userId} ${name} ${tags}`).join() ?? "unread",
		).join("\n");
		if (digest === this.sent?.digest) return;
		this.sent = { standings, digest };
		this.remote.FireAllClients(standings);
	}

	private rowsOf(board: LeaderboardName): Standing[] | undefined {
		const values = this.values[board];
		if (!values) return undefined;
		return [...values]
			.map(([userId, value]) => ({ userId, name: this.names.byUserId.get(userId), tags: tagsIn(board, value) }))
			.filter(({ tags }) => tags > 0)
			.sort((a, b) => (a.tags !== b.tags ? a.tags > b.tags : a.userId < b.userId))
			.filter((_, place) => place < LEADERBOARD_ROWS);
	}
}

function readTop(name: LeaderboardName): Map<number, number> {
	const { zero, most } = LEADERBOARDS[name].range();
	const page = storeOf(name).GetSortedAsync(false, LEADERBOARD_ROWS, zero + 1, most);
	const values = new Map<number, number>();
	for (const { key, value } of page.GetCurrentPage()) {
		const userId = userIdOf(key);
		if (userId !== undefined && typeIs(value, "number")) values.set(userId, value);
	}
	return values;
}
