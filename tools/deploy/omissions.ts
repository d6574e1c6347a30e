// What a place holds that would not arrive as it is.
import { readRobloxApi } from "../headless/roblox-api";
import { childNamed, parseXml, type XmlElement } from "../headless/xml";

/** Roblox's guide to place publishing lists these. Their subclasses count too. */
const NOT_UPDATED = ["EditableImage", "EditableMesh", "PartOperation", "SurfaceAppearance", "BaseWrap"];
/** Properties that Rojo takes from a .model.json into an .rbxlx, and leaves out of an .rbxl without a word. */
const NOT_IN_BINARY: Record<string, string[]> = {
	BasePart: ["Position", "Orientation"],
	Attachment: ["Position"],
	Tool: ["GripPos"],
	Humanoid: ["Health"],
	StarterPlayer: ["AvatarJointUpgrade"],
};

let superclasses: Record<string, string> | undefined;

/** Each is a list of paths, with what is there in brackets. */
export interface Omissions {
	notUpdated: string[];
	notInBinary: string[];
}

export function findOmissions(placeXml: string): Omissions {
	const omissions: Omissions = { notUpdated: [], notInBinary: [] };

	const search = (parent: XmlElement, names: string[]): void => {
		for (const item of parent.children.filter(({ tag }) => tag === "Item")) {
			const classes = classAndBases(item.attributes.class);
			const properties = childNamed(item, "Properties")?.children ?? [];
			const property = (name: string): XmlElement | undefined =>
				properties.find(({ attributes }) => attributes.name === name);
			const path = [...names, property("Name")?.text ?? classes[0]];
			if (classes.some((name) => NOT_UPDATED.includes(name))) {
				omissions.notUpdated.push(`${path.join(".")} (${classes[0]})`);
			}
			const lost = classes.flatMap((name) => NOT_IN_BINARY[name] ?? []).filter(property);
			if (lost.length > 0) omissions.notInBinary.push(`${path.join(".")} (${lost.join(", ")})`);
			search(item, path);
		}
	};
	for (const root of parseXml(placeXml)) search(root, []);
	return omissions;
}

function classAndBases(name: string | undefined): string[] {
	superclasses ??= readRobloxApi().superclasses;
	return name ? [name, ...classAndBases(superclasses[name])] : [];
}
