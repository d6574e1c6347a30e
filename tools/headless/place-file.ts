import { readAttributes, readCollisionGroups } from "./place-blobs";
import { scriptName } from "./place-names";
import { fileValue, readValue, type SharedStrings } from "./place-values";
import { childNamed, parseXml, type XmlElement } from "./xml";

/** One instance of a place or model file, with properties under the names that scripts use. */
export interface FileInstance {
	id: number;
	className: string;
	properties: Record<string, unknown>;
	references: Record<string, number>;
	attributes: Record<string, unknown>;
	/** Set if the file holds more attributes than could be read. */
	attributesMissing?: true;
	tags: string[];
	children: FileInstance[];
}

interface FileContext {
	shared: SharedStrings;
	/** A number for each referent, and a new one for an item that has none. */
	idOf: (referent: string | XmlElement) => number;
}

const BINARY_SIGNATURE = "<roblox!";
/** Terrain with no voxels is saved as a header of this many bytes. */
const EMPTY_TERRAIN_BYTES = 2;

/** Reads the top-level instances of an .rbxlx or .rbxmx file. */
export function parsePlace(xml: string): FileInstance[] {
	if (xml.startsWith(BINARY_SIGNATURE)) {
		throw new Error("This is a binary Roblox file (.rbxl or .rbxm). Save it from Studio, or build it, as .rbxlx");
	}
	const root = xml.includes("<roblox") ? parseXml(xml).find(({ tag }) => tag === "roblox") : undefined;
	if (!root) throw new Error("This is not a Roblox XML file (.rbxlx or .rbxmx)");
	const ids = new Map<string | XmlElement, number>();
	return readItems(root, {
		shared: new Map(childNamed(root, "SharedStrings")?.children.map(({ attributes, text }) => [attributes.md5, text])),
		idOf: (referent) => ids.get(referent) ?? ids.set(referent, ids.size + 1).size,
	});
}

function readItems(parent: XmlElement, file: FileContext): FileInstance[] {
	return parent.children
		.filter(({ tag }) => tag === "Item")
		.map((item) => {
			const instance: FileInstance = {
				id: file.idOf(item.attributes.referent ?? item),
				className: item.attributes.class,
				properties: {},
				references: {},
				attributes: {},
				tags: [],
				children: readItems(item, file),
			};
			if (!instance.className) throw new Error("The file is damaged: an Item has no class");
			for (const property of childNamed(item, "Properties")?.children ?? []) {
				try {
					readProperty(instance, property, file);
				} catch (problem) {
					const where = `${instance.className}.${property.attributes.name}`;
					throw new Error(`The file is damaged, at ${where}: ${(problem as Error).message}`);
				}
			}
			settleAliases(instance.properties);
			return instance;
		});
}

function readProperty(instance: FileInstance, element: XmlElement, file: FileContext): void {
	const { className, properties } = instance;
	const name = scriptName(className, element.attributes.name);
	if (name === undefined) return;
	if (element.tag === "Ref") {
		const referent = element.text.trim();
		if (referent !== "null") instance.references[name] = file.idOf(referent);
		return;
	}

	const value = readValue(element, file.shared);
	if (value === undefined || (name === "LinkedSource" && value === "")) return;
	if (value instanceof Buffer) readBinaryProperty(instance, name, value);
	else if (className === "WeldConstraint" && name === "State") properties.Enabled = value !== 0;
	else if (className === "LocalizationTable" && name === "Contents") properties.Contents = JSON.parse(String(value));
	else properties[name] = value;
}

/** Where one property stands for another, the engine must not fall back on that other's default. */
function settleAliases(properties: Record<string, unknown>): void {
	if ("Color" in properties) delete properties.BrickColor;
	if ("TopLeftRadius" in properties) properties.CornerRadius ??= fileValue("radius for each corner");
	if (properties.CollisionGroupId) properties.CollisionGroup ??= fileValue("group given by number");
	if ("ClockTime" in properties) properties.TimeOfDay ??= toTimeOfDay(Number(properties.ClockTime));
	delete properties.CollisionGroupId;
}

function toTimeOfDay(hours: number): string {
	return new Date(Math.round(hours * 3600) * 1000).toISOString().slice(11, 19);
}

function readBinaryProperty(instance: FileInstance, name: string, bytes: Buffer): void {
	const { properties } = instance;
	if (name === "AttributesSerialize") {
		const { attributes, complete } = readAttributes(bytes);
		instance.attributes = attributes;
		if (!complete) instance.attributesMissing = true;
	} else if (name === "Tags") {
		instance.tags = bytes.toString().split("\0").filter(Boolean);
	} else if (name === "CollisionGroupData") {
		const groups = readCollisionGroups(bytes);
		properties[name] = groups ?? fileValue("BinaryString");
	} else if (name === "Source") {
		properties[name] = bytes.toString();
	} else if (name === "Name" || name === "Value") {
		properties[name] = bytes;
	} else if (bytes.length > (name === "SmoothGrid" ? EMPTY_TERRAIN_BYTES : 0)) {
		// Meshes and voxels can be megabytes, and the engine only lists them.
		properties[name] = fileValue("BinaryString");
	}
}
