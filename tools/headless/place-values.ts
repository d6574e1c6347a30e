import type { FileValue } from "./engine/src/protocol";
import { childNamed, type XmlElement } from "./xml";

/** The file's large values, which properties name by a key. */
export type SharedStrings = ReadonlyMap<string, string>;

/** The value of a property element: a number, boolean, text or bytes, or the fields from which the engine makes it. */
export function readValue(element: XmlElement, shared: SharedStrings): unknown {
	const { tag, text, children } = element;
	switch (tag) {
		case "string":
		case "ProtectedString":
			return text;
		case "bool":
			return text.trim().toLowerCase() === "true";
		case "int":
		case "int64":
		case "float":
		case "double":
		case "token":
		case "BrickColor":
			return readNumber(text);
		case "BinaryString":
			return Buffer.from(text, "base64");
		case "SharedString":
		case "NetAssetRef":
			return Buffer.from(shared.get(text.trim()) ?? missingSharedString(element), "base64");
		case "Content":
		case "ContentId":
			return children[0]?.tag === "Ref" ? fileValue("Content") : readAddress(element);
		case "Color3":
		case "Color3uint8":
			// Old files pack a Color3 into one number too.
			return fileValue("Color3", children.length > 0 ? readNumbers(element) : unpackColor(Number(text)));
		case "OptionalCoordinateFrame":
			return children.length > 0 ? fileValue("CFrame", readNumbers(element)) : undefined;
		case "CoordinateFrame":
			return fileValue("CFrame", readNumbers(element));
		case "Rect2D":
			return fileValue("Rect", readNumbers(element));
		case "Font":
			return readFont(element);
		case "Vector2":
		case "Vector3":
		case "UDim":
		case "UDim2":
		case "Ray":
		case "NumberRange":
		case "NumberSequence":
		case "ColorSequence":
			return fileValue(tag, readNumbers(element));
		default:
			// Faces, Axes, PhysicalProperties and the like, which no simulated property holds.
			return fileValue(tag);
	}
}

export function fileValue(datatype: string, numbers: number[] = [], text?: string): FileValue {
	return { datatype, numbers, text };
}

function readFont(font: XmlElement): FileValue {
	const [family, weight, style] = ["Family", "Weight", "Style"].map((tag) => childNamed(font, tag));
	if (!family || !weight || !style) return fileValue("Font");
	return fileValue("Font", [readNumber(weight.text), style.text === "Italic" ? 1 : 0], readAddress(family));
}

function readAddress(content: XmlElement): string {
	return (childNamed(content, "url") ?? childNamed(content, "uri"))?.text ?? "";
}

function unpackColor(packed: number): number[] {
	return [16, 8, 0].map((shift) => ((packed >>> shift) & 0xff) / 255);
}

/** Every number in an element, in the order written, however it is nested. */
function readNumbers({ children, text }: XmlElement): number[] {
	return children.length > 0 ? children.flatMap(readNumbers) : text.trim().split(/\s+/).map(readNumber);
}

function readNumber(text: string): number {
	if (/nan|#ind/i.test(text)) return NaN;
	if (/inf/i.test(text)) return text.includes("-") ? -Infinity : Infinity;
	const number = Number(text);
	if (Number.isNaN(number) || text.trim() === "") throw new Error(`"${text}" is not a number`);
	return number;
}

function missingSharedString({ text }: XmlElement): never {
	throw new Error(`there is no shared string ${text}`);
}
