// What the adapter leans on in ProfileStore. If one of these fails, read the library's changes against the adapter.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import type { Game } from "../../../tools/headless";
import { addTags, arrive, envelopeOf, LOCKED, put, server, stored, tagsOf } from "./support";

const LIBRARY = `local ProfileStore = require(game.ServerScriptService.node_modules["@rbxts"]["profile-store"].src)
	local store = ProfileStore.New("Profiles")`;
/** A store whose data store is `record`. `seen` lists the calls that reach it. */
const REROUTED = `${LIBRARY}
	local record, seen = ..., {}
	store.data_store = {
		UpdateAsync = function(_, key, transform) table.insert(seen, "update " .. key) transform(record) return record, {} end,
		GetAsync = function(_, key) table.insert(seen, "get " .. key) return record, {} end,
	}`;

const jobOf = (game: Game) => game.server.run<string>("return game.JobId");

test("the installed source is the one that the adapter was written against", () => {
	const source = readFileSync(fromRoot("node_modules/@rbxts/profile-store/src/init.luau"), "utf8");
	expect(createHash("sha256").update(source.replaceAll("\r", "")).digest("hex")).toBe(
		"5f395468ac1b9bce650ee6ec035ec480d6b3c1d87391e158c6f3de2eeef68d21",
	);
});

test("no file of the game but the adapter knows the library", () => {
	const knowing = readdirSync(fromRoot("src"), { recursive: true, encoding: "utf8" }).filter(
		(file) =>
			/\.tsx?$/.test(file) &&
			/@rbxts\/profile-store|MetaData|GlobalUpdates/.test(readFileSync(fromRoot("src", file), "utf8")),
	);
	expect(knowing.map((file) => basename(file))).toEqual(["profile-store.ts"]);
});

describe("the library by itself", () => {
	test("writes the record that the adapter expects", async () => {
		const game = await server();
		await game.server.run(`${LIBRARY} store:StartSessionAsync("User_1") store:MessageAsync("User_1", { a = 1 })`);
		expect(await envelopeOf(game)).toMatchObject({
			Data: [],
			GlobalUpdates: [1, [[1, { a: 1 }]]],
			MetaData: {
				ActiveSession: [await game.server.run("return game.PlaceId"), await jobOf(game), expect.any(String)],
				ProfileCreateTime: 1_800_000_000,
				SessionLoadCount: 1,
			},
		});
	});

	test("waits out a lock with no id without a message, in a store's own data_store, and stops when shown no lock", async () => {
		const game = await server({ cloud: { messaging: "Down" } });
		const result = await game.server.run(
			`${REROUTED}
			local update = store.data_store.UpdateAsync
			function store.data_store.UpdateAsync(...)
				update(...)
				return if record.MetaData.ActiveSession[2] == game.JobId then { MetaData = {} } else record, {}
			end
			local since = time()
			local profile = store:StartSessionAsync("User_1")
			return { profile == nil, math.round(time() - since), #seen, ProfileStore.Test().ActiveProfileLoadJobs }`,
			LOCKED,
		);
		expect([result, await envelopeOf(game)]).toEqual([[true, 45, 6, 0], undefined]);
	});

	test("saves a profile that was only read, once it is made active, until the lock is gone", async () => {
		const game = await server();
		const result = await game.server.run(
			`${REROUTED}
			record.MetaData.ActiveSession = { game.PlaceId, game.JobId, "id" }
			local profile, data = store:GetAsync("User_1"), record.Data
			profile.OnAfterSave:Connect(function() table.insert(seen, if profile:IsActive() then "saved" else "ended") end)
			profile.view_mode, profile.session_token = false, "token"
			ProfileStore.Test().ActiveSessionCheck.token = profile
			record.Data = {}
			profile:Save()
			local putsDataBack = record.Data == data
			local isRegular = ProfileStore.Test().AutoSaveList[1] == profile
			record.MetaData.ActiveSession = nil
			profile:Save()
			return { putsDataBack, isRegular, seen }`,
			stored(),
		);
		expect(result).toEqual([true, true, ["get User_1", "update User_1", "saved", "update User_1", "ended"]]);
	});

	test("throws when it cannot subscribe, and then holds a shutdown for as long as it may", async () => {
		const game = await server({ cloud: { messaging: "Down" } });
		expect(await game.server.run(`${LIBRARY} return (pcall(store.StartSessionAsync, store, "User_1"))`)).toBe(false);
		expect(await game.shutDown()).toBeCloseTo(30);
	});
});

test("the adapter and a server with the bare library, as in the first release, give way to each other in seconds", async () => {
	const game = await server();
	const bare = await server({ sameExperienceAs: game });
	await put(game, stored());
	await arrive(game);
	await addTags(game, 1);
	const seconds = await bare.server.run(`${LIBRARY}
		local since = time()
		store:StartSessionAsync("User_1").Data.totals.tags += 10
		return time() - since`);
	expect(seconds).toBeLessThan(8);

	const next = await server({ sameExperienceAs: game });
	await arrive(next, 1, 8);
	expect([await tagsOf(next), (await envelopeOf(next)).MetaData.ActiveSession[1]]).toEqual([23, await jobOf(next)]);
});
