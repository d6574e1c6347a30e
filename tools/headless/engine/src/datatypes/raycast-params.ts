import { accept, acceptList } from "./arguments";
import { defineLibrary, defineOpaque, defineValue, stateOf } from "./define";
import { expectKind, fail, kindOf, unknownMember } from "./kinds";

/** What a RaycastParams or OverlapParams asks for, whichever of its properties said so. Each listed instance stands for its subtree. */
export interface RaycastFilter {
	readonly excluded?: ReadonlySet<Instance>;
	/** Absent includes everything, and empty includes nothing. */
	readonly included?: ReadonlySet<Instance>;
	readonly respectCanCollide: boolean;
	readonly ignoreWater: boolean;
	readonly bruteForce: boolean;
	readonly collisionGroup: string;
	/** From an OverlapParams. Zero is no limit. */
	readonly maxParts: number;
}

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
	/** Worked out at the first cast after a change. */
	filter?: RaycastFilter;
}

type Property = [name: keyof Settings, kind: string];

const SHARED_PROPERTIES: Property[] = [
	["ExcludeInstances", "list?"],
	["IncludeInstances", "list?"],
	["FilterDescendantsInstances", "list"],
	["FilterType", "Enum.RaycastFilterType"],
	["RespectCanCollide", "boolean"],
	["BruteForceAllSlow", "boolean"],
	["CollisionGroup", "string"],
];

function defaults(): Settings {
	return {
		FilterDescendantsInstances: [],
		FilterType: Enum.RaycastFilterType.Exclude,
		RespectCanCollide: false,
		IgnoreWater: false,
		BruteForceAllSlow: false,
		CollisionGroup: "Default",
		MaxParts: 0,
	};
}

function toFilter(settings: Settings): RaycastFilter {
	let { ExcludeInstances: excluded, IncludeInstances: included } = settings;
	const older = settings.FilterDescendantsInstances;
	const includes = settings.FilterType === Enum.RaycastFilterType.Include;
	if (includes || older.size() > 0) {
		if (excluded || included) fail("FilterDescendantsInstances with ExcludeInstances or IncludeInstances is undefined");
		if (includes) included = older;
		else excluded = older;
	}
	return {
		excluded: excluded && new Set(excluded),
		included: included && new Set(included),
		respectCanCollide: settings.RespectCanCollide,
		ignoreWater: settings.IgnoreWater,
		bruteForce: settings.BruteForceAllSlow,
		collisionGroup: settings.CollisionGroup,
		maxParts: settings.MaxParts,
	};
}

const NO_FILTER = toFilter(defaults());

/** Checks a query's argument and gives its filter, which stays the same object until the params change. */
export function filterOf(params: RaycastParams | OverlapParams | undefined, kind = "RaycastParams"): RaycastFilter {
	if (params === undefined) return NO_FILTER;
	expectKind(params, kind, "A query's filter");
	const settings = stateOf<Settings>(params);
	return (settings.filter ??= toFilter(settings));
}

function addToFilter(params: object, added: unknown): void {
	const settings = stateOf<Settings>(params);
	for (const item of acceptList<Instance>(kindOf(added) === "Instance" ? [added] : added, "Instance", "AddToFilter")) {
		settings.FilterDescendantsInstances.push(item);
	}
	settings.filter = undefined;
}

/** The lists are copied in and out, so pushing to one that was read changes nothing. */
function defineParams(name: string, ownProperty: Property): void {
	const kinds = new Map([...SHARED_PROPERTIES, ownProperty]);
	const getters: Record<string, (params: object) => unknown> = {};
	for (const [key] of kinds) {
		getters[key] = (params) => {
			const value = stateOf<Settings>(params)[key];
			return kindOf(value) === "table" ? table.clone(value as Instance[]) : value;
		};
	}
	const assign = (params: object, key: keyof Settings, value?: unknown): void => {
		const kind = kinds.get(key) ?? unknownMember(key, name);
		const settings = stateOf<Settings>(params);
		if (kind === "list" || (kind === "list?" && value !== undefined)) value = acceptList(value, "Instance", key);
		else if (kind !== "list?") value = accept(value, kind, key);
		settings[key] = value as never;
		settings.filter = undefined;
	};
	const make = defineOpaque<object, Settings>(name, {
		getters,
		methods: { AddToFilter: addToFilter },
		operators: { __newindex: assign },
	});
	defineLibrary(name, { new: () => make(defaults()) });
}

defineParams("RaycastParams", ["IgnoreWater", "boolean"]);
defineParams("OverlapParams", ["MaxParts", "number"]);

export const makeRaycastResult = defineValue<RaycastResult>("RaycastResult");
