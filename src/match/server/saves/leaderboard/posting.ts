import { RunService } from "@rbxts/services";
import { BOARD_NAMES, BoardName } from "../../../shared/records";
import type { ProfileData } from "../profile/format";
import { finishBeforeClosing, keyOf, persist } from "../service";
import { BOARDS, storeOf, tagsIn } from "./boards";

/** The values that are still to be written, by user id. */
const waiting: Record<BoardName, Map<number, number>> = { weekly: new Map(), allTime: new Map() };

/** Gives a function that copies one player's stored scores to the boards, when they have risen. */
export function createPoster(userId: number): (stored: ProfileData) => void {
	const posted: Record<BoardName, number> = { weekly: 0, allTime: 0 };
	return (stored) => {
		// The stand-in players of a test in Studio have no place on the real boards.
		if (userId < 0 && RunService.IsStudio()) return;
		for (const name of BOARD_NAMES) {
			const value = BOARDS[name].valueOf(stored);
			if (value <= posted[name] || tagsIn(name, value) === 0) continue;
			posted[name] = value;
			post(name, userId, value);
		}
	};
}

/** Takes an erased player off the boards, where a write of this server's may have landed after the erasure. */
export function withdraw(userId: number): void {
	for (const name of BOARD_NAMES) {
		const values = waiting[name];
		if (values.has(userId)) values.set(userId, 0);
		finishBeforeClosing(() => {
			while (values.get(userId) === 0) task.wait(0.1);
			persist(`Removing ${keyOf(userId)} from ${BOARDS[name].storeName}`, Enum.DataStoreRequestType.OrderedRemove, () =>
				storeOf(name).RemoveAsync(keyOf(userId)),
			);
		});
	}
}

/** It writes a total and never a step, and only a higher one. So neither a repeat nor a stale server does harm. */
function post(name: BoardName, userId: number, value: number): void {
	const values = waiting[name];
	const earlier = values.get(userId);
	values.set(userId, math.max(value, earlier ?? 0));
	if (earlier !== undefined) return;

	finishBeforeClosing(() => {
		let written = 0;
		while (written < values.get(userId)!) {
			persist(`Writing ${keyOf(userId)} to ${BOARDS[name].storeName}`, Enum.DataStoreRequestType.OrderedWrite, () => {
				const latest = values.get(userId)!;
				storeOf(name).UpdateAsync(keyOf(userId), (former) => (latest > (former ?? 0) ? latest : undefined));
				written = latest;
			});
		}
		values.delete(userId);
	});
}
