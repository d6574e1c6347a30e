import { createTranslate } from "./translate";

/** The keys of Texts.csv, each with its parameters. */
interface Texts {
	"fire.button": never;
	"reload.key": "key";
}

/** A text of the blaster's HUD, in the player's language. */
export const translate = createTranslate<Texts>(script.WaitForChild("Texts"));
