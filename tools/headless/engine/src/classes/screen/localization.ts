import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node, Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail, kindOf } from "../../datatypes/kinds";
import { sessionOf, uplinkOf } from "../../network/session";

const DEFAULT_LOCALE = "en-us";

/** A row of a table, as a file holds it. */
interface Entry {
	readonly key?: string;
	readonly source?: string;
	readonly context?: string;
	readonly example?: string;
	readonly values?: ReadonlyMap<string, string>;
}

/** The tables that a Translator searches, in order. */
const tablesOf = defineSlot((_: Node) => new Array<Node<LocalizationTable>>());
/** The Translators that follow the local player's choice of language. */
const followersOf = defineSlot((_: Peer) => new Array<Node<Translator>>());

/** The player picks another language in Roblox's menu. Only their Translator is documented to tell of it. */
export function chooseLocale(peer: Peer, locale: string): void {
	for (const translator of followersOf(peer)) translator.set("LocaleId", locale);
	peer.scheduler.flush();
}

export function localeOf(player: Node<Player> | undefined): string {
	const session = player && (uplinkOf(player.peer).session ?? sessionOf(player));
	return session?.options.locale ?? DEFAULT_LOCALE;
}

function createTranslator(peer: Peer, locale: string, candidates: readonly Node[]): Node<Translator> {
	const translator = peer.create("Translator");
	translator.set("LocaleId", locale);
	for (const node of candidates) if (node.isA("LocalizationTable")) tablesOf(translator).push(node);
	return translator;
}

/** There is no cloud table here, but the wait for it remains, and so does the chance that it fails. */
function loadTranslator(service: Node, locale: string): Node<Translator> {
	const { peer } = service;
	peer.scheduler.wait();
	if (uplinkOf(peer).session?.options.translatorLoads === false) fail("The cloud localization table did not load");
	return createTranslator(peer, locale, service.descendants());
}

function findFormat(translator: Node<Translator>, key: string): string | undefined {
	const locale = translator.api.LocaleId;
	const isExact = translator.peer.world.options.localeFallback === "None";
	for (const { api } of tablesOf(translator)) {
		const entry = nodeOf(api)
			.hidden<Entry[]>("Contents")
			.find((other) => other.key === key);
		const translated = entry?.values?.get(locale) ?? (isExact ? undefined : entry?.values?.get(locale.split("-")[0]));
		const format = translated ?? (!isExact || locale === api.SourceLocaleId ? entry?.source : undefined);
		if (format !== undefined) return format;
	}
}

function fill(format: string, args: unknown): string {
	return format.gsub("{([^{}]+)}", (parameter) => {
		const [name, specifier] = parameter.split(":") as [string, string?];
		const value = kindOf(args) === "table" ? (args as Map<unknown, unknown>).get(tonumber(name) ?? name) : undefined;
		if (value === undefined) fail(`FormatByKey has no value for the parameter ${name}`);
		if (specifier === undefined && typeIs(value, "string")) return value;
		if (specifier === "int" && typeIs(value, "number")) return "%d".format(math.round(value));
		// The reference does not say how a number with no specifier is written.
		return fail(`The parameter {${parameter}} with a ${kindOf(value)} is not simulated`);
	})[0];
}

defineClass<LocalizationTable>("LocalizationTable", {
	role: "creatable",
	properties: { SourceLocaleId: DEFAULT_LOCALE },
	hidden: { Contents: [] },
	methods: {
		GetEntries: (node) =>
			node.hidden<Entry[]>("Contents").map(({ key, source, context, example, values }) => ({
				Key: key ?? "",
				Source: source ?? "",
				Context: context ?? "",
				Example: example ?? "",
				Values: table.clone(values ?? new Map<string, string>()),
			})),
		GetTranslator: (node, locale: string) => {
			const lineage = new Array<Node>();
			for (let above: Node | undefined = node; above; above = above.parent) lineage.push(above);
			return createTranslator(node.peer, locale, lineage).api;
		},
	},
});

defineClass<Translator>("Translator", {
	readOnly: { LocaleId: DEFAULT_LOCALE },
	methods: {
		FormatByKey: (node, key: string, args: unknown) =>
			fill(findFormat(node, key) ?? fail(`Key "${key}" was not found for locale ${node.api.LocaleId}`), args),
	},
});

defineClass<LocalizationService>("LocalizationService", {
	role: "service",
	computed: {
		RobloxLocaleId: { get: ({ peer }) => localeOf(peer.localPlayer) },
		SystemLocaleId: { get: ({ peer }) => localeOf(peer.localPlayer) },
	},
	methods: {
		GetTranslatorForLocaleAsync: (node, locale: string) => loadTranslator(node, locale).api,
		GetTranslatorForPlayerAsync: (node, player: Player) => {
			const translator = loadTranslator(node, localeOf(nodeOf(player)));
			if (nodeOf(player) === node.peer.localPlayer) followersOf(node.peer).push(translator);
			return translator.api;
		},
	},
});
