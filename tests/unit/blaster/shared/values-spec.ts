import { Teams, Workspace } from "@rbxts/services";
import { describeRule, guessName } from "../../../../src/blaster/shared/attributes";
import { DEFAULT_PREFERENCES as USUAL, pickPreferences, withChanges } from "../../../../src/blaster/shared/preferences";
import { configure, readSetting, readSettings, ROOT, SETTING_RULES } from "../../../../src/blaster/shared/settings";
import { forgiveColons } from "../../../../src/blaster/shared/slips/colons";
import { isNearMiss } from "../../../../src/blaster/shared/slips/spelling";
import { booleanIn, colorIn, numberIn } from "../../../../src/blaster/shared/slips/text-values";
import { areTeammates, findTeam } from "../../../../src/blaster/shared/teams";
import { createEvent } from "../../../../src/blaster/util/event";
import { expect, expectError, test } from "../../support/spec";
import { create, dummy, v } from "../../support/world";

test("a name is a near miss by one slip, or two if it is long, but not by its first letter or a number", () => {
	const misses = (known: string, ...typed: string[]) => typed.filter((name) => isNearMiss(name, known));
	expect(misses("Damage", "Damagee", "Dmge", "Dxyage", "Ramage", "Damage2", "d-a_mage")).toEqual(["Damagee"]);
	expect([misses("ReloadTime", "RelodTim", "RlodTim"), misses("Automatic", "Automtc")]).toEqual([["RelodTim"], []]);
	const rules = { Laps: { default: true }, Lips: { default: true } };
	expect([guessName("laps", rules)?.name, guessName("lips", rules)?.name]).toEqual(["Laps", "Lips"]);
});

test("a value may be typed as text whose meaning is plain", () => {
	expect(["On", "TRUE", "yes", "maybe"].mapFiltered(booleanIn)).toEqual([true, true, true]);
	expect(["1,25", "1,250", "ten"].mapFiltered(numberIn)).toEqual([1.25]);
	const [orange, texts] = [Color3.fromRGB(255, 128, 0), ["255 128 0", " ff8000 ", "0, 0, 0", "256, 0, 0", "no colour"]];
	expect(texts.mapFiltered(colorIn)).toEqual([orange, orange, new Color3()]);
});

test("settings change together or not at all, and a missing or wrong attribute gives the default", () => {
	for (const [name] of pairs(SETTING_RULES)) ROOT.SetAttribute(name, undefined);
	expectError(() => configure({ FriendlyFire: true, DebugOverlay: true, MaxRewind: 0.09 }), "from 0.1 to 1");
	expect(readSettings()).toMatch({ GiveOnSpawn: true, FriendlyFire: false, AimAssist: true, View: "Classic" });
	expect(readSettings()).toMatch({ LetPlayersChooseView: false, DebugOverlay: false, MovementGuard: false });
	expect([0.1, 1, 1.01].map((MaxRewind) => pcall(configure, { MaxRewind })[0])).toEqual([true, true, false]);
	expectError(() => configure(5 as never), "must be a table");
	ROOT.SetAttribute("MaxRewind", 7);
	expect(readSetting("MaxRewind")).toBe(0.65);
});

test("preferences take what is valid, keep the rest, and say what is allowed", () => {
	expect(pickPreferences({ aimAssist: false, sensitivity: 4.1, view: "Side", cheat: 1 })).toEqual({ aimAssist: false });
	expect([pickPreferences("text"), pickPreferences({ sensitivity: 0.09 })]).toEqual([{}, {}]);
	expect(withChanges(USUAL, { aimAssist: true })).toBe(USUAL);
	const changed = withChanges(USUAL, { autoFire: true, aimAssist: true, view: "Default", sensitivity: 1 });
	expect([changed.autoFire, changed.touchScheme, USUAL.autoFire]).toEqual([true, "Point", false]);
	const refuses = (changes: unknown, words: string) => expectError(() => withChanges(USUAL, changes as never), words);
	refuses({ aimAssist: 1 }, "aimAssist must be true or false");
	refuses({ view: 1 }, "view must be one of Default, Classic, Shoulder, FirstPerson");
	refuses({ sensitivity: "2" }, "sensitivity must be a number from 0.1 to 4");
	refuses(5, "Preferences must be a table, not number");
	expect(describeRule({ default: 1, min: 1, max: 3, whole: true })).toBe("a whole number from 1 to 3");
});

test("an event's listeners may repeat, yield, and come and go while it fires", () => {
	const [event, heard] = [createEvent<number>(), new Array<number>()];
	const note = (value: number) => void heard.push(value);
	event.subscribe(() => task.wait(0.1));
	const stopFirst = event.subscribe(note);
	const stop = event.subscribe(() => [stop(), stopFirst(), stopFirst(), event.subscribe(note)]);
	event.subscribe(note);
	for (const value of [1, 2]) event.emit(value);
	expect(heard).toEqual([1, 1, 2, 2]);
});

test("a call with a colon gets the same arguments as one with a dot", () => {
	const api = forgiveColons({ size: 5, echo: (a?: unknown, b?: number, _?: number, d?: number) => `${!!a} ${b} ${d}` });
	const withColon = (api as unknown as { echo(...values: unknown[]): string }).echo(undefined, 2, 3, 4);
	expect([api.echo(undefined, 2, 3, 4), withColon, api.echo({}, 2), api.size]).toEqual([
		"false 2 4",
		"false 2 4",
		"true 2 nil",
		5,
	]);
});

test("NPCs are teammates by one team's name, and a blank name is no team", (cleanup) => {
	for (const Name of ["Red", "Green"]) create(cleanup, "Team", Teams, { Name });
	const areAllies = (first?: string, second?: string) => {
		const npcs = [dummy(cleanup, v(0, 9, 0)).model, dummy(cleanup, v(0, 9, 0)).model];
		[first ?? false, second ?? false].forEach(
			(team, index) => team !== false && npcs[index].SetAttribute("LaserTeam", team),
		);
		return areTeammates(npcs[0], npcs[1]);
	};
	expect([areAllies(), areAllies("", ""), areAllies("Red", "Green"), areAllies("Red", "Red")]).toEqual([
		false,
		false,
		false,
		true,
	]);
	expect([Workspace, 7].mapFiltered(findTeam)).toEqual([]);
});
