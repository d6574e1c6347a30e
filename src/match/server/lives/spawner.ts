import { ServerStorage, Workspace } from "@rbxts/services";
import { Server } from "../../../blaster";
import { FACING_ATTRIBUTE, RESPAWN_ATTRIBUTE } from "../../shared/attributes";
import type { Armory } from "../arms/armory";
import { Competitor, rootFrameOf, teamOf } from "../roster/competitor";
import type { Roster } from "../roster/roster";
import type { Rounds } from "../round/rounds";
import type { Tick } from "../setup/tick";
import { joinCharacterGroup } from "./collisions";
import { protect } from "./protection";
import { SpawnSpots } from "./spots";

/** Gives each competitor a character: on joining, at the start of each round, and after being out. */
export class Spawner {
	private readonly roster: Roster;
	private readonly spots: SpawnSpots;

	constructor(
		{ roster, started }: Rounds,
		private readonly armory: Pick<Armory, "equip">,
	) {
		this.roster = roster;
		this.spots = new SpawnSpots(roster);
		started.subscribe((now) => roster.competitors.forEach((competitor) => (competitor.respawnAt = now)));
	}

	/** A character that some other script has spawned joins in like any other. */
	adoptCharacters(tick: Tick): void {
		for (const competitor of this.roster.competitors) {
			const character = competitor.player?.Character;
			if (!character || character === competitor.character || competitor.isLoadingCharacter) continue;
			if (!character.IsDescendantOf(Workspace) || !character.FindFirstChildOfClass("Humanoid")?.RootPart) continue;
			competitor.respawnAt = undefined;
			this.beginLife(competitor, character, tick);
		}
	}

	/** Starts the countdown of each competitor who is out, and spawns those whose time has come. */
	step(tick: Tick): void {
		const { now, settings } = tick;
		for (const competitor of this.roster.competitors) {
			if (competitor.isLoadingCharacter || now < (competitor.loadDeadline ?? 0)) continue;
			if (competitor.respawnAt === undefined) {
				if (competitor.livingCharacter()) continue;
				competitor.respawnAt = now + settings.RespawnSeconds;
				competitor.player?.SetAttribute(RESPAWN_ATTRIBUTE, competitor.respawnAt);
			}
			if (now < competitor.respawnAt) continue;
			competitor.respawnAt = undefined;
			// A life that is cut short by a new round or a change of side is nobody's tag.
			competitor.life = undefined;
			const { player } = competitor;
			if (player) task.spawn(() => this.spawnPlayer(competitor, player, tick));
			else this.spawnBot(competitor, tick);
		}
	}

	private spawnPlayer(competitor: Competitor, player: Player, tick: Tick): void {
		const pad = this.spots.choose(competitor, tick.now)?.pad;
		player.RespawnLocation = pad?.IsA("SpawnLocation") ? pad : undefined;
		competitor.isLoadingCharacter = true;
		const [loaded, problem] = pcall(() => player.LoadCharacterAsync());
		competitor.isLoadingCharacter = false;
		if (!this.roster.find(player)) return;
		if (!loaded) return warn(`[LaserTag] ${player.Name} could not be spawned, and will be tried again: ${problem}`);
		if (player.Character) this.beginLife(competitor, player.Character, { ...tick, now: Workspace.GetServerTimeNow() });
	}

	private spawnBot(competitor: Competitor, tick: Tick): void {
		competitor.character?.Destroy();
		const character = ServerStorage.FindFirstChild("Bot")?.Clone();
		assert(character?.IsA("Model"), "[LaserTag] ServerStorage needs a Model named Bot, or FillWithBotsTo set to 0.");
		character.Name = competitor.name;
		Server.setNpcTeam(character, teamOf(competitor.side()));
		joinCharacterGroup(character);
		character.Parent = Workspace;
		this.beginLife(competitor, character, tick);
	}

	private beginLife(competitor: Competitor, character: Model, tick: Tick): void {
		if (!character.FindFirstChildOfClass("Humanoid")) return;
		competitor.formerCharacter = competitor.character;
		competitor.character = character;
		competitor.life = {};
		competitor.player?.SetAttribute(RESPAWN_ATTRIBUTE, undefined);
		const spot = this.spots.choose(competitor, tick.now);
		if (spot) {
			character.PivotTo(spot.frame.mul(rootFrameOf(character).ToObjectSpace(character.GetPivot())));
			character.SetAttribute(FACING_ATTRIBUTE, spot.frame.LookVector);
		}
		this.armory.equip(competitor, tick);
		protect(character, tick.settings.ProtectionSeconds);
		this.roster.spawned.emit(competitor);
	}
}
