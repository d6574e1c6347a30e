import { expect, test } from "vitest";
import { takeShots } from "../../../tools/playtest/match-log";
import { forge } from "../../../tools/staging/forger";
import { addWall, setMatchSettings, teleport } from "../../../tools/staging/stage";
import { BLASTER, distance, match } from "../../support/games";
import { blastersOf, joinAll, labels, reachPhase } from "../../support/match";
import { dataOf } from "../saves/support";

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

test("the server goes on simulating a bot that has changed blasters", async () => {
	const game = await match({ FillWithBotsTo: 2 });
	await joinAll(game, "A");
	const isAutomatic = () => game.server.run("return workspace[...].PrimaryPart:GetNetworkOwnershipAuto()", BOT);
	expect(await isAutomatic()).toBe(false);
	await game.server.run(`${BLASTER}.Server.giveBlaster(workspace[...])`, BOT);
	expect(await isAutomatic()).toBe(true);
	await game.step(0.3);
	expect(await isAutomatic()).toBe(false);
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

test("a bot fires at its blaster's rate, sometimes misses, and holds its fire while the result shows", async () => {
	const game = await match({ FillWithBotsTo: 2, RoundSeconds: 7 });
	await game.server.run("game.ServerStorage.MatchBlasters:ClearAllChildren()");
	await joinAll(game, "A");
	await faceOff(game, 40);
	await reachPhase(game, "Result");
	const shots = await takeShots(game);
	expect(Math.min(...shots.slice(1).map(({ time }, index) => time - shots[index].time))).toBeGreaterThan(0.299);
	expect(new Set(shots.map(({ verdict, damage }) => `${verdict} ${damage}`))).toEqual(new Set(["Hit 10", "Miss 0"]));
	await game.step(1);
	expect(await takeShots(game)).toEqual([]);
});

/** Stands a bot and a player who can take any number of hits in the open, that far apart. */
async function faceOff(game, studs: number) {
	await teleport(game, BOT, [30, 3, 48], 90);
	await teleport(game, "A", [30 - studs, 3, 48]);
	await game.server.run(
		`workspace["${BOT}"].HumanoidRootPart.Anchored = true workspace.A.Humanoid.MaxHealth = 1e6 workspace.A.Humanoid.Health = 1e6`,
	);
	await takeShots(game);
}

test("bots draw every blaster, and hit with each", async () => {
	const game = await match({ FillWithBotsTo: 2, RespawnSeconds: 0, BotSkill: "Hard" });
	await joinAll(game, "A");
	const [drawn, hitWith] = [new Set(), new Set()];
	for (let life = 0; life < 40 && drawn.size < 5; life++) {
		const [blaster] = await blastersOf(game, BOT);
		if (!drawn.has(blaster)) {
			await faceOff(game, 10);
			await game.step(2);
			if ((await takeShots(game)).some(({ verdict }) => verdict === "Hit")) hitWith.add(blaster);
		}
		drawn.add(blaster);
		await game.server.run(`workspace["${BOT}"].Humanoid.Health = 0 task.wait(0.12)`);
	}
	expect([...hitWith].sort()).toEqual(["Blaster", "Burst", "Lance", "Rapid", "Scatter"]);
});

test("a bot's skill is the match's, unless its Team has one of its own", async () => {
	const game = await match({ FillWithBotsTo: 2, RespawnSeconds: 0, BotSkill: "Easy" });
	await game.server.run("game.ServerStorage.MatchBlasters:ClearAllChildren()");
	await joinAll(game, "A");
	for (const firesSoon of [false, true]) {
		await game.server.run(`workspace["${BOT}"].Humanoid.Health = 0 task.wait(0.12)`);
		await faceOff(game, 30);
		await game.step(0.75);
		expect((await takeShots(game)).length > 0).toBe(firesSoon);
		await game.server.run(`game.Teams.Orange:SetAttribute("BotSkill", "Hard")`);
	}
});

test("a bot holds its fire out of range, climbs the ladder too, and a tag of one is saved apart", async () => {
	const game = await match({ FillWithBotsTo: 2, Mode: "Ladder", BotSkill: "Hard" });
	await game.server.run(`game.ServerStorage.MatchBlasters.Burst:SetAttribute("Range", 20)`);
	await game.join({ name: "A", userId: 1, light: true });
	await game.step(0.3);
	await faceOff(game, 30);
	await game.step(1);
	expect([await blastersOf(game, BOT), await takeShots(game)]).toEqual([["Burst"], []]);
	await game.server.run(`workspace["${BOT}"].Burst:SetAttribute("Range", 100) workspace.A.Humanoid.Health = 1
		repeat task.wait(0.1) until workspace.A.Humanoid.Health <= 0 or time() > 6
		game.ServerStorage.MatchSettings:SetAttribute("RespawnSeconds", 0)
		task.wait(0.2)`);
	expect(await blastersOf(game, BOT)).toEqual(["Lance"]);

	await game.server.run(`workspace["${BOT}"].Lance.Enabled = false game.Players.A:LoadCharacterAsync() task.wait(0.2)`);
	await teleport(game, BOT, [36, 3, 12]);
	await teleport(game, "A", [50, 3, 8]);
	await game.server.run(`workspace["${BOT}"].Humanoid.Health = 1 task.wait(0.6)`);
	await forge(game, { from: "A", target: BOT, tool: "Burst" });
	await game.step(0.3);
	await game.shutDown();
	expect((await dataOf(game)).totals).toMatchObject({ tags: 0, botTags: 1 });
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
