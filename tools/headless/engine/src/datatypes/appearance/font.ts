import { takes } from "../arguments";
import { defineLibrary, defineValue } from "../define";
import { fail } from "../kinds";

/** The items of Enum.Font whose family has another name, once their weight or style is taken off. */
const FAMILIES: Record<string, string | undefined> = {
	Antique: "RomanAntique",
	Arcade: "PressStart2P",
	Bodoni: "AccanthisADFStd",
	Cartoon: "ComicNeueAngular",
	Code: "Inconsolata",
	Fantasy: "Balthazar",
	Garamond: "Guru",
	Gotham: "GothamSSm",
	Highway: "HighwayGothic",
	Legacy: "LegacyArial",
	SciFi: "Zekton",
	SourceSans: "SourceSansPro",
};

const VARIANTS: [suffix: string, weight: Enum.FontWeight, style?: Enum.FontStyle][] = [
	["ExtraBold", Enum.FontWeight.ExtraBold],
	["Semibold", Enum.FontWeight.SemiBold],
	["Bold", Enum.FontWeight.Bold],
	["Black", Enum.FontWeight.Heavy],
	["Medium", Enum.FontWeight.Medium],
	["Light", Enum.FontWeight.Light],
	["Italic", Enum.FontWeight.Regular, Enum.FontStyle.Italic],
];

const make = defineValue<Font>("Font", {
	getters: { Bold: (font) => font.Weight.Value >= Enum.FontWeight.SemiBold.Value },
	text: (font) => `Font { Family = ${font.Family}, Weight = ${font.Weight.Name}, Style = ${font.Style.Name} }`,
});

function create(family: string, weight?: Enum.FontWeight, style?: Enum.FontStyle): Font {
	return make({ Family: family, Weight: weight ?? Enum.FontWeight.Regular, Style: style ?? Enum.FontStyle.Normal });
}

function fromName(name: string, weight?: Enum.FontWeight, style?: Enum.FontStyle): Font {
	if (name.match("^[%w_-]+$")[0] === undefined) fail(`Font.fromName: "${name}" is not the name of a family`);
	return create(`rbxasset://fonts/families/${name}.json`, weight, style);
}

function fromEnum({ Name: name }: Enum.Font): Font {
	if (name === "Unknown") fail("Font.fromEnum does not take Enum.Font.Unknown");
	const variant = VARIANTS.find(([suffix]) => name.sub(-suffix.size()) === suffix);
	const base = variant ? name.sub(1, -variant[0].size() - 1) : name;
	return fromName(FAMILIES[base] ?? base, variant?.[1], variant?.[2]);
}

const LOOK = "Enum.FontWeight? Enum.FontStyle?";
defineLibrary("Font", {
	new: takes(`string ${LOOK}`, create),
	fromName: takes(`string ${LOOK}`, fromName),
	fromId: takes(`number ${LOOK}`, (id: number, weight?: Enum.FontWeight, style?: Enum.FontStyle) =>
		create(`rbxassetid://${id}`, weight, style),
	),
	fromEnum: takes("Enum.Font", fromEnum),
});
