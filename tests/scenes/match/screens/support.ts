import type { Box, JoinOptions } from "../../../../tools/headless";
import { BASEPLATE } from "../../../../tools/staging/baseplate";
import { open } from "../../../support/games";
import { placeWithoutMatch, press } from "../../../support/match";

export const OWN_ID = 7;
/** The HUD has its natural size on this screen, and the records stand beside the menu's page. */
export const NATURAL = { width: 900, height: 498 };
export const SMALL = { width: 568, height: 320 };
const LIST = `local folder, items = game.ReplicatedStorage.MatchBoard[...], select(2, ...)
	folder:ClearAllChildren()
	for place, item in items do
		local holder = Instance.new("ObjectValue", folder)
		holder.Value, item.Order = workspace:FindFirstChild(item.Name), place - 1
		for name, value in item do holder:SetAttribute(name, value) end
	end`;

/** With no server for the match, a test decides all that a client is told. */
export const clientPlace = placeWithoutMatch("match-client", ({ ReplicatedStorage, Workspace }) => {
	Workspace.Baseplate = BASEPLATE;
	ReplicatedStorage.LaserBlaster.$attributes.View = "Classic";
});

/** Joins A to that place. Each call that tells A something waits until it shows. */
export async function screens(options: Partial<JoinOptions> = {}) {
	const game = await open(await clientPlace());
	const a = await game.join({ name: "A", userId: OWN_ID, screen: NATURAL, frameRate: 20, ...options });
	const serve = async (code: string, ...args: unknown[]) => {
		await game.server.run(code, ...args);
		await game.step(0.25);
	};
	const all = async (name: string) => (await a.scene()).widgets.filter(({ path }) => path.endsWith(`.${name}`));
	return {
		game,
		a,
		serve,
		all,
		one: async (name: string) => (await all(name))[0],
		texts: async (...names: string[]) => {
			const { widgets } = await a.scene();
			return names.flatMap((name) =>
				widgets.filter(({ path }) => path.endsWith(`.${name}`)).map(({ text }) => text!.value),
			);
		},
		press: async (...buttons: string[]) => {
			for (const button of buttons) await press(game, a, button);
		},
		setBoard: (changes: object) =>
			serve("for name, value in ... do game.ReplicatedStorage.MatchBoard:SetAttribute(name, value) end", changes),
		setRows: (rows: object[]) => serve(LIST, "Scores", rows),
		setOffers: (offers: object[]) => serve(LIST, "Offers", offers),
		send: (remote: string, message?: object) =>
			serve(
				"local name, message = ... game.ReplicatedStorage:FindFirstChild(name, true):FireAllClients(message)",
				remote,
				message,
			),
		respawnIn: (seconds?: number) =>
			serve(
				`local seconds = ... game.Players.A:SetAttribute("RespawnAt", seconds and workspace:GetServerTimeNow() + seconds)`,
				seconds,
			),
		spawn: () => serve("game.Players.A:LoadCharacterAsync()"),
	};
}

export function hueOf([red, , blue]: number[]) {
	if (blue > 1.5 * red) return "blue";
	if (red > 1.5 * blue) return "orange";
	return red === blue ? "white" : "pale";
}

export const isOutlined = ({ stroke }: { stroke?: { opacity: number } }) => (stroke?.opacity ?? 0) > 0;

/** Left, top, width and height, in whole pixels from the other's corner. */
export const within = (outer: Box, { x, y, width, height }: Box) =>
	[x - outer.x, y - outer.y, width, height].map((value) => Math.round(value) + 0);

/** The names of those that cover a later one, or stick out of the outer box. */
export function crowded(outer: Box, boxes: (Box & { path: string })[]) {
	const shared = (a: Box, b: Box) =>
		Math.max(Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x), 0) *
		Math.max(Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y), 0);
	return boxes
		.filter(
			(box, index) =>
				shared(box, outer) < shared(box, box) - 1 || boxes.slice(index + 1).some((other) => shared(box, other) > 1),
		)
		.map(({ path }) => path);
}
