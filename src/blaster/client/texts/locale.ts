import { LocalizationService, Players, RunService } from "@rbxts/services";
import { Source, source } from "@rbxts/vide";

const RETRY_SECONDS = 30;

/** Gives the local player's language, such as "pt-br". A server has none. Inside Vide, reading it follows a change. */
export type Locale = () => string | undefined;

/** Asks Roblox for nothing until it is first read. */
export function createLocale(
	loadTranslator = () => LocalizationService.GetTranslatorForPlayerAsync(Players.LocalPlayer),
): Locale {
	let chosen: Source<string> | undefined;
	return () => {
		if (!chosen && RunService.IsClient()) {
			chosen = source(Players.LocalPlayer.LocaleId);
			task.defer(followMenu, loadTranslator, chosen);
		}
		return chosen?.();
	};
}

/** Only the player's Translator tells of a choice in Roblox's menu. Getting it waits for the web, and can fail. */
function followMenu(loadTranslator: () => Translator, choose: (locale: string) => void): void {
	const [loaded, translator] = pcall(loadTranslator);
	if (!loaded) {
		task.delay(RETRY_SECONDS, followMenu, loadTranslator, choose);
		return;
	}
	translator.GetPropertyChangedSignal("LocaleId").Connect(() => choose(translator.LocaleId));
	choose(translator.LocaleId);
}
