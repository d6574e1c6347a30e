import { DataStoreService } from "@rbxts/services";
import { DisplayNames } from "../../../../src/match/server/saves/leaderboard/names";
import { LeaderboardReader } from "../../../../src/match/server/saves/leaderboard/reader";
import { emptyData, isLoadout, isVisitCounts, repair } from "../../../../src/match/server/saves/profile/format";
import { addVisit, count, makeLatest, startVisit } from "../../../../src/match/server/saves/profile/visit";
import { currentWeek } from "../../../../src/match/server/saves/stores/week";
import type { Network } from "../../../../src/match/shared/network";
import type { Standings } from "../../../../src/match/shared/records";
import { expect, test } from "../../support/spec";
import { standInPlayer } from "./support";

test("a stored visit or loadout is refused if any one field is wrong", () => {
	const weeks = [{ number: currentWeek() }, { number: -1, tags: 0 }, { number: currentWeek() + 2, tags: 0 }];
	const slips = [{ id: 1 }, { startedAt: -1 }, { revision: 0.5 }, { totals: 3 }, ...weeks.map((week) => ({ week }))];
	expect(slips.filter((slip) => isVisitCounts({ ...startVisit(), ...slip }))).toEqual([]);
	expect([isVisitCounts(startVisit()), isVisitCounts(5)]).toEqual([true, false]);
	expect([{ first: "Lance" }, "Lance", ["Lance", undefined, "Burst"]].filter(isLoadout)).toEqual([]);
});

test("damage is added to earlier damage, and a week that another server has just begun is none", () => {
	const week = { number: currentWeek() + 1, tags: 4 };
	const data: object = repair({ ...emptyData(), damaged: { week: 1 }, chosenAt: [1], totals: "many", week });
	expect(data).toEqual({ ...emptyData(), damaged: { week: 1, chosenAt: [1], totals: "many" }, week });
});

test("only tags of players count for the week, each in the week that it was made", () => {
	const [data, visit] = [emptyData(), startVisit()];
	[visit.week.number, visit.week.tags, visit.revision] = [currentWeek() - 1, 5, 1];
	addVisit(data, visit);
	for (const name of ["botTags", "tags"] as const) count(visit, name);
	addVisit(data, visit);
	expect(data.week).toEqual({ number: currentWeek(), tags: 1 });
});

test("the visit that has the lock comes after every stored visit and choice, and may change its mind", () => {
	const [data, visit] = [
		{ ...emptyData(), chosenAt: { view: {}, loadout: 5 } },
		{ ...startVisit(), startedAt: 1 },
	];
	addVisit(data, { ...startVisit(), startedAt: 7, revision: 1 });
	makeLatest(visit, data);
	["Lance", "Burst"].forEach((name, index) => addVisit(data, { ...visit, revision: index + 1, loadout: [name] }));
	expect([visit.startedAt, data.loadout]).toEqual([8, ["Burst"]]);
	makeLatest(visit, { ...data, chosenAt: { view: 20 } });
	expect(visit.startedAt).toBe(20);
});

test("reports of visits count once each, in any order and however often they come", () => {
	const random = new Random(1);
	for (const reports of $range(1, 60)) {
		const [data, latest] = [emptyData(), new Map<number, number>()];
		for (const _ of $range(1, reports)) {
			const [id, tags] = [random.NextInteger(1, 14), random.NextInteger(1, 5)];
			const visit = { ...startVisit(), id: `${id}`, startedAt: id };
			for (const _ of $range(1, tags)) count(visit, "tags");
			addVisit(data, visit);
			latest.set(id, math.max(tags, latest.get(id) ?? 0));
		}
		const made = [...latest].reduce((sum, [, tags]) => sum + tags, 0);
		expect(data.visits.size()).toBe(math.min(latest.size(), 10));
		// Past ten visits, a late one is dropped rather than risk counting it twice.
		if (latest.size() <= 10) expect([data.totals.tags, data.week.tags]).toEqual([made, made]);
		else expect(data.totals.tags <= made).toBe(true);
	}
});

test("names are forgotten off the leaderboards, and asked for only when missing and of a real user", () => {
	const asked = new Array<number[]>();
	const names = new DisplayNames((userIds) => {
		asked.push(userIds);
		return userIds.map((Id) => ({ Id, DisplayName: `Name${asked.size()}` }));
	});
	for (const userIds of [[7], [7, 8], [8, -1, 0], [7]]) names.keepOnly(new Set(userIds));
	expect([asked, [...names.byUserId]]).toEqual([[[7], [8], [7]], [[7, "Name3"]]]);
});

test("standings are sent once read, the older account first among equals, and then only to newcomers", () => {
	const store = DataStoreService.GetOrderedDataStore("AllTimeTags");
	for (const userId of [9, 3, -4, 6]) store.SetAsync(`User_${userId}`, userId < 0 ? 6 : 5);
	const sent = new Array<string>();
	const note = ({ allTime }: Standings) => sent.push(allTime!.map(({ userId }) => userId).join());
	const remote: Partial<Network["standings"]> = {
		FireAllClients(standings) {
			note(standings);
		},
		FireClient(_, standings) {
			note(standings);
		},
	};
	const reader = new LeaderboardReader(remote as Network["standings"]);
	for (const now of [0, 1]) reader.step(now);
	reader.sendTo(standInPlayer("Early"));
	expect(sent).toEqual([]);
	task.wait(3);
	for (const now of [3, 4]) reader.step(now);
	reader.sendTo(standInPlayer("Late"));
	expect(sent).toEqual(["-4, 3, 6, 9", "-4, 3, 6, 9"]);
});
