import { ServerStorage } from "@rbxts/services";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { Brain } from "../../../../../src/match/server/bots/brain";
import { SKILLS } from "../../../../../src/match/server/bots/skills";
import type { ModeDefinition } from "../../../../../src/match/shared/modes/mode";
import { TEAMS } from "../../../../../src/match/shared/modes/teams";
import { expect, test } from "../../../support/spec";
import { solid, v } from "../../../support/world";
import { stage, times } from "../support";

/** A bot at the origin that faces -Z, and one rival, whom `moveTo` places. */
function duel(cleanup: Cleanup, blaster?: string) {
	const { body } = stage(cleanup);
	const [me, rival] = [body(v(0, 3, 0)), body(v(0, 3, -30))];
	const tool = blaster !== undefined ? ServerStorage.FindFirstChild(blaster, true)!.Clone() : undefined;
	if (tool) tool.Parent = me;
	const decide = (
		brain = new Brain(),
		now = 0,
		rivals = [rival],
		skill = SKILLS.Normal,
		mode: ModeDefinition = TEAMS,
	) => brain.decide(me, rivals, mode, skill, now);
	const moveTo = (x: number, z: number) => rival.PivotTo(new CFrame(x, 3, z));
	const decideAt = (x: number, z: number) => {
		moveTo(x, z);
		return decide();
	};
	return { body, rival, tool, decide, moveTo, decideAt };
}

test("a bot sees 120 studs ahead and a little past each side, over low cover, and hears what is close behind", (cleanup) => {
	const { body, decideAt } = duel(cleanup);
	const notices = (x: number, z: number) => decideAt(x, z).aimAt !== undefined;
	solid(cleanup, v(0, 2, -4), v(8, 4, 1));
	expect([notices(0, -30), notices(30, 3), notices(0, 19)]).toEqual([true, true, true]);
	expect([notices(30, 8), notices(0, 21)]).toEqual([false, false]);
	expect([notices(118, 0), decideAt(122, 0)]).toEqual([true, { goal: v(122, 3, 0) }]);
	body(v(0, 4, -10));
	expect(notices(0, -30)).toBe(false);
});

test("it takes the nearest rival, and keeps to them for as long as they are a rival and can be seen", (cleanup) => {
	const { body, rival, decide, moveTo } = duel(cleanup);
	const [brain, far] = [new Brain(), body(v(20, 3, -40))];
	expect(decide(brain, 0, [far, rival]).aimAt).toEqual(v(0, 3, -30));
	moveTo(0, 60);
	expect(decide(brain, 0, [far, rival]).aimAt).toEqual(v(0, 3, 60));
	expect(decide(brain, 0, [far]).aimAt).toEqual(v(20, 3, -40));
	solid(cleanup, v(5, 5, -9), v(8, 10, 1));
	expect(decide(brain, 0, [far]).aimAt).toBe(undefined);
});

test("it reacts and strays as the manual's table of skills says", (cleanup) => {
	const { rival, decide, moveTo } = duel(cleanup, "Lance");
	for (const [name, soonest, latest, near, far] of [
		["Easy", 0.8, 1.3, 6, 15],
		["Normal", 0.4, 0.7, 3.6, 9],
		["Hard", 0.2, 0.4, 2.2, 5.3],
	] as const) {
		const brains = times(60, () => new Brain());
		const shotsAt = (now: number) => brains.mapFiltered((brain) => decide(brain, now, [rival], SKILLS[name]).fireAt);
		const counts = [0, soonest - 0.01, soonest + 0.05, latest - 0.05, latest].map((now) => shotsAt(now).size());
		expect([counts[1], counts[2] > 0, counts[3] < 60, counts[4]], name).toEqual([0, true, true, 60]);
		for (const studs of [10, 100]) {
			moveTo(0, -studs);
			const share =
				math.max(...shotsAt(9).map((at) => at.sub(v(0, 3, -studs)).Magnitude)) / (studs === 10 ? near : far);
			expect(share > 0.9 && share <= 1, `${name} at ${studs}`).toBe(true);
		}
	}
});

test("it closes in to 35 studs, to half its range, or until a spread of rays is as narrow as a body", (cleanup) => {
	// Scatter's five degrees are 1.5 studs wide at 17.1.
	for (const [blaster, range, studs] of [
		["Lance", 800, 35],
		["Lance", 40, 20],
		["Scatter", 800, 17],
	] as const) {
		const { tool, decideAt } = duel(cleanup, blaster);
		tool!.SetAttribute("Range", range);
		expect([decideAt(0, -studs - 1).goal, decideAt(0, 1 - studs).goal]).toEqual([v(0, 3, -studs - 1), undefined]);
		cleanup.run();
	}
});

test("unarmed, it only aims and walks on", (cleanup) => {
	const [{ decide }, brain] = [duel(cleanup), new Brain()];
	decide(brain);
	expect(decide(brain, 5)).toEqual({ aimAt: v(0, 3, -30), goal: v(0, 3, -30) });
});

test("it shoots a rival in passing, on its way to what the mode wants", (cleanup) => {
	const { rival, decide } = duel(cleanup, "Lance");
	const zone = solid(cleanup, v(60, 0, -60), v(9, 1, 9));
	const decision = decide(new Brain(), 0, [rival], SKILLS.Normal, { ...TEAMS, botGoal: () => zone });
	expect(decision).toEqual({ aimAt: v(0, 3, -30), goal: zone.Position });
});
