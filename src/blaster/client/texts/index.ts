import { createTranslate } from "./translate";

/** The keys of Texts.csv, each with its parameters. */
interface Texts {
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

/** A text of the blaster's HUD, in the player's language. */
export const translate = createTranslate<Texts>(script.WaitForChild("Texts"));
