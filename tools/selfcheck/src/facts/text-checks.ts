import type { Check } from "../common/checks";

const ENDLESS = new Vector2(100_000, 100_000);

function greet(locale: string, name: string): string {
	const texts = script.Parent!.WaitForChild("Texts") as LocalizationTable;
	return texts.GetTranslator(locale).FormatByKey("greeting", { name });
}

export const TEXT_CHECKS: Check[] = [
	["texts: a table that Rojo built gives its source text by key", () => greet("en-us", "A") === "Hello A"],
	[
		"texts: it gives a language's text, and leaves a parameter's value alone",
		() => greet("es", "{name}%1") === "Hola {name}%1",
	],
	[
		"texts: GetTextSize makes two lines twice as high as one",
		() => {
			const heightOf = (text: string): number =>
				game.GetService("TextService").GetTextSize(text, 12, Enum.Font.BuilderSansBold, ENDLESS).Y;
			return math.round(heightOf("A\nA") / heightOf("A")) === 2;
		},
	],
];
