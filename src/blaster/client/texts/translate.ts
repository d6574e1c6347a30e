import type { Locale } from "./locale";

/** `Texts` lists a table's keys, each with the names of its parameters, or `never` if it has none. */
export type Translate<Texts> = <Key extends keyof Texts & string>(
	key: Key,
	...parameters: [Texts[Key]] extends [never] ? [] : [Record<Texts[Key] & string, string | number>]
) => string;

/** Falls back from a region to its language, then to the source text, and then to the key. */
export function createTranslate<Texts>(texts: Instance, currentLocale: Locale): Translate<Texts> {
	assert(typeIs(texts, "Instance") && texts.IsA("LocalizationTable"), "createTranslate needs a LocalizationTable");
	const translators = new Map<string, Translator>();
	const reported = new Set<string>();

	const format = (locale: string, key: string, values: object): string | undefined => {
		const [found, text] = pcall(() => {
			if (!translators.has(locale)) translators.set(locale, texts.GetTranslator(locale));
			return translators.get(locale)!.FormatByKey(key, values);
		});
		return found && text !== "" ? text : undefined;
	};

	return (key, ...[parameters]) => {
		const values = asWords(parameters ?? {});
		const original = format(texts.SourceLocaleId, key, values);
		const locale = currentLocale() ?? texts.SourceLocaleId;
		// Roblox does not say whether a Translator for "pt-br" looks under "pt", or falls back to the source text.
		for (const candidate of locale === texts.SourceLocaleId ? [] : [locale, locale.split("-")[0]]) {
			const translated = format(candidate, key, values);
			if (translated !== undefined && translated !== original) return translated;
		}
		if (original === undefined && !reported.has(key)) {
			reported.add(key);
			warn(`[LaserBlaster] ${texts.GetFullName()} has no text with the key ${key}, or its parameters differ.`);
		}
		return original ?? key;
	};
}

/** Numbers are passed as text, since Roblox does not say how it writes one that has no format specifier. */
function asWords(parameters: object): Map<string, string> {
	const words = new Map<string, string>();
	for (const [name, value] of pairs(parameters as Record<string, defined>)) words.set(name, tostring(value));
	return words;
}
