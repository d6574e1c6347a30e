import { loosely } from "./spelling";

// Each gives what a text plainly means, or nothing.

const ANSWERS = new Map([
	["true", true],
	["yes", true],
	["on", true],
	["false", false],
	["no", false],
	["off", false],
]);

export function booleanIn(text: string): boolean | undefined {
	return ANSWERS.get(loosely(text));
}

/** "0,5" is a half, but "1,000" means one number here and another there. */
export function numberIn(text: string): number | undefined {
	return tonumber(text.gsub("^(%s*%d+),(%d%d?%s*)$", "%1.%2")[0]);
}

/** Reads "#ff8000", "255, 128, 0", a BrickColor's name, or a plain one such as "red". */
export function colorIn(text: string): Color3 | undefined {
	const [hex] = text.match("^%s*#?(%x%x%x%x%x%x)%s*$");
	if (typeIs(hex, "string")) return Color3.fromHex(hex);

	const [first, second, third] = text.match("^%s*(%d+)[%s,]+(%d+)[%s,]+(%d+)%s*$");
	if (first !== undefined) {
		const [red, green, blue] = [tonumber(first)!, tonumber(second)!, tonumber(third)!];
		// "1, 0, 0" may be red or very nearly black.
		const most = math.max(red, green, blue);
		return most <= 255 && most !== 1 ? Color3.fromRGB(red, green, blue) : undefined;
	}

	const lower = text.lower();
	for (const name of [text, lower.sub(1, 1).upper() + lower.sub(2), `Bright ${lower}`]) {
		// An unknown name gives a grey, and no error.
		const brick = new BrickColor(name as BrickColor["Name"]);
		if (brick.Name === name) return brick.Color;
	}
}
