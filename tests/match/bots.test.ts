import { expect, test } from "vitest";
import { takeShots } from "../../tools/playtest/match-log";
import { addWall, setMatchSettings, teleport } from "../../tools/staging/stage";
import { BLASTER, distance, match } from "../support/games";
import { joinAll, labels } from "../support/match";

const BOT = "Bot Ace";
const positionOf = (game, name) => game.server.run("return workspace[...]:GetPivot().Position", name);

test("bots fill the match evenly, give way to people, and come back", async () => {
	const game = await match({ FillWithBotsTo: 4 });
	const sides = async () => (await labels(game)).map((label) => label.replace(/Bot \w+/, "Bot"));
	await joinAll(game, "A");
	expect(await sides()).toEqual(["[Blue] A", "[Blue] Bot", "[Orange] Bot", "[Orange] Bot"]);
	const [b, , d] = await joinAll(game, "B", "C", "D");
	expect(await sides()).toEqual(["[Blue] A", "[Blue] C", "[Orange] B", "[Orange] D"]);
	await b.leave();
	await d.leave();
	await game.step(0.4);
	expect(await sides()).toEqual(["[Blue] A", "[Blue] C", "[Orange] Bot", "[Orange] Bot"]);
	await setMatchSettings(game, { FillWithBotsTo: 0 });
	await game.step(0.4);
	expect(await sides()).toEqual(["[Blue] A", "[Orange] C"]);
});

test.each([1, 2, 3, 4, 5])(
	"a lone player who only stands at the spawn meets an opponent within 15 s (seed %i)",
	async (seed) => {
		const game = await match({ FillWithBotsTo: 4 }, { seed });
		await joinAll(game, "A");
		await game.server.run(`
		local castLaser = ${BLASTER}.castLaser
		local function seesAnOpponent()
			local eye = workspace.A.Head.Position
			for _, body in game:GetService("CollectionService"):GetTagged("LaserBody") do
				local hit = body:GetAttribute("LaserTeam") == "Orange" and castLaser(eye, body.Head.Position - eye, { workspace.A })
				if hit and hit.body == body then return true end
			end
		end
		repeat task.wait(0.1) until seesAnOpponent() or time() > 20`);
		expect(game.time).toBeLessThan(15);
	},
);

test("a bot shoots only what it sees, after a reaction time, at the blaster's rate, and sometimes misses", async () => {
	const game = await match({ FillWithBotsTo: 2 });
	await game.server.run("game.ServerStorage.MatchBlasters:ClearAllChildren()");
	await joinAll(game, "A");
	await teleport(game, BOT, [30, 3, 48], 90);
	await teleport(game, "A", [-10, 3, 48]);
	await game.server.run(
		`workspace["${BOT}"].HumanoidRootPart.Anchored = true workspace.A.Humanoid.MaxHealth = 1000 workspace.A.Humanoid.Health = 1000`,
	);
	await addWall(game, [10, 10, 48], [1, 20, 14]);
	await game.step(1);
	expect(await takeShots(game)).toEqual([]);
	await game.server.run("workspace.Wall:Destroy()");
	const seenAt = game.time;
	await game.step(7);
	const shots = await takeShots(game);
	expect(shots[0].time - seenAt).toBeGreaterThanOrEqual(0.4);
	expect(Math.min(...shots.slice(1).map(({ time }, index) => time - shots[index].time))).toBeGreaterThan(0.299);
	expect(new Set(shots.map(({ verdict, damage }) => `${verdict} ${damage}`))).toEqual(new Set(["Hit 10", "Miss 0"]));
});

test("a bot that is walled in gets out", async () => {
	const game = await match({ FillWithBotsTo: 2, RespawnSeconds: 0 });
	await joinAll(game, "A");
	await teleport(game, BOT, [46, 3, 0]);
	for (const side of [-2, 2]) {
		await addWall(game, [46 + side, 10, 0], [1, 20, 5]);
		await addWall(game, [46, 10, side], [5, 20, 1]);
	}
	await game.step(11);
	expect(distance(await positionOf(game, BOT), [46, 3, 0])).toBeGreaterThan(10);
});

test("a bot climbs to the deck to reach a player there", async () => {
	const game = await match({ FillWithBotsTo: 2 });
	await joinAll(game, "A");
	await teleport(game, "A", [-8, 12, 8]);
	// Hidden in a block, so that the bot cannot settle for shooting from below.
	await game.server.run("workspace.A.HumanoidRootPart.Anchored = true");
	await addWall(game, [-8, 13, 8], [6, 8, 6]);
	await game.server.run(`repeat task.wait(0.2) until workspace["${BOT}"]:GetPivot().Y > 11.9 or time() > 30`);
	expect(game.time).toBeLessThan(30);
});
