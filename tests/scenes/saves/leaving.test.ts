import { describe, expect, test } from "vitest";
import type { Game } from "../../../tools/headless";
import { match } from "../../support/games";
import { hit, reachPhase, tag } from "../../support/match";
import { boardsOf, dataOf, envelopeOf } from "./support";

/** A and B in a round that one tag wins. B joined first, so a shutdown takes B first. */
async function round(settings: object = {}, signals: "Deferred" | "Immediate" = "Deferred") {
	const game = await match({ ScoreLimit: 1, ...settings }, { signals });
	const b = await game.join({ name: "B", userId: 2, light: true });
	const a = await game.join({ name: "A", userId: 1, light: true });
	await game.step(0.3);
	return { game, a, b };
}

/** A's hits, tags and wins, and B's outs. */
async function credit(game: Game) {
	const [a, b] = [(await dataOf(game, 1)).totals, (await dataOf(game, 2)).totals];
	return [a.hits, a.tags, a.wins, b.outs];
}

type Round = Awaited<ReturnType<typeof round>>;

describe("a shutdown just after A has hit B saves no tag, out or win", () => {
	test.each<[string, (scene: Round) => Promise<unknown>]>([
		["when the players go first", ({ game }) => game.shutDown()],
		["when they never go", ({ game }) => game.shutDown({ playersLeave: "Never" })],
		[
			"when they go seconds apart",
			async ({ game, b }) => {
				await b.leave();
				await game.step(3);
				await game.shutDown({ playersLeave: "Never" });
			},
		],
		[
			"when they are all gone long before it",
			async ({ game, a, b }) => {
				for (const player of [b, a]) await player.leave();
				await game.step(7);
				await game.shutDown();
			},
		],
		[
			"when B's body goes before B does",
			async ({ game }) => {
				await game.server.run("workspace.B:Destroy() task.wait(0.3)");
				await game.shutDown();
			},
		],
	])("%s", async (_, close) => {
		const scene = await round();
		await hit(scene.game, "A", "B");
		await close(scene);
		expect([await credit(scene.game), await boardsOf(scene.game)]).toEqual([
			[1, 0, 0, 0],
			[{}, {}],
		]);
	});
});

test("a shutdown that takes the leader just before the time is up gives the runner-up no win", async () => {
	const { game, b } = await round({ Mode: "FreeForAll", ScoreLimit: 9, RespawnSeconds: 0, RoundSeconds: 5 });
	for (const [tagger, tagged] of ["AB", "BA", "BA"]) await tag(game, tagger, tagged);
	await b.leave();
	await reachPhase(game, "Result");
	await game.shutDown();
	expect((await dataOf(game)).totals).toMatchObject({ tags: 1, wins: 0 });
});

test.each(["Deferred", "Immediate"] as const)(
	"a player who quits after a hit, while the server goes on, is saved as tagged (%s signals)",
	async (signals) => {
		const { game, b } = await round({}, signals);
		await hit(game, "A", "B");
		await b.leave();
		await game.step(5.5);
		await game.shutDown();
		expect([await credit(game), await game.stored("AllTimeTags")]).toEqual([[1, 1, 1, 1], { User_1: 1 }]);
	},
);

test("a player who quits after a hit and comes straight back has that out once", async () => {
	const { game, b } = await round();
	await hit(game, "A", "B");
	await b.leave();
	await game.join({ name: "B", userId: 2, light: true });
	await game.step(6);
	await game.shutDown();
	expect([await credit(game), (await envelopeOf(game, 2)).GlobalUpdates[1]]).toEqual([[1, 1, 1, 1], []]);
});

describe.each(["leaves", "is shut down"])("the last choices of a player who %s at once are saved", (how) => {
	test.each([0, 0.2])("when they are %s s apart", async (gap) => {
		const { game, a } = await round();
		await game.server.run(
			`local remotes, player, gap = game.ReplicatedStorage, game.Players.A, ...
			for sensitivity, names in { { "Burst", "Rapid" }, { "Burst", "Scatter" } } do
				if sensitivity > 1 and gap > 0 then task.wait(gap) end
				headless.fireServer(player, remotes.MatchBoard.Loadout, unpack(names))
				headless.fireServer(player, remotes.MatchRecords.Preferences, { sensitivity = sensitivity })
			end
			headless.fireServer(player, remotes.MatchBoard.Loadout, "Burst", "No such blaster")`,
			gap,
		);
		await game.step(0.02);
		if (how === "leaves") await a.leave();
		await game.shutDown({ playersLeave: "Never" });
		expect(await dataOf(game)).toMatchObject({ loadout: ["Burst", "Scatter"], preferences: { sensitivity: 2 } });
	});
});
