/**
 * Lets a function of the API be called with ":" as well as ".", as Roblox's own all are. `name` is its key in the table
 * that a colon passes first.
 */
export function forgiveColon<F extends Callback>(name: string, callback: F): F {
	const forgiving = (...values: unknown[]): unknown => {
		// Spreading `values` would lose whatever follows a nil.
		const [first, second, third, fourth, fifth] = values;
		const withColon = typeIs(first, "table") && rawget(first, name) === forgiving;
		return withColon ? callback(second, third, fourth, fifth) : callback(first, second, third, fourth);
	};
	return forgiving as F;
}

export function forgiveColons<Api extends object>(api: Api): Api {
	const forgiving: Record<string, unknown> = {};
	for (const [name, member] of pairs(api as Record<string, unknown>)) {
		forgiving[name] = typeIs(member, "function") ? forgiveColon(name, member) : member;
	}
	return forgiving as Api;
}
