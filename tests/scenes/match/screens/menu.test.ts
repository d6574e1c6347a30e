import { expect, test } from "vitest";
import { scoreLines } from "../../../support/match";
import { crowded, hueOf, isOutlined, NATURAL, OWN_ID, screens, SMALL, within } from "./support";

const SELECTED = `local selected = game:GetService("GuiService").SelectedObject return selected and selected.Name`;

test("the heading says how each mode stands, and how its round ended", async () => {
	const { press, serve, setBoard, texts, one } = await screens();
	await serve(`game.ReplicatedStorage.MatchBoard:SetAttribute("EndsAt", workspace:GetServerTimeNow() + 65.9)`);
	await press("MenuButton");
	await setBoard({ BlueScore: 3, OrangeScore: 5, ScoreLimit: 9 });
	expect(await texts("Page.Standing", "Headline", "NextRound")).toEqual(["Blue 3, Orange 5. First to 9 wins.", "1:06"]);
	expect(
		crowded(await one("Menu.Page"), [await one("Page.Standing"), await one("NextRound"), await one("Titles")]),
	).toEqual([]);
	for (const [Mode, goal] of [
		["FreeForAll", "Free-for-all. First to 9 wins."],
		["Ladder", "Ladder. Tag with all 9 blasters to win."],
	]) {
		await setBoard({ Mode });
		expect(await texts("Page.Standing")).toEqual([goal]);
	}

	await serve(`game.ReplicatedStorage.MatchBoard:SetAttribute("EndsAt", workspace:GetServerTimeNow() + 7.9)`);
	await setBoard({ Phase: "Result" });
	expect(await texts("Page.Standing", "Headline", "NextRound")).toEqual(["Draw", "Next round in 8"]);
	for (const [changes, words, hue] of [
		[{ Mode: "Teams", Winner: "Orange" }, "Orange wins 5-3", "orange"],
		[{ Winner: "Blue", BlueScore: 6 }, "Blue wins 6-5", "blue"],
		[{ Winner: "", BlueScore: 5 }, "Draw 5-5", "white"],
		// A player may be named like a team.
		[{ Mode: "FreeForAll", Winner: "Blue" }, "Blue wins", "white"],
		[{ Winner: "W".repeat(20) }, expect.stringMatching(/^W{8,}… wins$/), "white"],
	] as const) {
		await setBoard(changes);
		const { text } = await one("Headline");
		expect([text!.value, hueOf(text!.color), text!.fits]).toEqual([words, hue, true]);
	}
});

test("the open scoreboard follows the server, in team colours, and drops the team column without teams", async () => {
	const { a, press, setRows, setBoard, texts, all, one } = await screens();
	await press("MenuButton");
	await setRows([
		{ Name: "Bea", UserId: 8, Side: "Orange", Tags: 4, Outs: 1, Accuracy: 0 },
		{ Name: "A", UserId: OWN_ID, Side: "Blue", Tags: 3, Outs: 2, Accuracy: 50 },
		{ Name: "Bot", Side: "Blue", Tags: 0, Outs: 5 },
	]);
	expect(await scoreLines(a)).toEqual(["1 Bea Orange 4 1 0%", "own 2 A Blue 3 2 50%", "3 Bot Blue 0 5 -"]);
	const columns = ["team", "tags", "outs", "accuracy"];
	const titles = columns.map((name) => `Titles.${name}`);
	expect(await texts(...titles)).toEqual(["Team", "Tags", "Outs", "Accuracy"]);
	const hues = async (name: string) =>
		(await all(name)).sort((p, q) => p.y - q.y).map(({ text }) => hueOf(text!.color));
	expect([await hues("Who"), await hues("Row.team"), await hues("Row.tags")]).toEqual([
		["orange", "white", "blue"],
		["orange", "blue"],
		["white", "white"],
	]);
	const [own, other, page] = [await one("OwnRow"), await one("Row"), await one("Menu.Page")];
	expect([isOutlined(own), isOutlined(other), own.color[2] > other.color[2]]).toEqual([true, false, true]);
	expect(within(page, own)).toEqual([6, 70, 458, 24]);
	const cells = await Promise.all(["Place", "Who", ...columns].map((name) => one(`OwnRow.${name}`)));
	expect(crowded(own, cells)).toEqual([]);
	expect((await Promise.all(titles.map(one))).map(({ x }) => x)).toEqual(cells.slice(2).map(({ x }) => x));

	await setBoard({ Mode: "FreeForAll" });
	expect(await texts(...titles)).toEqual(["Tags", "Outs", "Accuracy"]);
	expect((await one("OwnRow.Who")).width).toBe(cells[1].width + cells[2].width);

	await setRows(Array.from({ length: 15 }, (_, index) => ({ Name: `Bot${index}`, Tags: 0, Outs: 0 })));
	const rows = await all("Row");
	expect([rows.length, await texts("NextPage")]).toEqual([14, ["1/2\n>"]]);
	expect(crowded(page, [...rows, await one("NextPage"), await one("Titles")])).toEqual([]);
	expect(rows[0].height).toBeCloseTo(250 / 14 - 2, -0.3);
});

test("one tab is open at a time, and the records move beside the scores when the screen grows", async () => {
	const { game, a, press, setBoard, one } = await screens({ screen: SMALL });
	const state = async () => {
		const { widgets } = await a.scene();
		const named = (pattern: RegExp) => widgets.filter(({ path }) => pattern.test(path));
		return [
			...named(/Menu\.\w+Tab$/).filter(isOutlined),
			...named(/\.(Banner|Backdrop|Menu\.Page|Titles|Advice|Leaderboard)$/),
		]
			.map(({ path }) => path.split(".").pop())
			.join(" ");
	};
	expect(await state()).toBe("Banner");
	await press("MenuButton");
	expect(await state()).toBe("scoresTab Backdrop Page Titles");
	expect((await one("scoresTab")).color[2]).toBeGreaterThan((await one("loadoutTab")).color[2]);
	const page = await one("Menu.Page");
	await press("loadoutTab");
	await setBoard({ BlueScore: 1 });
	expect(await state()).toBe("loadoutTab Backdrop Page Advice");
	await press("recordsTab");
	expect(await state()).toBe("recordsTab Backdrop Leaderboard");
	expect(within(page, await one("Records"))).toEqual(within(page, page));

	await a.setScreen(NATURAL);
	await game.step(0.1);
	expect([await state(), await one("recordsTab")]).toEqual(["scoresTab Backdrop Page Titles Leaderboard", undefined]);
	expect(within(await one("Menu.Page"), await one("Records"))).toEqual([474, 0, 270, 300]);
	await a.setScreen({ width: 1350, height: 1000 });
	await game.step(0.1);
	expect((await one("Menu.Page")).width).toBeCloseTo(1.5 * 470);
	await press("CloseMenu");
	expect((await one("Banner")).width).toBeCloseTo(1.5 * 236);

	await setBoard({ Phase: "Result" });
	await press("CloseMenu");
	await setBoard({ BlueScore: 2 });
	expect(await state()).toBe("Banner");
	await setBoard({ Phase: "Waiting" });
	expect(await state()).toBe("");
});

test("the menu's button names each device's key, and only a gamepad has a tab selected", async () => {
	const { game, a, texts } = await screens();
	const after = async (key: string) => {
		await a.pressKey(key);
		await game.step(0.15);
		return [...(await texts("MenuButton.Key")), await a.run(SELECTED)];
	};
	expect(await after("Z")).toEqual(["Tab", undefined]);
	// It opens as the key goes down.
	await a.keyDown("Tab");
	expect(await texts("MenuButton.Key")).toEqual([]);
	await a.keyUp("Tab");
	expect(await after("ButtonL3")).toEqual(["scoresTab"]);
	expect(await after("Z")).toEqual([undefined]);
	expect(await after("ButtonB")).toEqual(["Up", undefined]);
	expect(await after("ButtonB")).toEqual(["Up", undefined]);
	expect(await a.run(`return game.Players.A.PlayerGui:FindFirstChild("MenuButton", true).Selectable`)).toBe(false);
});

test("a menu that is shut leaves nothing behind, even one that a gamepad shuts in the frame that it opened", async () => {
	const { game, a, press, setRows, setOffers } = await screens();
	await setRows([{ Name: "Bot", Tags: 0, Outs: 0 }]);
	await setOffers([{ Name: "Gun", ToolTip: "", Damage: 1, Period: 1, Range: 1 }]);
	const visit = async () => {
		await press("MenuButton", "loadoutTab", "Tab_you", "Tab_weekly", "scoresTab", "CloseMenu");
		await game.step(0.1);
		return (await a.stats()).connections;
	};
	const { connections } = await a.stats();
	expect(await visit()).toBeLessThanOrEqual(connections);
	await a.pressKey("DPadLeft");
	await game.step(0.1);
	await Promise.all([a.keyDown("DPadUp"), a.keyDown("ButtonB")]);
	await game.step(0.15);
	expect(await a.run(SELECTED)).toBeUndefined();
});
