import { accept, acceptList } from "./arguments";
import { defineLibrary, defineOpaque, defineValue, stateOf } from "./define";
import { expectKind, fail, kindOf, unknownMember } from "./kinds";

/** What a RaycastParams or an OverlapParams asks for, whichever of its properties said so. Each listed instance stands for its subtree. */
export interface RaycastFilter {
	readonly excluded?: ReadonlySet<Instance>;
	/** Absent includes everything, and empty includes nothing. */
	readonly included?: ReadonlySet<Instance>;
	readonly respectCanCollide: boolean;
	readonly ignoreWater: boolean;
	readonly bruteForce: boolean;
	readonly collisionGroup: string;
	/** 0 is no limit. */
	readonly maxParts: number;
}

type Params = RaycastParams | OverlapParams;
type ParamsKind = "RaycastParams" | "OverlapParams";

interface Settings {
	ExcludeInstances?: Instance[];
	IncludeInstances?: Instance[];
	FilterDescendantsInstances: Instance[];
	FilterType: Enum.RaycastFilterType;
	RespectCanCollide: boolean;
	IgnoreWater: boolean;
	BruteForceAllSlow: boolean;
	CollisionGroup: string;
	MaxParts: number;
	/** Each list as a set, so that assigning a short list does not rebuild the set of a long one beside it. */
	sets: Partial<Record<keyof Settings, Set<Instance>>>;
	/** Worked out at the first cast after a change. */
	filter?: RaycastFilter;
}

const SHARED_KINDS = new Map<keyof Settings, string>([
	["ExcludeInstances", "list?"],
	["IncludeInstances", "list?"],
	["FilterDescendantsInstances", "list"],
	["FilterType", "Enum.RaycastFilterType"],
	["RespectCanCollide", "boolean"],
	["BruteForceAllSlow", "boolean"],
	["CollisionGroup", "string"],
]);

function defaults(): Settings {
	return {
		FilterDescendantsInstances: [],
		FilterType: Enum.RaycastFilterType.Exclude,
		RespectCanCollide: false,
		IgnoreWater: false,
		BruteForceAllSlow: false,
		CollisionGroup: "Default",
		MaxParts: 0,
		sets: { FilterDescendantsInstances: new Set() },
	};
}

function toFilter(settings: Settings): RaycastFilter {
	let { ExcludeInstances: excluded, IncludeInstances: included } = settings.sets;
	const older = settings.sets.FilterDescendantsInstances!;
	const includes = settings.FilterType === Enum.RaycastFilterType.Include;
	if (includes || !older.isEmpty()) {
		if (excluded || included) fail("FilterDescendantsInstances with ExcludeInstances or IncludeInstances is undefined");
		if (includes) included = older;
		else excluded = older;
	}
	return {
		excluded,
		included,
		respectCanCollide: settings.RespectCanCollide,
		ignoreWater: settings.IgnoreWater,
		bruteForce: settings.BruteForceAllSlow,
		collisionGroup: settings.CollisionGroup,
		maxParts: settings.MaxParts,
	};
}

const NO_FILTER = toFilter(defaults());

/** Checks a query's argument and gives its filter, which stays the same object until the params change. */
export function filterOf(params: Params | undefined, kind: ParamsKind = "RaycastParams"): RaycastFilter {
	if (params === undefined) return NO_FILTER;
	expectKind(params, kind, "A query's filter");
	const settings = stateOf<Settings>(params);
	return (settings.filter ??= toFilter(settings));
}

function addToFilter(params: object, added: unknown): void {
	const settings = stateOf<Settings>(params);
	for (const item of acceptList<Instance>(kindOf(added) === "Instance" ? [added] : added, "Instance", "AddToFilter")) {
		settings.FilterDescendantsInstances.push(item);
		settings.sets.FilterDescendantsInstances!.add(item);
	}
	settings.filter = undefined;
}

function assign(params: Params, key: keyof Settings, kind: string, value?: unknown): void {
	const settings = stateOf<Settings>(params);
	if (kind === "list" || kind === "list?") {
		const list = kind === "list" || value !== undefined ? acceptList<Instance>(value, "Instance", key) : undefined;
		settings[key] = list as never;
		settings.sets[key] = list && new Set(list);
	} else {
		settings[key] = accept(value, kind, key);
	}
	settings.filter = undefined;
}

function defineParams(name: ParamsKind, ownKey: keyof Settings, ownKind: string): void {
	const kinds = new Map([...SHARED_KINDS, [ownKey, ownKind]]);
	// The lists are copied in and out, so pushing to one that was read changes nothing.
	const getters: Record<string, (params: Params) => unknown> = {};
	for (const [key] of kinds) {
		getters[key] = (params) => {
			const value = stateOf<Settings>(params)[key];
			return kindOf(value) === "table" ? table.clone(value as Instance[]) : value;
		};
	}
	const write = (params: Params, key: keyof Settings, value?: unknown): void =>
		assign(params, key, kinds.get(key) ?? unknownMember(key, name), value);
	const make = defineOpaque<Params, Settings>(name, {
		getters,
		methods: { AddToFilter: addToFilter },
		operators: { __newindex: write },
	});
	defineLibrary(name, { new: () => make(defaults()) });
}

defineParams("RaycastParams", "IgnoreWater", "boolean");
defineParams("OverlapParams", "MaxParts", "number");

export const makeRaycastResult = defineValue<RaycastResult>("RaycastResult");
