import { closedMetatable, fail, kindOf, unknownMember } from "./kinds";

interface Family {
	readonly items: readonly EnumItem[];
	/** By number, name and old name. */
	readonly byKey: ReadonlyMap<unknown, EnumItem>;
}

const families = new Map<Enum, Family>();
const familiesByName = new Map<string, Enum>();

/** Like an enum property in Roblox, takes an item, its name or its number. */
export function toEnumItem(value: unknown, family: Enum): EnumItem | undefined {
	if (kindOf(value) === "EnumItem") return (value as EnumItem).EnumType === family ? (value as EnumItem) : undefined;
	return families.get(family)!.byKey.get(value);
}

export function enumNamed(name: string): Enum {
	return familiesByName.get(name)!;
}

function familyOf(family: Enum): Family {
	return families.get(family) ?? fail("Enum expected; is a ':' missing?");
}

function find(family: Enum, key: unknown, kind: string, what: string): EnumItem | undefined {
	if (kindOf(key) !== kind) fail(`${what}: ${kind} expected, got ${kindOf(key)}`);
	return familyOf(family).byKey.get(key);
}

const FAMILY_METHODS: Record<string, Callback | undefined> = {
	GetEnumItems: (family: Enum) => table.clone(familyOf(family).items),
	FromName: (family: Enum, name: unknown) => find(family, name, "string", "Enum:FromName"),
	FromValue: (family: Enum, value: unknown) => find(family, value, "number", "Enum:FromValue"),
};

const isA = (item: EnumItem, familyName: string): boolean => tostring(item.EnumType) === familyName;
const ITEM_METATABLE = closedMetatable("EnumItem", {
	__index: (_: EnumItem, key: string) => (key === "IsA" ? isA : unknownMember(key, "EnumItem")),
	__tostring: (item: EnumItem) => `Enum.${item.EnumType}.${item.Name}`,
});

function createFamily(name: string): Enum {
	const declared = host.enums.get(name) ?? unknownMember(name, "Enum");
	const members = new Map<string, EnumItem>();
	const byKey = new Map<unknown, EnumItem>();
	const items = new Array<EnumItem>();
	for (const [key, value] of declared) {
		if (!typeIs(value, "number")) continue;
		const item = table.freeze(setmetatable({ Name: key, Value: value, EnumType: members }, ITEM_METATABLE));
		items.push(item as unknown as EnumItem);
		for (const known of [key, value]) byKey.set(known, item as unknown as EnumItem);
	}
	for (const [key, value] of declared) {
		members.set(key, byKey.get(value)!);
		byKey.set(key, byKey.get(value)!);
	}
	items.sort((a, b) => a.Value < b.Value);

	const metatable = closedMetatable("Enum", {
		__index: (_: Enum, key: string) => FAMILY_METHODS[key] ?? unknownMember(key, `Enum.${name}`),
		__tostring: () => name,
	});
	const family = table.freeze(setmetatable(members, metatable)) as unknown as Enum;
	families.set(family, { items, byKey });
	familiesByName.set(name, family);
	return family;
}

function getEnums(): Enum[] {
	return [...host.enums]
		.map(([name]) => name)
		.sort()
		.map((name) => enumNamed(name));
}

// There are hundreds of families, so each is made when it is first read.
setmetatable(familiesByName, { __index: (_, name) => (name === "GetEnums" ? getEnums : createFamily(name as string)) });
host.globals.set(
	"Enum",
	table.freeze(setmetatable({}, closedMetatable("Enums", { __index: familiesByName, __tostring: () => "Enums" }))),
);
