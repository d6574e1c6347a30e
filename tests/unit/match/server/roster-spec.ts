import { Teams } from "@rbxts/services";
import { teamOf } from "../../../../src/match/server/roster/competitor";
import { addPlayer, assignSides, keepLineup } from "../../../../src/match/server/roster/lineup";
import type { Roster } from "../../../../src/match/server/roster/roster";
import { keepTeams } from "../../../../src/match/server/roster/teams";
import { FREE_FOR_ALL } from "../../../../src/match/shared/modes/free-for-all";
import { TEAMS } from "../../../../src/match/shared/modes/teams";
import { colorOf } from "../../../../src/match/shared/sides";
import { expect, test } from "../../support/spec";
import { create, v } from "../../support/world";
import { stage, standInPlayer } from "./support";

const sides = ({ competitors }: Roster) => competitors.map((one) => `${one.name}:${one.side() ?? "-"}`).join(" ");

test("a newcomer joins the side with fewer players, and then the one with fewer competitors", (cleanup) => {
	const { roster, bot } = stage(cleanup);
	for (const name of ["X", "Y"]) bot(name, "Blue");
	for (const name of ["P", "Q"]) addPlayer(roster, standInPlayer(name), TEAMS, "Blue", 0);
	expect(addPlayer(roster, standInPlayer("R"), FREE_FOR_ALL, "Blue", 0).player!.Neutral).toBe(true);
	expect(sides(roster)).toBe("X:Blue Y:Blue P:Orange Q:Blue R:-");
});

test("a new round drops the bots, moves the newest until even, and gives everyone a side or none", (cleanup) => {
	const { roster, bot, human } = stage(cleanup);
	for (const name of ["P", "Q", "R", "S"]) human(name, "Orange");
	// Until then, uneven sides stay as they are, as long as neither is empty.
	human("T", "Blue");
	keepLineup(roster, TEAMS, 0);
	expect(sides(roster)).toBe("P:Orange Q:Orange R:Orange S:Orange T:Blue");
	roster.remove(roster.competitors[4]);
	bot("X", "Blue");
	const dealt = [TEAMS, FREE_FOR_ALL, TEAMS].map((mode) => {
		assignSides(roster, mode);
		return sides(roster);
	});
	expect(dealt).toEqual(["P:Orange Q:Orange R:Blue S:Blue", "P:- Q:- R:- S:-", "P:Blue Q:Orange R:Blue S:Orange"]);
});

test("during a round, bots leave the fuller side, and a bot changes side sooner than a player", (cleanup) => {
	const { roster, bot, human } = stage(cleanup);
	const [moved, dropped, other] = [bot("X", "Blue"), bot("Y", "Blue", v(0, 3, 0)), bot("Z", "Orange")];
	const player = human("P", "Blue", v(9, 3, 0));
	keepLineup(roster, TEAMS, 3);
	expect([sides(roster), dropped.character!.Parent]).toEqual(["X:Blue Z:Orange P:Blue", undefined]);
	roster.remove(other);
	keepLineup(roster, TEAMS, 2);
	expect([sides(roster), moved.respawnAt]).toEqual(["X:Orange P:Blue", 0]);
	roster.remove(player);
	expect(player.livingCharacter()).toBe(player.character);
});

test("without teams, bots come by name and go newest first, and nobody is moved", (cleanup) => {
	const { roster, human } = stage(cleanup);
	for (const name of ["P", "Q"]) human(name, "Blue");
	for (const fillTo of [5, 4]) keepLineup(roster, FREE_FOR_ALL, fillTo);
	expect(sides(roster)).toBe("P:Blue Q:Blue Bot Ace:- Bot Bolt:-");
});

test("a player who is neutral or on a third team has no side, and is everybody's rival but their own", (cleanup) => {
	const { roster, human } = stage(cleanup);
	const [neutral, green] = [human("P", "Blue"), human("Q", "Blue")];
	neutral.player!.Neutral = true;
	green.player!.Team = create(cleanup, "Team", undefined, { Name: "Green" });
	expect([sides(roster), neutral.isRivalOf(green), neutral.isRivalOf(neutral)]).toEqual(["P:- Q:-", true, false]);
});

test("living rivals leave out teammates, those who are out, and those at NaN", (cleanup) => {
	const { roster, bot } = stage(cleanup);
	const [me, rival] = [bot("Me", "Blue", v(0, 3, 0)), bot("Rival", "Orange", v(9, 3, 0))];
	bot("Friend", "Blue", v(20, 3, 0));
	bot("Out", "Orange", v(30, 3, 0)).character!.FindFirstChildOfClass("Humanoid")!.Health = 0;
	// Only a cheating client can put a real part there.
	const humanoid = { Health: 100, RootPart: { CFrame: new CFrame(0 / 0, 3, 0) } };
	bot("Nowhere", "Orange").character = { Parent: Teams, FindFirstChildOfClass: () => humanoid } as unknown as Model;
	expect(roster.livingRivalsOf(me)).toEqual([rival.character!]);
});

test("the ranking is by tags, then by fewer outs, and then in order of joining", (cleanup) => {
	const { roster, bot } = stage(cleanup);
	const [often, early, late, best] = ["W", "X", "Y", "Z"].map((name) => bot(name));
	[often.stats.outs, best.stats.outs, best.stats.tags] = [1, 2, 1];
	expect(roster.ranking()).toEqual([best, early, late, often]);
});

test("a missing Team is added in its side's colour, and Roblox does not fill it", (cleanup) => {
	teamOf("Orange")!.Destroy();
	keepTeams(stage(cleanup).roster);
	const { AutoAssignable, TeamColor, Parent } = teamOf("Orange")!;
	expect([AutoAssignable, TeamColor, Parent]).toEqual([false, new BrickColor(colorOf("Orange")), Teams]);
});
