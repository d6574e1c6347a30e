import { UserService } from "@rbxts/services";

type LookUp = (userIds: number[]) => readonly Pick<UserInfo, "Id" | "DisplayName">[];

/** Names are looked up and never stored, so that a changed or moderated one is not shown for ever. */
export class DisplayNames {
	readonly byUserId = new Map<number, string>();

	constructor(private readonly lookUp: LookUp = (userIds) => UserService.GetUserInfosByUserIdsAsync(userIds)) {}

	/** Forgets every other name, and asks for the missing ones in one request. If that fails, the next call asks again. */
	keepOnly(userIds: ReadonlySet<number>): void {
		const { byUserId } = this;
		for (const [userId] of byUserId) if (!userIds.has(userId)) byUserId.delete(userId);
		const missing = [...userIds].filter((userId) => userId > 0 && !byUserId.has(userId));
		if (missing.isEmpty()) return;
		const [answered, users] = pcall(this.lookUp, missing);
		if (answered) for (const { Id, DisplayName } of users) byUserId.set(Id, DisplayName);
	}
}
