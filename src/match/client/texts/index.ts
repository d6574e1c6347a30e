import { createTranslate } from "../../../blaster";

/** The keys of Texts.csv, each with its parameters. */
interface Texts {
	"records.title": never;

	"band.health": "health";
	"respawn.countdown": "seconds";
}

/** A text of the match, in the player's language. */
export const translate = createTranslate<Texts>(script.WaitForChild("Texts"));
