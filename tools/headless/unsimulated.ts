const MOST_NAMES_SHOWN = 12;
/** Entries that change where shots and walkers go, and so are always spelt out. */
const SHAPE_SUFFIX = " shape";

/** Turns the list from `game.unsimulated()` into a few lines for a person to read. An empty list gives "". */
export function describeUnsimulated(entries: readonly string[]): string {
	if (entries.length === 0) return "";
	const shapes = entries.filter((entry) => entry.endsWith(SHAPE_SUFFIX)).map((entry) => entry.split(" ")[0]);
	const attributes = entries.filter((entry) => / attribute/.test(entry));
	const classes = entries.filter((entry) => /^\w+$/.test(entry));
	// The properties of a class that is not simulated go without saying.
	const properties = entries.filter((entry) => /^\w+\.\S+$/.test(entry) && !classes.includes(entry.split(".")[0]));
	return [
		"Not simulated in this place. A script that reads one of these gets an error.",
		...(entries.includes("Terrain.SmoothGrid") ? ["  Terrain: shots and walkers pass through it."] : []),
		...describeGroup("Treated as boxes", shapes),
		...describeGroup("Attributes", attributes),
		...describeGroup("Classes", classes),
		...describeGroup("Properties", properties),
	].join("\n");
}

function describeGroup(title: string, names: string[]): string[] {
	if (names.length === 0) return [];
	const rest = names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : "";
	return [`  ${title}: ${names.slice(0, MOST_NAMES_SHOWN).join(", ")}${rest}`];
}
