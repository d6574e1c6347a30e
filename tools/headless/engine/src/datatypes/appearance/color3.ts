import { takes } from "../arguments";
import { defineLibrary, defineValue, numbersToText } from "../define";
import { fail } from "../kinds";
import { toFloat, vec } from "../vector3";

const fromVector = (value: Vector3): Color3 => make({ R: value.X, G: value.Y, B: value.Z });

export function fromPacked(rgb: number): Color3 {
	return fromVector(vec(bit32.extract(rgb, 16, 8), bit32.extract(rgb, 8, 8), bit32.extract(rgb, 0, 8)).div(255));
}

function fromHex(text: string): Color3 {
	const [digits] = text.match("^#?(%x+)$") as LuaTuple<[string?]>;
	if (digits?.size() !== 3 && digits?.size() !== 6) fail(`Color3.fromHex: "${text}" is not a hexadecimal colour`);
	return fromPacked(tonumber(digits!.size() === 3 ? digits!.gsub(".", "%0%0")[0] : digits, 16)!);
}

function toHex({ R, G, B }: Color3): string {
	return numbersToText(
		[R, G, B].map((part) => math.round(math.clamp(part, 0, 1) * 255)),
		"%02x",
		"",
	);
}

function fromHSV(hue: number, saturation: number, value: number): Color3 {
	const channel = (shift: number): number => {
		const sector = (shift + hue * 6) % 6;
		return value * (1 - saturation * math.clamp(math.min(sector, 4 - sector), 0, 1));
	};
	return fromVector(vec(channel(5), channel(3), channel(1)));
}

function toHSV({ R, G, B }: Color3): LuaTuple<[number, number, number]> {
	const value = math.max(R, G, B);
	const range = value - math.min(R, G, B);
	if (range === 0) return $tuple(0, 0, value);
	const sector = value === R ? (G - B) / range : value === G ? 2 + (B - R) / range : 4 + (R - G) / range;
	// Roblox gives pure red the hue 1.
	return $tuple(toFloat(sector <= 0 ? sector / 6 + 1 : sector / 6), toFloat(range / value), value);
}

const make: (fields: Partial<Color3>) => Color3 = defineValue<Color3>("Color3", {
	methods: {
		Lerp: takes("Color3 number", (a: Color3, b: Color3, alpha: number) =>
			fromVector(vec(math.lerp(a.R, b.R, alpha), math.lerp(a.G, b.G, alpha), math.lerp(a.B, b.B, alpha))),
		),
		ToHSV: toHSV,
		ToHex: toHex,
	},
	aliases: { r: "R", g: "G", b: "B", lerp: "Lerp" },
	text: ({ R, G, B }) => numbersToText([R, G, B], "%g"),
});

defineLibrary("Color3", {
	new: (r = 0, g = 0, b = 0) => fromVector(vec(r, g, b)),
	fromRGB: (r = 0, g = 0, b = 0) => fromVector(vec(r, g, b).div(255)),
	fromHSV: takes("number number number", fromHSV),
	fromHex: takes("string", fromHex),
	toHSV: takes("Color3", toHSV),
});
