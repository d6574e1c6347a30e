import type { Scene } from "../../tools/headless";

/** Every visible text, on the screen or on a sign, that is cut short, leaves its box or has a word broken in two. */
export function unfitTexts({ widgets, signs }: Pick<Scene, "widgets" | "signs">) {
	return [...widgets, ...signs.flatMap((sign) => sign.widgets)]
		.filter(({ text }) => text && text.opacity > 0 && (!text.fits || text.splitsWord))
		.map(({ path, text }) => `${path} has no room for "${text!.value}"`);
}
