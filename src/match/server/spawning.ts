import { ServerStorage, Workspace } from "@rbxts/services";
import { Server } from "../../blaster";
import { FACING_ATTRIBUTE, RESPAWN_ATTRIBUTE } from "../shared/board";
import { spawnPads } from "./arena";
import { createBrain } from "./bots/brain";
import { outfit } from "./outfit";
import { Competitor, livingCharacter, livingRivalsOf, rootFrameOf, teamOf } from "./roster";
import type { MatchSettings } from "./settings";

/** A little over a stock root's height, so that nobody starts in the floor. */
const DROP_STUDS = 3.5;
/** Past this distance from the nearest enemy, one spawn is as good as another. */
const SAFE_STUDS = 70;

const random = new Random();

/** Starts the countdown of a competitor who is out, and spawns one whose time has come. */
export function stepSpawning(competitor: Competitor, settings: MatchSettings, now: number): void {
	if (competitor.loading || now < (competitor.awaitedUntil ?? 0)) return;
	if (competitor.respawnAt === undefined) {
		if (livingCharacter(competitor)) return;
		competitor.respawnAt = now + settings.RespawnSeconds;
		competitor.player?.SetAttribute(RESPAWN_ATTRIBUTE, competitor.respawnAt);
	}
	if (now < competitor.respawnAt) return;
	competitor.respawnAt = undefined;
	if (competitor.player) task.spawn(spawnPlayer, competitor, competitor.player, settings);
	else spawnBot(competitor, settings);
}

function spawnPlayer(competitor: Competitor, player: Player, settings: MatchSettings): void {
	const pad = choosePad(competitor);
	player.RespawnLocation = pad?.IsA("SpawnLocation") ? pad : undefined;
	competitor.loading = true;
	const [loaded, problem] = pcall(() => player.LoadCharacterAsync());
	competitor.loading = false;
	if (!player.Parent) return;
	if (!loaded) return warn(`[LaserTag] ${player.Name} could not be spawned, and will be tried again: ${problem}`);
	player.SetAttribute(RESPAWN_ATTRIBUTE, undefined);
	if (player.Character) enter(competitor, player.Character, pad, settings);
}

function spawnBot(competitor: Competitor, settings: MatchSettings): void {
	competitor.character?.Destroy();
	const character = ServerStorage.FindFirstChild("Bot")?.Clone();
	assert(character?.IsA("Model"), "[LaserTag] ServerStorage needs a Model named Bot, or FillWithBotsTo set to 0.");
	character.Name = competitor.name;
	Server.setNpcTeam(character, teamOf(competitor.side));
	character.Parent = Workspace;
	enter(competitor, character, choosePad(competitor), settings);
	// Otherwise the nearest player's client would simulate the bot, and could move it.
	character.PrimaryPart?.SetNetworkOwner(undefined);
	competitor.brain = createBrain();
}

function enter(competitor: Competitor, character: Model, pad: BasePart | undefined, settings: MatchSettings): void {
	const humanoid = character.FindFirstChildOfClass("Humanoid");
	if (!humanoid) return;
	competitor.formerCharacter = competitor.character;
	competitor.character = character;
	if (pad) {
		const onPad = pad.Size.mul(new Vector3(random.NextNumber(-0.35, 0.35), 0.5, random.NextNumber(-0.35, 0.35)));
		const rootFrame = pad.CFrame.mul(new CFrame(onPad.add(new Vector3(0, DROP_STUDS, 0))));
		character.PivotTo(rootFrame.mul(rootFrameOf(character).ToObjectSpace(character.GetPivot())));
		character.SetAttribute(FACING_ATTRIBUTE, pad.CFrame.LookVector);
	}
	outfit(competitor, character, humanoid, settings.ProtectionSeconds);
}

function choosePad(competitor: Competitor): BasePart | undefined {
	const enemies = livingRivalsOf(competitor).map((enemy) => enemy.GetPivot().Position);
	let best: BasePart | undefined;
	let bestSafety = -1;
	for (const pad of spawnPads(competitor.side)) {
		const distance = enemies.reduce((least, enemy) => math.min(least, enemy.sub(pad.Position).Magnitude), SAFE_STUDS);
		const safety = distance + random.NextNumber();
		if (safety > bestSafety) [best, bestSafety] = [pad, safety];
	}
	return best;
}
