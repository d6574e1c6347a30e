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

	"band.health": "health";
	"respawn.countdown": "seconds";
	"band.Blue": "score" | "limit";
	"band.Orange": "score" | "limit";
	"band.own": "score" | "limit";
	"band.best": "score" | "limit";
	"hint.pointer": never;
	"hint.lockedMouse": "key";
	"hint.tap": never;
	"hint.fireButton": never;
	"hint.gamepad": "fire";
	"hint.swapKeys": never;
	"hint.swapButtons": "forward" | "back";
	"hint.ladder": never;
	"feed.tag": "tagger" | "tagged";
	"feed.headShot": "tagger" | "tagged";
	"out.tagger": "name";
	"out.means": "blaster" | "health";
	"out.health": "health";
	"out.alone": never;
	"nameTag.Blue": "name";
	"nameTag.Orange": "name";
	"side.Blue": never;
	"side.Orange": never;
	"menu.openMouse": never;
	"menu.openTouch": never;
	"menu.openGamepad": never;
	"menu.scores": never;
	"menu.loadout": never;
	"menu.records": never;
	"menu.close": never;
	"goal.Teams": "blue" | "orange" | "limit";
	"goal.FreeForAll": "limit";
	"goal.Ladder": "limit";
	"column.team": never;
	"column.tags": never;
	"column.outs": never;
	"column.accuracy": never;
	"result.Blue": "high" | "low";
	"result.Orange": "high" | "low";
	"result.level": "high" | "low";
	"result.winner": "name";
	"result.draw": never;
	"result.next": "seconds";
	"loadout.advice": never;
	"loadout.ladder": never;
	"loadout.slot": "slot";
	"loadout.figures": "damage" | "rate" | "range";
	"toolTip.Blaster": never;
	"toolTip.Burst": never;
	"toolTip.Lance": never;
	"toolTip.Rapid": never;
	"toolTip.Scatter": never;
}

const texts = script.FindFirstChild("Texts") as LocalizationTable;
const keysBySource: ReadonlyMap<string, string> = new Map(texts.GetEntries().map(({ Key, Source }) => [Source, Key]));

/** A text of the match, in the player's language. */
export const translate = createTranslate<Texts>(texts);

/** A blaster's ToolTip is found by its English words, so one that has no row stays as its maker wrote it. */
export function translateToolTip(toolTip: string): string {
	const key = keysBySource.get(toolTip);
	return key !== undefined ? translate(key as "toolTip.Blaster") : toolTip;
}
