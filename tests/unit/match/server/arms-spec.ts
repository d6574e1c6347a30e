import { Server } from "../../../../src/blaster";
import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import { Armory } from "../../../../src/match/server/arms/armory";
import { Loadouts } from "../../../../src/match/server/arms/loadouts";
import type { Saves } from "../../../../src/match/server/saves/saves";
import { Rack } from "../../../../src/match/server/setup/rack";
import { findNetwork } from "../../../../src/match/shared/network";
import { colorOf, textColorOf } from "../../../../src/match/shared/sides";
import { expect, test } from "../../support/spec";
import { v } from "../../support/world";
import { humanoidOf, stage, tickAt } from "./support";

function arms(cleanup: Cleanup) {
	const world = stage(cleanup);
	const saves = { stored: ["Burst", "Scatter"] };
	const data = { getLoadout: () => saves.stored };
	const loadouts = new Loadouts(findNetwork(), world.roster, new Rack(), { dataOf: () => data } as unknown as Saves);
	return { ...world, saves, loadouts, armory: new Armory(world.rounds, loadouts) };
}

test("a player is granted a new choice half a second after the last, from whatever the rack has", (cleanup) => {
	const { human, saves, loadouts } = arms(cleanup);
	const [player, rack] = [human("P").player!, new Rack().read()];
	const slotsAt = (now: number, tools = rack) => {
		loadouts.step(tickAt(now, {}, tools));
		return `${player.GetAttribute("LoadoutSlot2")} ${player.GetAttribute("LoadoutSlot3")}`;
	};
	slotsAt(10);
	saves.stored = ["Rapid", "Burst"];
	expect([slotsAt(10.4), slotsAt(10.5)]).toEqual(["Burst Scatter", "Rapid Burst"]);
	expect([slotsAt(10.9, [rack[0], rack[3]]), slotsAt(10.9, [rack[0]])]).toEqual(["Burst Scatter", "Burst nil"]);
	// The offers follow the rack once a second.
	const { offers } = findNetwork();
	expect(offers.read().size()).toBe(4);
	slotsAt(11, []);
	expect(offers.read()).toEqual([]);
});

test("only the living whose characters have loaded are armed, and a bot keeps what it drew", (cleanup) => {
	const { bot, armory } = arms(cleanup);
	const bots = [0, 9, 18].map((x) => bot("X", "Blue", v(x, 3, 0)));
	bots[1].isLoadingCharacter = true;
	humanoidOf(bots[2].character).Health = 0;
	const held = () => bots.mapFiltered(({ character }) => character!.FindFirstChildOfClass("Tool"));
	armory.step(tickAt(0));
	const [drawn] = held();
	for (const now of $range(1, 9)) armory.step(tickAt(now));
	expect(held()).toEqual([drawn]);
});

test("a character is painted after each change alone, with one glow that walls hide, and keeps its visor", (cleanup) => {
	const { bot, armory } = arms(cleanup);
	const me = bot("Me", undefined, v(0, 3, 0));
	const character = me.character as Model & Record<"Head" | "Visor" | "Blaster", Part> & { TeamGlow: Highlight };
	const visor = character.Visor.Color;
	const dress = () => armory.step(tickAt(0, {}, []));
	dress();
	const [glow, ownBeam] = [character.TeamGlow, Server.getStockBlaster().GetAttribute("BeamColor")];
	expect([character.Head.Color, character.Blaster.GetAttribute("BeamColor")]).toEqual([colorOf(undefined), ownBeam]);
	character.Head.Color = new Color3();
	dress();
	expect(character.Head.Color).toBe(new Color3());
	me.assignSide("Orange");
	dress();
	expect([character.Visor.Color, glow.FillColor, glow.OutlineColor]).toEqual([
		visor,
		colorOf("Orange"),
		textColorOf("Orange"),
	]);
	expect([glow.DepthMode.Name, glow.FillTransparency]).toEqual(["Occluded", 0.6]);
});
