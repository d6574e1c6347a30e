/** Every store has its keys in this form, so that one of Roblox's erasure templates can match them. */
export function keyOf(userId: number): string {
	return `User_${userId}`;
}

export function userIdOf(key: string): number | undefined {
	return tonumber(key.match("^User_(%-?%d+)$")[0] ?? "");
}
