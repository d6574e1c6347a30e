import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { TEST_MODEL_FILE, TEST_PLACE_FILE } from "../../../tools/staging/test-builds";
import { match } from "../../support/games";
import { blastersOf } from "../../support/match";
import {
	addTags,
	arrive,
	choose,
	dataOf,
	envelopeOf,
	LOCKED,
	put,
	server,
	serverWith,
	stored,
	tagsOf,
	VERSION_1,
} from "./support";

/** Stores a value, plays a visit with one tag on it, and closes the server. */
async function visitOn(value: unknown, seconds = 2) {
	const game = await serverWith(value);
	await arrive(game, 1, seconds);
	await addTags(game, 1);
	await choose(game, { autoFire: false });
	await game.shutDown();
	return game;
}

test("a stored version 1 opens, with the lock of a crashed server and the visit that was waiting in it", async () => {
	const game = await visitOn(VERSION_1);
	expect(await dataOf(game)).toMatchObject({
		totals: { tags: 16, botTags: 5, outs: 7, wins: 2, shots: 200, hits: 50 },
		week: { number: 158, tags: 1 },
		preferences: { touchScheme: "Button", aimAssist: false, view: "Shoulder", sensitivity: 1.5, autoFire: false },
		loadout: ["Lance", "Scatter"],
	});
	expect(game.warnings).toEqual([]);
});

test("fields and values that this release does not know are kept", async () => {
	const game = await visitOn(
		stored(({ Data }) => {
			Object.assign(Data, { badges: ["First"] });
			Object.assign(Data.totals, { headShots: 4 });
			Object.assign(Data.preferences, { view: "Drone", volume: 0.5 });
		}),
	);
	expect(await dataOf(game)).toMatchObject({
		badges: ["First"],
		totals: { tags: 13, headShots: 4 },
		preferences: { view: "Drone", volume: 0.5 },
	});
});

test.each([
	["of a newer version", stored((envelope) => (envelope.Data = { version: 2, totals: "new" })), "newer release"],
	["without a version", stored(({ Data }) => delete Data.version), "no valid format version"],
	["of version 0", stored(({ Data }) => (Data.version = 0)), "no valid format version"],
	["that is a string", "garbage", "damaged"],
	["with no data", stored((envelope) => (envelope.Data = 5)), "damaged"],
])("a profile %s is left whole", async (_, value, reason) => {
	for (const seconds of [0, 2]) {
		const game = await visitOn(value, seconds);
		expect([await envelopeOf(game), await game.stored("AllTimeTags")]).toEqual([value, {}]);
		if (seconds > 0) expect(game.warnings).toEqual([expect.stringMatching(`User_1 is left as it is.*${reason}`)]);
	}
});

test("a profile that a newer server upgrades while this one waits for it is left whole too", async () => {
	const game = await serverWith(LOCKED);
	await arrive(game);
	await addTags(game, 1);
	await put(game, { ...stored(), Data: { version: 2 } });
	await game.step(8);
	await game.shutDown();
	const { Data, MetaData } = await envelopeOf(game);
	expect([Data, MetaData.ActiveSession]).toEqual([{ version: 2 }, undefined]);
});

test("a damaged field is set aside, and the rest of the profile is used", async () => {
	const damaged = {
		"totals.outs": -1,
		"totals.botTags": 2 ** 53,
		"totals.wins": "two",
		"totals.hits": 0.5,
		loadout: [1],
		preferences: true,
		visits: [{ id: 3 }],
		week: { number: 9999, tags: 1 },
	};
	const game = await visitOn(
		stored(({ Data }) => {
			for (const [path, value] of Object.entries(damaged))
				(path.includes(".") ? Data.totals : Data)[path.split(".").pop()!] = value;
			delete Data.totals.shots;
		}),
	);
	const data = await dataOf(game);
	expect(data.totals).toEqual({ tags: 13, botTags: 0, outs: 0, wins: 0, shots: 0, hits: 0 });
	expect([data.damaged, data.preferences, game.warnings.length]).toEqual([damaged, { autoFire: false }, 8]);
});

test("a visit counts although every stored one is dated in the future", async () => {
	const visits = Array.from({ length: 10 }, (_, id) => ({
		...VERSION_1.Data.visits[0],
		id: `${id}`,
		startedAt: 1.9e9,
	}));
	expect(await tagsOf(await visitOn(stored(({ Data }) => (Data.visits = visits))))).toBe(13);
});

test("a waiting visit is checked, cannot undo a later loadout, and is not counted again once forgotten", async () => {
	const [[, visit]] = VERSION_1.GlobalUpdates[1];
	const messages = [
		{ gift: "for a later release" },
		{ ...visit, id: "late", startedAt: 1000, loadout: ["Rapid"] },
		{ ...visit, id: "odd", loadout: [5], preferences: { view: 7 } },
		{ ...visit, id: "forgotten", startedAt: 5 },
		{ ...visit, id: "wrong", totals: { tags: 1000 } },
	].map((message, index) => [index + 1, message]);
	const game = await visitOn(
		stored((envelope) => {
			envelope.Data.visits = Array.from({ length: 10 }, (_, id) => ({ ...visit, id: `${id}`, startedAt: 5 }));
			envelope.GlobalUpdates = [5, messages];
		}),
	);
	const { Data, GlobalUpdates } = await envelopeOf(game);
	expect([Data.totals.tags, Data.loadout, Data.preferences.view]).toEqual([19, ["Lance", "Scatter"], "Shoulder"]);
	expect(GlobalUpdates[1].map(([number]) => number)).toEqual([1, 5]);
});

test("a client's preferences are checked, and read four times a second at most", async () => {
	const game = await server();
	await arrive(game);
	for (const junk of [
		undefined,
		5,
		"view",
		[1],
		{ view: "Drone", sensitivity: NaN, aimAssist: 1, version: 9, totals: { tags: 99 } },
	]) {
		await choose(game, junk);
		await game.step(0.3);
	}
	await game.server.run(`for step = 1, 120 do
		for _ = 1, 5 do headless.fireServer(game.Players.P1, game.ReplicatedStorage.MatchRecords.Preferences, { sensitivity = 1 + step / 60 }) end
		task.wait()
	end task.wait(0.05)`);
	await game.shutDown();
	const { preferences, totals, visits } = await dataOf(game);
	expect([preferences, totals.tags, game.warnings]).toEqual([{ sensitivity: 3 }, 0, []]);
	// Each message that is read raises the revision.
	expect(visits[0].revision).toBeGreaterThanOrEqual(6);
	expect(visits[0].revision).toBeLessThanOrEqual(10);
});

test("a stored loadout is used, and kept although a blaster has gone, unless another was chosen before it arrived", async () => {
	const game = await match();
	const profile = stored(({ Data }) => (Data.loadout = ["Scatter", "Retired"]));
	for (const id of [1, 2]) await put(game, profile, id);
	await arrive(game, 1, 0);
	await game.server.run(
		`headless.fireServer(game.Players.P1, game.ReplicatedStorage.MatchBoard.Loadout, "Rapid", "Burst")`,
	);
	await arrive(game, 2);
	expect([...(await blastersOf(game, "P1")), ...(await blastersOf(game, "P2"))].join()).toBe(
		"Blaster,Rapid,Burst,Blaster,Scatter,Lance",
	);
	await game.shutDown();
	expect([(await dataOf(game, 1)).loadout, (await dataOf(game, 2)).loadout].join(" ")).toBe(
		"Rapid,Burst Scatter,Retired",
	);
});

test("the library is in the place, on the server, and in neither the model nor the package's dependencies", () => {
	const mentionsSaving = (file: string) =>
		/ProfileStore|profile-store|DataStoreService/.test(readFileSync(file, "utf8"));
	expect([mentionsSaving(TEST_PLACE_FILE), mentionsSaving(TEST_MODEL_FILE)]).toEqual([true, false]);
	const read = (file: string) => JSON.parse(readFileSync(fromRoot(file), "utf8"));
	const { devDependencies, ...rest } = read("package.json");
	expect([devDependencies["@rbxts/profile-store"], JSON.stringify(rest).includes("profile-store")]).toEqual([
		"1.0.3",
		false,
	]);
	expect(JSON.stringify(read("default.project.json").tree.ReplicatedStorage)).not.toContain("profile-store");
});
