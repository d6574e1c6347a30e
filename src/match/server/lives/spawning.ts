import { ServerStorage, Workspace } from "@rbxts/services";
import { Server } from "../../../blaster";
import { FACING_ATTRIBUTE, RESPAWN_ATTRIBUTE } from "../../shared/board";
import { rack } from "../arms/rack";
import { createBrain } from "../bots/brain";
import { Competitor, livingCharacter, rootFrameOf, sideOf, teamOf } from "../roster";
import { publishStandings } from "../scores/standings";
import type { MatchSettings } from "../settings";
import { joinCharacterGroup } from "./collisions";
import { protect, stepOutfit } from "./outfit";
import { chooseSpot } from "./spots";

/** A character that some other script has spawned joins in like any other. */
export function adoptCharacter(competitor: Competitor, settings: MatchSettings): void {
	const character = competitor.player?.Character;
	if (competitor.loading || character === competitor.character || !character?.IsDescendantOf(Workspace)) return;
	if (!character.FindFirstChildOfClass("Humanoid")?.RootPart) return;
	competitor.respawnAt = undefined;
	enter(competitor, character, settings);
}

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
	// A life that is cut short by a new round or a change of side is nobody's tag.
	competitor.life = undefined;
	if (competitor.player) task.spawn(spawnPlayer, competitor, competitor.player, settings);
	else spawnBot(competitor, settings);
}

function spawnPlayer(competitor: Competitor, player: Player, settings: MatchSettings): void {
	const pad = chooseSpot(competitor, Workspace.GetServerTimeNow())?.pad;
	player.RespawnLocation = pad?.IsA("SpawnLocation") ? pad : undefined;
	competitor.loading = true;
	const [loaded, problem] = pcall(() => player.LoadCharacterAsync());
	competitor.loading = false;
	if (!player.Parent) return;
	if (!loaded) return warn(`[LaserTag] ${player.Name} could not be spawned, and will be tried again: ${problem}`);
	if (player.Character) enter(competitor, player.Character, settings);
}

function spawnBot(competitor: Competitor, settings: MatchSettings): void {
	competitor.character?.Destroy();
	const character = ServerStorage.FindFirstChild("Bot")?.Clone();
	assert(character?.IsA("Model"), "[LaserTag] ServerStorage needs a Model named Bot, or FillWithBotsTo set to 0.");
	character.Name = competitor.name;
	Server.setNpcTeam(character, teamOf(sideOf(competitor)));
	joinCharacterGroup(character);
	character.Parent = Workspace;
	enter(competitor, character, settings);
	competitor.brain = createBrain();
}

function enter(competitor: Competitor, character: Model, settings: MatchSettings): void {
	if (!character.FindFirstChildOfClass("Humanoid")) return;
	const now = Workspace.GetServerTimeNow();
	competitor.formerCharacter = competitor.character;
	competitor.character = character;
	competitor.player?.SetAttribute(RESPAWN_ATTRIBUTE, undefined);
	const spot = chooseSpot(competitor, now);
	if (spot) {
		character.PivotTo(spot.frame.mul(rootFrameOf(character).ToObjectSpace(character.GetPivot())));
		character.SetAttribute(FACING_ATTRIBUTE, spot.frame.LookVector);
	}
	competitor.life = {};
	competitor.kit = { items: [] };
	stepOutfit(competitor, rack(), now);
	protect(character, settings.ProtectionSeconds);
	publishStandings();
}
