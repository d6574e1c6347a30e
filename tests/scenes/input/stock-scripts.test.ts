import { beforeAll, expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { buildBaseplate } from "../../../tools/staging/baseplate";
import { addPlayer } from "../../../tools/staging/stage";
import { open } from "../../support/games";
import { STOCK_SCENES, type StockScene } from "../../support/stock-scenes";

/** What Roblox's PlayerModule 0.654 gave in the headless engine. With PLAYER_MODULE set, this file measures it again. */
const MEASURED: Record<keyof typeof STOCK_SCENES, unknown[]> = {
	"the view at spawn": [0, -15, 12.5, 4.5],
	"the view at spawn, R6, upright phone": [0, -15, 12.5, 4.5],
	"a respawn puts the camera behind the body again": [0, -15, 12.5],
	"touch follows a strafing body": [150.45],
	"unless the server chooses Classic": [0],
	"or the camera's type is Track": [0],
	"Follow waits two seconds after a drag": [20, 89.54],
	"Follow undoes a script's turn, and keeps its tilt": [0, -30, 12.5],
	"Classic keeps a script's turn, up to 80 degrees": [40, -80, 12.5],
	"one finger turns": [40, -29.69, 12.5],
	"two fingers zoom, in and out": [0, -15, 20.49, 6.67],
	"a finger that an action or a button sank is not the camera's": [25, -15, 12.5],
	"which touches arrive as processed: the stick's, a still one there, a second one there, the jump button's": [
		"free sunk sunk free free free free free sunk sunk",
		10,
	],
	"the wheel zooms, down to first person and out again": [19.75, 12.5, 7.67, 4.44, 2.3, 0.5, 0.5, 1.75],
	"zoom eases": [0, -15, 18.49],
	"the right button locks the mouse in the next frame, and then turns": [
		0,
		"LockCurrentPosition",
		30,
		-22.7,
		12.5,
		950,
		"Default",
	],
	"shift lock": ["LockCenter", 30, 30, 1.75, "Default"],
	"first person, which outlasts LockFirstPerson until the least zoom rises": [
		0.5,
		"LockCenter",
		1,
		0.5,
		"LockCenter",
		1,
		8,
		"Default",
		0,
	],
	"a script's own mouse lock is kept, and given back after the right button": [
		40,
		40,
		"LockCurrentPosition",
		"LockCenter",
	],
	"CameraOffset moves the focus": [1, 6.5, 0],
	"a Scriptable camera is left alone": [16, 0, 0, 0, 0],
	"a wall behind": [5.58],
	"a thin wall behind": [5.58],
	"a wall at a slant": [6.62],
	"a wall close behind": [1.54],
	"a low ceiling": [2.42],
	"the floor, when looking up": [6.51],
	"a glass wall": [12.5],
	"a thin pole": [12.5],
	"the camera eases out when the wall goes": [9.47],
	"the dynamic stick on a phone": [0, 4, 8, 16, 16, 0, 0],
	"the dynamic stick on a tablet": [0, 4, 8, 16, 0, 0],
	"the classic stick": [0, 3.97, 8.78, 16, 16, 0, 0],
	"a gamepad's left stick": [0, 0, 8, 0, 9.6, -12.8, 11.31, -11.31],
	"a gamepad's right stick, and a press of it": [0, -15, 13.45, -15, 73.45, -29.74, 73.45, -29.74, 0.5, 20, 10],
	"keys walk and turn": [11.31, -11.31, -30],
	"the jump button jumps while it is held": [9.67],
	"the thumbstick's frame, which a key hides": [-100, 111, 394, 323, "true", "false"],
};

const PLACE = fromRoot("build/staging/stock-scripts.rbxlx");
beforeAll(() => buildBaseplate(PLACE, {}).then(() => undefined));

test.each(Object.entries<StockScene>(STOCK_SCENES))("%s", async (name, { join, play }) => {
	const game = await open(PLACE, { signals: "Deferred" });
	const a = await addPlayer(game, { name: "A", at: [0, 3, 0], ...join });
	await game.step(0.3);
	expect(await play(game, a)).toEqual(
		MEASURED[name].map((value) => (typeof value === "number" ? expect.closeTo(value, 1) : value)),
	);
});
