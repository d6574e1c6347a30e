import { UserService } from "@rbxts/services";

/** Names are looked up and never stored, so that a changed or moderated one is not shown for ever. */
const names = new Map<number, string>();

export function nameOf(userId: number): string | undefined {
	return names.get(userId);
}

export function noteName({ UserId, DisplayName }: Player): void {
	names.set(UserId, DisplayName);
}

/** Forgets every other name, and asks for the missing ones in one request. If that fails, the next call asks again. */
export function keepNamesOf(userIds: ReadonlySet<number>): void {
	for (const [userId] of names) if (!userIds.has(userId)) names.delete(userId);
	const missing = [...userIds].filter((userId) => userId > 0 && !names.has(userId));
	if (missing.isEmpty()) return;
	const [answered, users] = pcall(() => UserService.GetUserInfosByUserIdsAsync(missing));
	if (answered) for (const { Id, DisplayName } of users) names.set(Id, DisplayName);
}
