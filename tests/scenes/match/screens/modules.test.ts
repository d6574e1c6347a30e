import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Client, type Game, startPlace } from "../../../../tools/headless";
import { clientPlace, SHARED } from "./support";

let game: Game;
let a: Client;
beforeAll(async () => {
	game = await startPlace(await clientPlace());
	a = await game.join({ name: "A", frameRate: 20 });
});
afterAll(async () => {
	await game.close();
	expect(game.errors).toEqual([]);
});

/** Gives every Rect of the result as its left, top, right and bottom. */
const ask = <T = Record<string, unknown>>(expression: string) =>
	a.run<T>(`local client, v = game.ReplicatedStorage.Match.client, Vector2.new
		local function plain(value)
			if typeof(value) == "Rect" then return { value.Min.X, value.Min.Y, value.Max.X, value.Max.Y } end
			if type(value) ~= "table" then return value end
			local copy = {}
			for key, item in value do copy[key] = plain(item) end
			return copy
		end
		return plain(${expression})`);

describe("the screen", () => {
	const measure = (size: number[], scale = 1, margin = [0, 0]) =>
		ask(
			`require(client.screen).measureScreen(v(${size}), 60, { scale = ${scale}, margin = v(${margin}), chat = Rect.new(10, 20, 110, 220) })`,
		);

	test("enlarges the HUD as far as its tighter side allows, up to a limit, and never shrinks it", async () => {
		const scales = [];
		for (const size of [
			[450, 220],
			[1350, 880],
			[1800, 550],
			[3600, 1760],
		])
			scales.push((await measure(size)).scale);
		expect(scales).toEqual([1, 1.5, 1.25, 1.6]);
	});

	test("is free above the hotbar, and on a TV inside margins of which the top bar is a part", async () => {
		expect(await measure([900, 440])).toEqual({
			scale: 1,
			free: [4, 2, 896, 368],
			horizon: 90,
			chat: [10, 20, 110, 220],
		});
		expect(await measure([1920, 1020], 2, [96, 80])).toEqual({
			scale: 2,
			free: [52, 12, 908, 398],
			horizon: 132,
			chat: [5, 10, 55, 110],
		});
	});
});

describe("during play", () => {
	const layOut = (width: number, horizon: number, chat = [0, 0, 0, 0]) =>
		ask(
			`require(client.play.layout).layOutPlay({ free = Rect.new(10, 20, ${10 + width}, 400), horizon = ${horizon}, chat = Rect.new(${chat}) })`,
		);

	test("the band is in the middle with the button and the feed to its right, as far as there is room", async () => {
		expect(await layOut(1000, 102)).toEqual({
			band: [392, 20, 628, 56],
			menuButton: [632, 20, 676, 64],
			notice: [392, 60, 628, 102],
			feed: [680, 20, 920, 76],
		});
		expect(await layOut(620, 102)).toMatchObject({ menuButton: [442, 20, 486, 64], feed: [490, 20, 630, 76] });
		expect(await layOut(524, 102)).toMatchObject({ menuButton: [106, 20, 150, 64], feed: [394, 20, 534, 76] });
		expect(await layOut(400, 102)).toMatchObject({ menuButton: [332, 20, 376, 64], feed: [170, 106, 410, 162] });
	});

	test("a notice that would reach the line of sight moves to the left, if it can be read there", async () => {
		expect((await layOut(1000, 101)).notice).toEqual([198, 20, 388, 102]);
		expect((await layOut(548, 101)).notice).toEqual([10, 20, 114, 102]);
		expect((await layOut(540, 101)).notice).toEqual([162, 60, 398, 102]);
	});

	test("the feed narrows beside the chat or moves below it, and stays put if the chat is elsewhere", async () => {
		const feed = async (chat: number[]) => (await layOut(1000, 200, chat)).feed;
		expect(await feed([0, 0, 776, 200])).toEqual([780, 20, 920, 76]);
		expect(await feed([0, 0, 777, 200])).toEqual([680, 204, 920, 260]);
		for (const chat of [
			[0, 0, 600, 200],
			[0, 0, 800, 10],
			[920, 0, 1000, 200],
			[0, 76, 800, 200],
		])
			expect(await feed(chat), `${chat}`).toEqual([680, 20, 920, 76]);
	});
});

describe("the menu", () => {
	const layOut = (width: number, height: number) =>
		ask(`require(client.menu.layout).layOutMenu({ free = Rect.new(10, 20, ${10 + width}, ${20 + height}) })`);

	test("is centred, with the records beside it only where all of them fit", async () => {
		expect(await layOut(1000, 500)).toEqual({
			tabs: [120, 168, 376].map((top) => [92, top, 180, top + 44]),
			page: [184, 120, 654, 420],
			side: [658, 120, 928, 420],
		});
		expect([(await layOut(836, 500)).side, (await layOut(835, 500)).side]).toEqual([[576, 120, 846, 420], undefined]);
		expect(await layOut(500, 240)).toEqual({
			tabs: [20, 68, 116, 216].map((top) => [10, top, 98, top + 44]),
			page: [102, 20, 510, 260],
		});
	});

	test("has its tabs along the top of an upright screen", async () => {
		expect(await layOut(396, 800)).toEqual({
			tabs: [10, 110, 210, 310].map((left) => [left, 230, left + 96, 274]),
			page: [10, 278, 406, 610],
		});
		expect((await layOut(670, 1000)).page).toEqual([110, 378, 580, 710]);
	});
});

test("a name is cut between letters and no more than it must be, and is never broken over two lines", async () => {
	const fit = (name: string, width: number, lines = 1) =>
		ask<string>(
			`require(client.texts.shorten).fitNames({ width = ${width}, lines = ${lines}, textSize = 12 }, function(cut) return cut("${name}") .. " wins" end)`,
		);
	expect(await fit("é".repeat(20), 1000)).toBe(`${"é".repeat(20)} wins`);
	expect(await fit("é".repeat(21), 1000)).toBe(`${"é".repeat(19)}… wins`);
	expect(await fit("Жанна", 5)).toBe("Жан… wins");
	const [oneLine, manyLines] = [await fit("W".repeat(20), 130), await fit("W".repeat(20), 130, 5)];
	expect(manyLines).toMatch(/^W+… wins$/);
	expect(manyLines.length).toBeGreaterThan(oneLine.length);
});

describe("a listing", () => {
	const withListing = (code: string) =>
		game.server.run(`local folder = Instance.new("Folder")
			local listing = require(${SHARED}.listing).Listing.new(folder)
			local x, y, subject = { Name = "x" }, { Name = "y" }, nil
			local function publish(...) listing:publish({ ... }, table.clone, function() return subject end) end
			${code}`);

	test("holds what was last published, in that order, without the fields that have gone", async () => {
		expect(
			await withListing(`x.Side, subject = "Blue", workspace
				publish(x, y)
				local first, holder = listing:read(), folder:GetChildren()[1]
				x.Side, subject = nil, nil
				publish(y, x)
				local second, kept = listing:read(), holder.Parent == folder
				publish(y)
				local third = listing:read()
				publish(x, y)
				return { first[1].Side, first[1].subject == workspace, second, kept, third, #listing:read() }`),
		).toEqual([
			"Blue",
			true,
			[
				{ Name: "y", Order: 0 },
				{ Name: "x", Order: 1 },
			],
			true,
			[{ Name: "y", Order: 0 }],
			2,
		]);
	});

	test("tells a watcher once of each batch of changes, of any kind, until it stops", async () => {
		expect(
			await withListing(`publish(x)
				local calls, heard = 0, {}
				local stop = listing:watch(function() calls += 1 end)
				local function note(what) task.wait(0.06) heard[what], calls = calls, 0 end
				task.wait(0.06) calls = 0
				publish(x) note("nothing")
				x.Tags, x.Outs = 1, 2 publish(x) note("fields")
				subject = workspace publish(x) note("subject")
				publish(x, y) note("added")
				y.Tags = 1 publish(x, y) note("newcomer")
				publish(x) note("removed")
				local holder = folder:GetChildren()[1]
				holder.Parent = nil task.wait(0.06) calls = 0
				holder:SetAttribute("Tags", 9) note("outsider")
				publish(x) stop() task.wait(0.06) calls = 0
				x.Tags = 3 publish(x, y) note("stopped")
				listing:watch(function() calls += 1 end)() note("stoppedAtOnce")
				return heard`),
		).toEqual({
			nothing: 0,
			fields: 1,
			subject: 1,
			added: 1,
			newcomer: 1,
			removed: 1,
			outsider: 0,
			stopped: 0,
			stoppedAtOnce: 0,
		});
	});
});

test("a board that nothing has been written to is that of a match that waits", async () => {
	expect(
		await game.server.run(`local board = require(${SHARED}.board)
			board.boardFolder:SetAttribute("Phase", nil)
			local empty = board.readBoard()
			board.writeBoard({ Phase = "Playing" })
			return empty`),
	).toEqual({
		Phase: "Waiting",
		Mode: "Teams",
		EndsAt: 0,
		ScoreLimit: 0,
		BlueScore: 0,
		OrangeScore: 0,
		BestScore: 0,
		Winner: "",
		Headline: "",
		Standings: "",
	});
});
