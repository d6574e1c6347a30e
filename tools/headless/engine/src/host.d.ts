/** What bootstrap.luau hands the engine. */
declare const host: {
	/** The VM's real global table, which the engine and every script environment inherit. */
	readonly globals: Map<string, unknown>;
	readonly vectorMetatable: Map<string, unknown>;
	/** Each family's items by name: a number, or for an old name, the present one. */
	readonly enums: ReadonlyMap<string, ReadonlyMap<string, number | string>>;
	/** Every class of Roblox's, simulated or not, with the class that it inherits from. */
	readonly superclasses: ReadonlyMap<string, string>;
	/** What each class adds: "property", "event", or a method's parameters, as in "(Vector3 number?)". */
	readonly declaredMembers: ReadonlyMap<string, ReadonlyMap<string, string>>;
	/** For each typeface, the width of each character at a TextSize of 1. */
	readonly characterWidths: Readonly<Record<"proportional" | "monospace", ReadonlyMap<string, number>>>;
	readonly setEnvironment: (chunk: Callback, environment: object) => void;
	readonly newUserdata: (metamethods: object) => unknown;
	/**
	 * Gives a function that passes each of its first six arguments through its converter on the way to `call`.
	 * An argument whose `type` is the one in `natives` may skip it.
	 */
	readonly convertArguments: (call: Callback, converters: readonly Callback[], natives: readonly string[]) => Callback;
	/** Gives a function like `call`, which calls `refuse` first if its first argument has one of `metatables`. */
	readonly refuseMetatables: (call: Callback, metatables: ReadonlyMap<unknown, unknown>, refuse: Callback) => Callback;
	/** Gives a function like `call`, which calls `prepare` first. */
	readonly before: (prepare: () => void, call: Callback) => Callback;
	/** Gives a method that returns `call(self, argument)` for each argument, after `check` unless its `type` is `native`. */
	readonly mapArguments: (call: Callback, native: string, check: Callback) => Callback;
	/** Gives a function that passes its arguments to the form for their number, nils included. */
	readonly byCount: (forms: ReadonlyMap<number, Callback>, otherwise: Callback) => Callback;
	/** Gives a function that calls `handler` with its arguments as a list and their count, nils included. */
	readonly variadic: (handler: (args: unknown[], count: number) => unknown) => Callback;
};
