import { ServerStorage, Workspace } from "@rbxts/services";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { Competitor } from "../../../../src/match/server/roster/competitor";
import { Roster } from "../../../../src/match/server/roster/roster";
import { Rounds } from "../../../../src/match/server/round/rounds";
import { Rack } from "../../../../src/match/server/setup/rack";
import { MatchSettings, readMatchSettings } from "../../../../src/match/server/setup/settings";
import type { Tick } from "../../../../src/match/server/setup/tick";
import type { Side } from "../../../../src/match/shared/sides";
import { solid, v } from "../../support/world";

/** A roster and its rounds, with words for filling the world. All of it lasts for one test. */
export function stage(cleanup: Cleanup) {
	const roster = new Roster();
	const body = (at: Vector3) => {
		const model = cleanup.add(ServerStorage.FindFirstChild("Bot")!.Clone() as Model);
		model.PrimaryPart!.Anchored = true;
		model.PivotTo(new CFrame(at));
		model.Parent = Workspace;
		return model;
	};
	const bot = (name: string, side?: Side, at?: Vector3, player?: Player) => {
		const competitor = new Competitor(name, player);
		competitor.assignSide(side);
		[competitor.character, competitor.life, competitor.respawnAt] = [at && body(at), {}, undefined];
		roster.add(competitor);
		return competitor;
	};
	const human = (name: string, side?: Side, at?: Vector3) => bot(name, side, at, standInPlayer(name));
	const marker = (tag: string, at: Vector3, size = v(2, 1, 2)) => {
		const part = solid(cleanup, at, size);
		part.CanCollide = false;
		part.AddTag(tag);
		return part;
	};
	return { roster, rounds: new Rounds(roster), body, bot, human, marker };
}

/** A spec's server has no players, and no script can make one. */
export function standInPlayer(name: string) {
	const attributes = new Map<string, AttributeValue | undefined>();
	const player: Partial<Player> = {
		Name: name,
		DisplayName: name,
		GetAttribute(key) {
			return attributes.get(key);
		},
		SetAttribute(key, value) {
			attributes.set(key, value as AttributeValue);
		},
	};
	return player as Player;
}

export function tickAt(now: number, settings: Partial<MatchSettings> = {}, rack = new Rack().read()): Tick {
	return { now, settings: { ...readMatchSettings(), ...settings }, rack };
}

export const humanoidOf = (character?: Model) => character!.FindFirstChildOfClass("Humanoid")!;

export const times = <T extends defined>(count: number, make: (index: number) => T) =>
	new Array<number>(count, 0).map((_, index) => make(index));
