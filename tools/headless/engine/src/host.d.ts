/** What bootstrap.luau hands the engine. */
declare const host: {
	/** The VM's real global table, which the engine and every script environment inherit. */
	readonly globals: Map<string, unknown>;
	readonly vectorMetatable: Map<string, unknown>;
	/** Each family's items by name: a number, or for an old name, the present one. */
	readonly enums: ReadonlyMap<string, ReadonlyMap<string, number | string>>;
	readonly setEnvironment: (chunk: Callback, environment: object) => void;
	readonly newUserdata: (metamethods: object) => unknown;
	/** Gives a function that calls `method` with its first argument converted and the rest untouched. */
	readonly bindMethod: (method: Callback, convert: Callback) => Callback;
	/** Gives a function that passes each of its first six arguments through its converter on the way to `call`. */
	readonly convertArguments: (call: Callback, converters: readonly Callback[]) => Callback;
	/** Gives a method that returns `convert(self, argument)` for each of its arguments. */
	readonly mapArguments: (convert: Callback) => Callback;
	/** Gives a function that returns `fallback` when it has no arguments at all, which is not the same as nil. */
	readonly withDefault: (call: Callback, fallback: defined) => Callback;
	/** Gives a function that calls `handler` with its arguments as a list and their count, nils included. */
	readonly variadic: (handler: (args: unknown[], count: number) => unknown) => Callback;
};
