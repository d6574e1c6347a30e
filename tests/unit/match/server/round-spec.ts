import type { Cleanup } from "../../../../src/blaster/util/cleanup";
import type { Competitor } from "../../../../src/match/server/roster/competitor";
import { isFromDepartedPlayer, outByHit, outByLeaving } from "../../../../src/match/server/round/outs";
import { publishRounds } from "../../../../src/match/server/round/publish";
import type { Mode } from "../../../../src/match/shared/modes";
import { findNetwork } from "../../../../src/match/shared/network";
import { readBoard } from "../../../../src/match/shared/network/board";
import { expect, test } from "../../support/spec";
import { create, v } from "../../support/world";
import { humanoidOf, stage, standInPlayer, tickAt } from "./support";

/** A shooter and a target. `hit` lands at time 10. */
function duel(cleanup: Cleanup) {
	const { roster, bot, body } = stage(cleanup);
	const [shooter, target] = [bot("S", undefined, v(0, 3, 0)), bot("T", undefined, v(9, 3, 0))];
	const tool = create(cleanup, "Tool", undefined, { Name: "Lance" });
	const hit = (tagged: boolean, by = shooter.character!) =>
		outByHit(roster, { shooter: by, target: target.character!, tool, headShot: true, tagged }, 10);
	const leave = (now = 10) => outByLeaving(roster, target, now);
	return { roster, bot, body, shooter, target, hit, leave };
}

/** A round to 2 points that started at time 100. `tag` happens at time 110. */
function round(cleanup: Cleanup, Mode: Mode["name"]) {
	const { rounds, bot, human } = stage(cleanup);
	const step = (now: number) => rounds.step(tickAt(now, { Mode, ScoreLimit: 2, RoundSeconds: 60 }));
	const tag = (tagger: Competitor, tagged: Competitor) =>
		rounds.countOut({ tagger, tagged, at: 110, headShot: false, byLeaving: false });
	const [a, b] = [human("A", undefined, v(0, 3, 0)), human("B")];
	const log = new Array<string>();
	rounds.ended.subscribe(({ headline, winners }) =>
		log.push(`${headline} [${winners.map(({ name }) => name).join()}]`),
	);
	step(100);
	return { rounds, bot, a, b, step, tag, log };
}

test("an out comes once, from the hit that takes the last health, if a competitor fired it", (cleanup) => {
	const { body, hit, leave } = duel(cleanup);
	expect(hit(true, body(v(20, 3, 0))) ?? hit(false)).toBe(undefined);
	expect(hit(true)).toMatch({ tagger: { name: "S" }, tagged: { name: "T" }, headShot: true, blaster: "Lance" });
	expect(hit(true) ?? leave()).toBe(undefined);
});

test("any other out goes once to the last shooter, for 5 s, if they are still here", (cleanup) => {
	const [soon, late, gone] = [duel(cleanup), duel(cleanup), duel(cleanup)];
	for (const { hit } of [soon, late, gone]) hit(false);
	gone.roster.remove(gone.shooter);
	expect(soon.leave(14.9)).toMatch({ tagger: { name: "S" }, headShot: false, blaster: "Lance" });
	expect(soon.leave(14.9) ?? late.leave(15.1) ?? gone.leave()).toBe(undefined);
});

test("another weapon's credit comes before the last shooter's, if it names a competitor", (cleanup) => {
	const credited = (["ObjectValue", "ObjectValue", "StringValue"] as const).map((className, index) => {
		const { bot, target, hit, leave } = duel(cleanup);
		const credit = create(cleanup, className, humanoidOf(target.character), { Name: "creator" });
		const { character } = bot("Sword", undefined, index === 0 ? v(20, 3, 0) : undefined);
		if (credit.IsA("ObjectValue")) credit.Value = character;
		hit(false);
		const { tagger, blaster } = leave()!;
		return `${tagger.name} ${blaster}`;
	});
	expect(credited).toEqual(["Sword nil", "S Lance", "S Lance"]);
});

test("a hit is from a departed player only if it is a player's, and they are off the roster", (cleanup) => {
	const { roster, body, shooter } = duel(cleanup);
	const [player, stranger] = [standInPlayer("P"), body(v(20, 3, 0))];
	const hits = [{ player, shooter: stranger }, { player, shooter: shooter.character! }, { shooter: stranger }];
	expect(hits.map((hit) => isFromDepartedPlayer(roster, hit))).toEqual([true, false, false]);
});

test("a round runs to its time and its result to its own, and nothing counts during the result", (cleanup) => {
	const { rounds, a, b, step, tag, log } = round(cleanup, "Teams");
	const phases = [159.9, 160, 167.9, 168].map((now) => {
		step(now);
		if (rounds.phase === "Result") tag(a, b);
		rounds.countShot(a.character!, true);
		return `${rounds.phase} ${rounds.endsAt} ${a.stats.tags} ${a.stats.shots}`;
	});
	expect(phases).toEqual(["Playing 160 0 1", "Result 168 0 1", "Result 168 0 1", "Playing 228 0 1"]);
	tag(a, b);
	expect([log, rounds.sidePoints.Blue]).toEqual([["Draw 0-0 []"], 1]);
});

test("a side wins by its members' points together, and a competitor by their own", (cleanup) => {
	const [teams, solo] = [round(cleanup, "Teams"), round(cleanup, "FreeForAll")];
	for (const { bot, a, b, tag } of [teams, solo]) for (const tagger of [b, bot("X", "Orange")]) tag(tagger, a);
	expect([teams.log, teams.rounds.endsAt, solo.log]).toEqual([["Orange wins 2-0 [B, X]"], 118, []]);
	solo.tag(solo.b, solo.a);
	expect(solo.log).toEqual(["B wins [B]"]);
});

test("points that a mode awards without a tag end the round at the next tick", (cleanup) => {
	const { rounds, a, step, log } = round(cleanup, "Teams");
	rounds.award(a, 2);
	step(101);
	expect(log).toEqual(["Blue wins 2-0 [A]"]);
});

test("a lone player who has not scored does not win, and the standings name the three best scorers", (cleanup) => {
	const { rounds, bot, a, b, step, log } = round(cleanup, "FreeForAll");
	rounds.roster.remove(b);
	for (const now of [160, 168]) step(now);
	expect(log).toEqual(["Draw []"]);

	rounds.roster.remove(a);
	["W", "X", "Y", "Z"].forEach((name, index) => (bot(name).stats.tags = index + 1));
	const network = findNetwork();
	publishRounds(network, rounds);
	rounds.ended.emit({ winners: [], headline: "Draw" });
	expect(readBoard(network.board)).toMatch({ Winner: "", Standings: "Z 4, Y 3, X 2" });
});
