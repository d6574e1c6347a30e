import { enumNamed, toEnumItem } from "../datatypes/enum";
import { fail, kindOf } from "../datatypes/kinds";
import type { FileValue } from "../protocol";

type Maker = (numbers: number[], text: string) => defined;

function keypoints<T extends defined>(numbers: number[], length: number, make: (fields: number[]) => T): T[] {
	const made = new Array<T>();
	for (const first of $range(0, numbers.size() - 1, length))
		made.push(make(numbers.move(first, first + length - 1, 0, [])));
	return made;
}

function enumItem<T extends EnumItem>(family: string, value: number): T {
	return (toEnumItem(value, enumNamed(family)) ?? fail(`Enum.${family} has no item ${value}`)) as T;
}

const MAKERS: Record<string, Maker | undefined> = {
	BrickColor: ([number]) => new BrickColor(number as keyof BrickColorsByNumber),
	CFrame: ([x, y, z, a, b, c, d, e, f, g, h, i]) => new CFrame(x, y, z, a, b, c, d, e, f, g, h, i),
	Color3: ([r, g, b]) => new Color3(r, g, b),
	ColorSequence: (numbers) =>
		new ColorSequence(keypoints(numbers, 5, ([at, r, g, b]) => new ColorSequenceKeypoint(at, new Color3(r, g, b)))),
	EnumItem: ([value], family) => enumItem(family, value),
	Font: ([weight, style], family) =>
		new Font(family, enumItem<Enum.FontWeight>("FontWeight", weight), enumItem<Enum.FontStyle>("FontStyle", style)),
	NumberRange: ([min, max]) => new NumberRange(min, max),
	NumberSequence: (numbers) =>
		new NumberSequence(
			keypoints(numbers, 3, ([at, value, envelope]) => new NumberSequenceKeypoint(at, value, envelope)),
		),
	Ray: ([x, y, z, dx, dy, dz]) => new Ray(new Vector3(x, y, z), new Vector3(dx, dy, dz)),
	Rect: ([left, top, right, bottom]) => new Rect(left, top, right, bottom),
	UDim: ([scale, offset]) => new UDim(scale, offset),
	UDim2: ([xScale, xOffset, yScale, yOffset]) => new UDim2(xScale, xOffset, yScale, yOffset),
	Vector2: ([x, y]) => new Vector2(x, y),
	Vector3: ([x, y, z]) => new Vector3(x, y, z),
};

/** Makes the value that a file describes, or fails. `example` is what the property holds, where that is known. */
export function fromFile(saved: defined, example?: unknown): defined {
	// Files hold a BrickColor as a plain number.
	if (typeIs(saved, "number") && kindOf(example) === "BrickColor") return MAKERS.BrickColor!([saved], "");
	const { datatype, numbers, text } = (typeIs(saved, "table") ? saved : {}) as Partial<FileValue>;
	if (datatype === undefined) return saved;
	return (MAKERS[datatype] ?? fail(`${datatype} is not simulated`))(numbers!, text!);
}

/** The Font that a text with this FontFace has. */
export function fontOf(face: Font): Enum.Font {
	const { Unknown } = Enum.Font;
	return Enum.Font.GetEnumItems().find((font) => font !== Unknown && Font.fromEnum(font) === face) ?? Unknown;
}
