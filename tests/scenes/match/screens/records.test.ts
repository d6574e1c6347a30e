import { expect, test } from "vitest";
import { BLASTER } from "../../../support/games";
import { crowded, OWN_ID, screens, SMALL } from "./support";

const TOTALS = { tags: 1, botTags: 2, outs: 3, wins: 4, shots: 3, hits: 2 };
const TEN = Array.from({ length: 10 }, (_, index) => ({ userId: index + 1, name: `P${index + 1}`, tags: 50 - index }));

test("the open records follow the server, and open again at the page where they were shut", async () => {
	const { press, send, texts, all, one } = await screens();
	await press("MenuButton", "Tab_you");
	expect(await texts("Amount")).toEqual(["0", "0", "0", "0", "-"]);
	await send("OwnRecord", { totals: TOTALS, scores: { weekly: 5, allTime: 6 } });
	const lines = ["tags", "botTags", "outs", "wins", "accuracy"].map((name) => `Total_${name}`);
	expect((await texts(...lines.flatMap((line) => [`${line}.Label`, `${line}.Amount`]))).join()).toBe(
		"Tags of players,1,Tags of bots,2,Outs,3,Wins,4,Accuracy,67%",
	);
	const tabs = () => Promise.all(["weekly", "allTime", "you"].map((name) => one(`Tab_${name}`)));
	expect(
		crowded(await one("Leaderboard"), [
			...(await tabs()),
			await one("Caption"),
			...(await all("Amount")),
			...(await all("Page.Total_outs.Label")),
		]),
	).toEqual([]);
	await send("OwnRecord", { totals: { ...TOTALS, hits: 9 }, scores: { weekly: 5, allTime: 6 } });
	expect(await texts("Total_accuracy.Amount")).toEqual(["100%"]);
	expect(await texts("Caption")).toEqual(["Your lifetime totals"]);

	await press("Tab_allTime", "CloseMenu", "MenuButton");
	await send("Standings", { weekly: TEN });
	expect(await texts("Caption", "Excuse")).toEqual([
		"Your tags of players: 6",
		"The leaderboard is not available right now.",
	]);
	const [weekly, allTime, you] = (await tabs()).map(({ color }) => color[2]);
	expect([allTime > weekly, you]).toEqual([true, weekly]);
	await send("Standings", { allTime: [] });
	expect(await texts("Excuse")).toEqual(["Tag a player to be the first here."]);
});

test("a ranking runs down one column, or two on a low screen, with the player's own line marked", async () => {
	const { game, a, press, send, all, one } = await screens();
	await send("Standings", { weekly: TEN });
	await press("MenuButton");
	const columns = async () => {
		const names = (await all("Standing.Player")).sort((p, q) => p.y - q.y);
		expect(
			crowded(await one("Leaderboard.Page"), [
				...names,
				...(await all("Standing.Place")),
				...(await all("Standing.Score")),
			]),
		).toEqual([]);
		const lefts = [...new Set(names.map(({ x }) => x))].sort((p, q) => p - q);
		return lefts.map((left) =>
			names
				.filter(({ x }) => x === left)
				.map(({ text }) => text!.value)
				.join(" "),
		);
	};
	expect(await columns()).toEqual(["P1 P2 P3 P4 P5 P6 P7 P8 P9 P10"]);
	const lines = (await all("Leaderboard.Page.Standing")).sort((p, q) => p.y - q.y);
	expect(lines.flatMap(({ color: [red, , blue] }, index) => (blue > red ? [index + 1] : []))).toEqual([OWN_ID]);
	await a.setScreen(SMALL);
	await game.step(0.1);
	await press("recordsTab");
	expect(await columns()).toEqual(["P1 P2 P3 P4 P5", "P6 P7 P8 P9 P10"]);
});

test("a tagged part shows its board on its front, where equal scores share a place, through a respawn, and again when it is tagged again", async () => {
	const { a, serve, send, spawn } = await screens();
	await send("Standings", { weekly: [TEN[0], { ...TEN[1], tags: 50 }, TEN[2]], allTime: TEN });
	await serve(`local wall = Instance.new("Part")
		wall.Name, wall.Anchored, wall.Size, wall.Position = "Wall", true, Vector3.new(20, 10, 1), Vector3.new(0, 5, 30)
		wall:AddTag("WeeklyBoard")
		wall.Parent = workspace
		Instance.new("Folder", workspace):AddTag("WeeklyBoard")
		Instance.new("Part", game.ReplicatedStorage):AddTag("WeeklyBoard")`);
	const boards = async () =>
		(await a.scene()).signs
			.filter(({ path }) => path.includes("Board"))
			.map(({ canvas, look, widgets }) => [
				canvas.width,
				canvas.height,
				Math.round(look[2]),
				widgets.flatMap(({ text }) => text?.value || []).join(),
			]);
	const shown = [[1200, 600, -1, "Most tags this week,1,P1,50,1,P2,50,3,P3,48"]];
	await spawn();
	await spawn();
	expect(await boards()).toEqual(shown);
	await serve(`workspace.Wall:RemoveTag("WeeklyBoard")`);
	expect(await boards()).toEqual([]);
	await serve(`workspace.Wall:AddTag("WeeklyBoard")`);
	expect(await boards()).toEqual(shown);
	await serve("workspace.Wall:Destroy()");
	expect(await a.run("return game.Players.A.PlayerGui:GetChildren()")).not.toContain("WeeklyBoard");
});

test("the notice that nothing is saved takes the hint's place for 8 s in all, however it is interrupted", async () => {
	const { game, send, press, texts } = await screens({ frameRate: 10 });
	const shown = () => texts("SavingNotice", "Round.Hint");
	await send("NotSaving");
	await game.step(4);
	await press("MenuButton");
	await game.step(1.5);
	await press("CloseMenu");
	await game.step(3);
	expect(await shown()).toEqual(["Your progress is not being saved right now."]);
	await game.step(1.3);
	await send("NotSaving");
	expect(await shown()).toEqual([expect.stringMatching(/^Click an enemy/)]);
});

test("that notice gives way to the countdown and to the recap", async () => {
	const { send, respawnIn, all } = await screens();
	await send("NotSaving");
	await respawnIn(3);
	expect(await all("SavingNotice")).toHaveLength(0);
	await respawnIn(undefined);
	expect(await all("SavingNotice")).toHaveLength(1);
	await send("Feed", { tagger: "Bea", tagged: "A", taggedId: OWN_ID, health: 1, maxHealth: 1 });
	expect(await all("SavingNotice")).toHaveLength(0);
});

test("stored preferences are checked and never sent back, and each choice is sent with those before it", async () => {
	const { game, a, serve, send } = await screens();
	await serve(`_G.sent = {}
		game.ReplicatedStorage.MatchRecords.Preferences.OnServerEvent:Connect(function(_, chosen) table.insert(_G.sent, chosen) end)`);
	await send("Preferences", { sensitivity: 2, touchScheme: "Feet" });
	expect(await a.run(`return ${BLASTER}.Client.getPreferences().sensitivity`)).toBe(2);
	for (const change of [{ touchScheme: "Button" }, { sensitivity: 3 }, { sensitivity: 2 }]) {
		await a.run(`${BLASTER}.Client.setPreferences(...)`, change);
		await game.step(0.15);
	}
	expect(await game.server.run("return _G.sent")).toEqual([
		{ touchScheme: "Button" },
		{ touchScheme: "Button", sensitivity: 3 },
		{ touchScheme: "Button", sensitivity: 2 },
	]);
});
