import { load } from "../common/modules";
import { storage } from "../common/services";
import { create } from "../screen/widgets";

const VIDE = "LaserBlaster/node_modules/@rbxts/vide/src";

/** One of Vide's: it gives its value, or takes a new one. */
export type Source<T> = (value?: T) => T;
type Translate = (key: string, parameters?: object) => string;

interface Vide {
	readonly source: <T>(value?: T) => Source<T>;
	readonly batch: (changes: () => unknown) => void;
	readonly derive: <T>(compute: () => T) => () => T;
	readonly effect: (work: () => void) => void;
	readonly mount: (component: () => unknown, target?: Instance) => () => void;
}

/**
 * A second copy of the game's modules, on this client alone. It has its own state, so its HUD can be made to show
 * anything. A module takes its imports as it loads, so an export that is replaced before then reaches all who use it.
 */
export class GameCopy {
	readonly root = create("Folder", storage, { Name: "SelfCheckCopy" });
	readonly vide: Vide;
	readonly locale: Source<string>;
	/** The key of each text that has been written. */
	readonly keys = new Map<string, Set<string>>();

	constructor() {
		for (const name of ["LaserBlaster", "Match"]) {
			const copy = storage.FindFirstChild(name)!.Clone();
			for (const member of copy.GetDescendants()) if (member.IsA("BaseScript") || member.IsA("Tool")) member.Destroy();
			copy.Parent = this.root;
		}
		this.vide = this.load(VIDE);
		this.locale = this.vide.source(this.languages()[0]);
		this.replace<(texts: Instance, locale: () => string) => Translate>(
			"LaserBlaster/client/texts/translate",
			"createTranslate",
			(real) => (texts) => {
				const translate = real(texts, () => this.locale());
				return (key, parameters) => {
					const text = translate(key, parameters);
					this.keys.set(text, (this.keys.get(text) ?? new Set<string>()).add(key));
					return text;
				};
			},
		);
	}

	load<Exports>(path: string): Exports {
		return load(this.root, path);
	}

	replace<T>(path: string, name: string, wrap: (real: T) => T): void {
		const exported = this.load<Record<string, T | undefined>>(path);
		exported[name] = wrap(exported[name] ?? error(`${path} has no ${name}`));
	}

	/** The rows of every Texts.csv. */
	entries(): LocalizationEntry[] {
		const entries = new Array<LocalizationEntry>();
		for (const texts of this.tables()) for (const entry of texts.GetEntries()) entries.push(entry);
		return entries;
	}

	/** That of the source texts first, and then each column. */
	languages(): string[] {
		const columns = new Set<string>();
		for (const { Values } of this.entries()) for (const [language] of Values) columns.add(language);
		const { SourceLocaleId } = this.tables()[0];
		return [SourceLocaleId, ...[...columns].filter((language) => language !== SourceLocaleId).sort()];
	}

	private tables(): LocalizationTable[] {
		return this.root.GetDescendants().filter((member): member is LocalizationTable => member.IsA("LocalizationTable"));
	}
}
