import { Players } from "@rbxts/services";
import { BOARD_NAMES, BOARD_ROWS, BoardName, Standing, Standings, standingsRemote } from "../../../shared/records";
import type { ProfileData } from "../profile/format";
import { hasAccess } from "../profile/profile-store";
import { userIdOf } from "../service";
import { BOARDS, storeOf, tagsIn } from "./boards";
import { keepNamesOf, nameOf, noteName } from "./names";

const READ_SECONDS = 60;

/** By user id: the top of each board as last read, and this server's players, whose scores are known sooner. */
const known: Partial<Record<BoardName, Map<number, number>>> = {};
let readAt = -math.huge;
let reading = false;
let shown: { readonly standings: Standings; readonly digest: string } | undefined;

export function noteScores(player: Player, data: ProfileData): void {
	noteName(player);
	for (const [name, values] of pairs(known)) {
		values.set(player.UserId, math.max(BOARDS[name].valueOf(data), values.get(player.UserId) ?? 0));
	}
}

export function forgetScores(userId: number): void {
	for (const [, values] of pairs(known)) values.delete(userId);
}

export function showStandingsTo(player: Player): void {
	if (shown) standingsRemote.FireClient(player, shown.standings);
}

/** Tells the players of any change, and starts a read if one is due. It does not yield. */
export function stepStandings(): void {
	if (Players.GetPlayers().isEmpty() || reading) return;
	if (readAt > -math.huge) show();
	if (os.clock() - readAt < READ_SECONDS) return;
	[readAt, reading] = [os.clock(), true];
	task.spawn(() => {
		if (hasAccess()) readBoards();
		reading = false;
	});
}

/** A board that cannot be read stays as it was. */
function readBoards(): void {
	const userIds = new Set<number>();
	for (const name of BOARD_NAMES) {
		const [answered, values] = pcall(readBoard, name);
		if (answered) known[name] = values;
		for (const { userId } of rowsOf(name) ?? []) userIds.add(userId);
	}
	keepNamesOf(userIds);
}

function readBoard(name: BoardName): Map<number, number> {
	const { zero, most } = BOARDS[name].range();
	const page = storeOf(name).GetSortedAsync(false, BOARD_ROWS, zero + 1, most);
	const values = new Map<number, number>();
	for (const { key, value } of page.GetCurrentPage()) {
		const userId = userIdOf(key);
		if (userId !== undefined && typeIs(value, "number")) values.set(userId, value);
	}
	return values;
}

function show(): void {
	const standings = { weekly: rowsOf("weekly"), allTime: rowsOf("allTime") };
	const digest = BOARD_NAMES.map(
		(board) => standings[board]?.map(({ userId, name, tags }) => `${userId} ${name} ${tags}`).join() ?? "unread",
	).join("\n");
	if (digest === shown?.digest) return;
	shown = { standings, digest };
	standingsRemote.FireAllClients(standings);
}

function rowsOf(board: BoardName): Standing[] | undefined {
	const values = known[board];
	if (!values) return undefined;
	return [...values]
		.map(([userId, value]): Standing => ({ userId, name: nameOf(userId), tags: tagsIn(board, value) }))
		.filter(({ tags }) => tags > 0)
		.sort((a, b) => (a.tags !== b.tags ? a.tags > b.tags : a.userId < b.userId))
		.filter((_, place) => place < BOARD_ROWS);
}
