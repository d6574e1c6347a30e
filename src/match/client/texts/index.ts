import { createTranslate } from "../../../blaster";

/** The keys of Texts.csv, each with its parameters. */
interface Texts {
	"records.weekly": never;
	"records.allTime": never;
	"records.you": never;
	"records.weeklyTitle": never;
	"records.allTimeTitle": never;
	"records.ranksBy": never;
	"records.ownScore": "count";
	"records.loading": never;
	"records.unavailable": never;
	"records.empty": never;
	"records.unnamed": "id";
	"records.lifetime": never;
	"records.thisVisit": never;
	"records.tags": never;
	"records.botTags": never;
	"records.outs": never;
	"records.wins": never;
	"records.accuracy": never;
	"records.percent": "share";
	"records.notSaving": never;
	"records.title": never;

	"band.health": "health";
	"respawn.countdown": "seconds";
}

/** A text of the match, in the player's language. */
export const translate = createTranslate<Texts>(script.WaitForChild("Texts"));
