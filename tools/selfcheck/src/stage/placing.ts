import { call, expectPresent } from "../calls";
import { gripOf, humanoidOf, LEVEL, rootOf } from "../common/anatomy";
import { blaster, STOCK_BLASTER } from "../common/blaster";
import { waitUntil } from "../common/waiting";
import { addProp } from "./props";

export const STANDING_STUDS = 3;
/** Far from the pad, where any other player stands, since characters push each other. */
export const PLAYER_AT = new Vector3(60, STANDING_STUDS + 0.5, -100);
/** To the player's right, so that they have to turn to it. */
export const BOT_AT = PLAYER_AT.add(new Vector3(20, 0, 0));

const LONGEST_ARRIVAL_SECONDS = 15;
const RETRY_SECONDS = 3;
/** A person who keeps walking is still found this near. */
const ARRIVAL_STUDS = 10;
/** So much that no shooting ends a check early. */
const BOT_HEALTH = 100_000;
/** Until its owner has heard of a move, the server's copy of a player may go back. It is late too. */
const SETTLE_SECONDS = 0.7;

/** Gives a player a new character, so that no part inherits another's tool, seat or injury, and stands it somewhere. */
export function enter(player: Player, at = PLAYER_AT): Model {
	expectPresent(player);
	player.LoadCharacterAsync();
	const character = player.Character ?? error(`${player.Name} got no character`, 0);
	awaitSeen(player, character);
	moveTo(player, at);
	return character;
}

export function moveTo(player: Player, at: Vector3): void {
	const hasArrived = (): boolean => {
		expectPresent(player);
		const character = player.Character!;
		rootOf(character).CFrame = new CFrame(at);
		return waitUntil(() => isSeen(player, character, at), RETRY_SECONDS);
	};
	// Roblox may yet put a new character on the pad, so the move is made until it lasts.
	if (!waitUntil(hasArrived, LONGEST_ARRIVAL_SECONDS)) error(`${player.Name} could not be moved`, 0);
	task.wait(SETTLE_SECONDS);
}

/** The match's own bot with a blaster, once the player's client has it. */
export function addBot(at: Vector3, player: Player): Model {
	const bot = game.GetService("ServerStorage").FindFirstChild("Bot")!.Clone() as Model;
	bot.PivotTo(new CFrame(at));
	addProp(bot);
	const humanoid = humanoidOf(bot);
	humanoid.MaxHealth = BOT_HEALTH;
	humanoid.Health = BOT_HEALTH;
	blaster().Server.giveBlaster(bot, STOCK_BLASTER);
	// A new weld hands a body back to the nearest player's client, so the grip has to come first.
	waitUntil(() => gripOf(bot), 1);
	rootOf(bot).SetNetworkOwner(undefined);
	awaitSeen(player, bot);
	return bot;
}

/** A remote can overtake an instance, so a client is asked until it has a body, and has it there. */
export function awaitSeen(viewer: Player, body: Model, at?: Vector3): void {
	if (!waitUntil(() => isSeen(viewer, body, at), LONGEST_ARRIVAL_SECONDS))
		error(`${viewer.Name} never saw ${body.Name}`, 0);
}

function isSeen(viewer: Player, body: Model, at?: Vector3): boolean {
	const position = call(viewer, "positionOf", body);
	return position !== undefined && (!at || position.sub(at).mul(LEVEL).Magnitude < ARRIVAL_STUDS);
}
