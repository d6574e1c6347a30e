import type { Locale } from "./locale";
import { createTranslate, Translate } from "./translate";

const TABLE = script.WaitForChild("Texts");

/** The keys of Texts.csv, each with its parameters. */
export interface Texts {
	"fire.button": never;
	"zoom.button": never;
	"ammo.count": "rounds" | "capacity";
	"reload.busy": never;
	"reload.key": "key";
	"reload.tap": never;
	"aim.blocked": never;
	"hit.body": "damage";
	"hit.head": "damage";
	"hit.tag": "damage";
	"hit.shielded": never;
	"mouse.free": "key";
	"mouse.lock": "key";
	"settings.title": never;
	"settings.done": never;
	"settings.view": never;
	"settings.sensitivity": never;
	"settings.times": "factor";
	"settings.touch": never;
	"settings.assist": never;
	"settings.autoFire": never;
	"settings.on": never;
	"settings.off": never;
	"settings.notHere": never;
	"touch.Point": never;
	"touch.Button": never;
	"view.Classic": never;
	"view.Shoulder": never;
	"view.FirstPerson": never;
}

/** Gives a function that writes a text of the blaster's HUD. */
export function createHudTranslate(locale: Locale): Translate<Texts> {
	return createTranslate(TABLE, locale);
}
