import { LocalizationService, Players, RunService } from "@rbxts/services";
import { Source, source } from "@rbxts/vide";

const RETRY_SECONDS = 30;

let chosen: Source<string> | undefined;

/** The local player's language, such as "pt-br". A server has none. Inside Vide, reading it follows a change. */
export function currentLocale(): string | undefined {
	if (!RunService.IsClient()) return undefined;
	if (!chosen) {
		chosen = source(Players.LocalPlayer.LocaleId);
		task.defer(followMenu, chosen);
	}
	return chosen();
}

/** Only the player's Translator tells of a choice in Roblox's menu. Getting it waits for the web, and can fail. */
function followMenu(choose: (locale: string) => void): void {
	const [loaded, translator] = pcall(() => LocalizationService.GetTranslatorForPlayerAsync(Players.LocalPlayer));
	if (!loaded) {
		task.delay(RETRY_SECONDS, followMenu, choose);
		return;
	}
	translator.GetPropertyChangedSignal("LocaleId").Connect(() => choose(translator.LocaleId));
	choose(translator.LocaleId);
}
