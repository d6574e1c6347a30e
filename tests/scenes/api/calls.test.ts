import { describe, expect, test } from "vitest";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { addWall, healthOf } from "../../../tools/staging/stage";
import { BLASTER, beams, duel, joinTeam, respawn, setSetting, shoot, verdicts } from "../../support/games";

const SERVER = `local Server = ${BLASTER}.Server`;
const fire = (game, client, target?) => shoot(client, target).then(() => game.step(0.35));

test("shots, hits, tags and refusals can be subscribed to, and unsubscribed from", async () => {
	const { game, a } = await duel({ b: { health: 20 } });
	await game.server.run(`${SERVER}
		_G.stop = Server.onShot(function(shot) print("shot", shot.player, shot.tool, shot.verdict) end)
		Server.onHit(function(hit) print("hit", hit.target, hit.damage, hit.headShot) end)
		Server.onTag(function(hit) print("tag", hit.shooter, hit.target) end)
		Server.onRefusal(function(refusal) print("refusal", refusal.player, refusal.reason) end)`);
	await fire(game, a, [0, 60, -200]);
	await fire(game, a);
	await game.server.run("_G.stop()");
	await fire(game, a, "B.Head");
	await forge(game, { from: "A", target: "B", timeOffset: 5 });
	await game.step(0.1);
	expect(game.output.map((line) => line.replace("[Server] ", ""))).toEqual([
		"shot A Blaster Miss",
		"shot A Blaster Hit",
		"hit B 10 false",
		"hit B 10 true",
		"tag A B",
		"refusal A Future",
	]);
});

test("a rule decides who may damage whom, and modifiers change or veto damage in turn", async () => {
	const { game, a } = await duel();
	await joinTeam(game, "Red", "A", "B");
	await game.server.run(`${SERVER}
		Server.addDamageRule(function() return _G.allow end)
		Server.addDamageModifier(function(hit) return hit.damage * 2 end)
		Server.addDamageModifier(function(hit) return not _G.veto and hit.damage + 1 end)`);
	for (const change of ["", "_G.allow = true", "_G.veto = true", "_G.allow = false"]) {
		await game.server.run(change);
		await fire(game, a);
	}
	expect(await verdicts(game)).toEqual(["Friendly", "Hit", "Vetoed", "Friendly"]);
	expect(await healthOf(game, "B")).toBe(79);
});

test("a callback that errors, yields or returns nonsense is reported, and the shot still counts", async () => {
	const { game, a } = await duel();
	await game.server.run(`${SERVER}
		for _, add in { Server.onShot, Server.onHit, Server.addDamageRule, Server.addDamageModifier } do add(function() error("oops") end) end
		Server.addDamageRule(function() task.wait(1) return false end)
		Server.addDamageModifier(function() return 0 / 0 end)`);
	await a.run(`local Client = ${BLASTER}.Client
		for _, add in { Client.onShot, Client.onVerdict } do add(function() error("oops") end) end`);
	await fire(game, a);
	await fire(game, a);
	expect(await healthOf(game, "B")).toBe(80);
	expect(game.errors.splice(0)).toEqual(Array(12).fill(expect.stringContaining("oops")));
	expect(game.warnings.slice(0, 2)).toEqual([
		expect.stringContaining("yielded"),
		expect.stringContaining("returned nan"),
	]);
});

describe("an NPC", () => {
	const NPC = `${SERVER}
		local npc = workspace.B:Clone()
		npc.Name, npc.Parent = "Npc", workspace
		npc:PivotTo(CFrame.new(30, 3, -30) * CFrame.Angles(0, math.pi / 2, 0))
		local function fireAtB() return Server.fire(npc, workspace.B.UpperTorso.Position) end`;

	test("fires under the same rate, ammo, team and damage rules, and players see it", async () => {
		const { game, a } = await duel({ stats: { MagazineSize: 2, ReloadTime: 1 } });
		await joinTeam(game, "Red", "B");
		const results = await game.server.run(`${NPC}
			local results = { fireAtB() }
			Server.giveBlaster(npc)
			for _, seconds in { 0.2, 0, 0.3, 0.5, 0.5 } do
				if seconds > 0 then task.wait(seconds) end
				if #results == 5 then Server.setNpcTeam(npc, game.Teams.Red) end
				table.insert(results, fireAtB())
			end
			npc.Humanoid.Health = 0
			table.insert(results, fireAtB())
			return results`);
		await game.step(0.2);
		expect(results).toEqual(["Unarmed", "Hit", "TooFast", "Hit", "Reloading", "Friendly", "Dead"]);
		expect(await healthOf(game, "B")).toBe(80);
		expect(await beams(a)).toHaveLength(3);
	});

	test("cannot shoot through a wall", async () => {
		const { game } = await duel();
		await addWall(game, [20, 5, -30], [1, 10, 20]);
		expect(await game.server.run(`${NPC} Server.giveBlaster(npc) return fireAtB()`)).toBe("Miss");
	});
});

test("with GiveOnSpawn off, only giveBlaster arms a player", async () => {
	const { game } = await duel();
	await setSetting(game, "GiveOnSpawn", false);
	await respawn(game, "A");
	expect(await game.server.run("return game.Players.A.Backpack:GetChildren()")).toEqual([]);
	expect(await game.server.run(`${SERVER} return Server.giveBlaster(game.Players.A):GetFullName()`)).toBe(
		"Players.A.Backpack.Blaster",
	);
});

test("a wrong call gets an error that says what is needed", async () => {
	const { game, a } = await duel();
	for (const [call, message] of [
		["Server.giveBlaster(nil)", "needs a Player or a character"],
		[
			`Server.giveBlaster(game.Players.A, Instance.new("Tool"))`,
			"needs a Tool with the CollectionService tag LaserBlaster",
		],
		["Server.fire(workspace.A, Vector3.zero)", "is for NPCs"],
		[`Server.fire(Instance.new("Model"), Vector3.one / 0)`, "needs a finite Vector3"],
		["Server.onHit(5)", "Expected a function, got number"],
		["Server.configure({ FriendlyFire = 1 })", "FriendlyFire must be true or false"],
		["Server.configure({ Friendly = true })", "no setting named Friendly"],
	]) {
		await expect(game.server.run(`${SERVER} ${call}`)).rejects.toThrow(message);
	}
	await expect(a.run(`${BLASTER}.Server.start()`)).rejects.toThrow("from a server script");
	await expect(a.run(`${BLASTER}.Client.setPreferences({ touchScheme = "Tilt" })`)).rejects.toThrow(
		"one of Point, Button",
	);
});

test("a client can hide the HUD, and still has what a replacement needs", async () => {
	const { game, a } = await duel({ stats: { MagazineSize: 4 } });
	await a.run(`local Client = ${BLASTER}.Client
		Client.setHudVisible(false)
		Client.onIncomingFire(function(from) print("from", math.round(from.Z / 10) * 10) end)
		Client.onShot(function(shot) print(shot.hit.body, Client.getStatus().rounds) end)
		Client.onVerdict(function(result) print(result.verdict, result.damage) end)`);
	await fire(game, a);
	expect((await a.scene()).widgets).toEqual([]);
	expect(await a.run(`return game:GetService("UserInputService").MouseIconEnabled`)).toBe(true);
	await equipOnServer(game, "B");
	await forge(game, { from: "B", target: "A" });
	await game.step(0.2);
	expect(game.output).toEqual(["[A] B 3", "[A] Hit 10", "[A] from -30"]);
});

test("a neutral player is nobody's teammate, and nor is an NPC whose team was taken away", async () => {
	const { game } = await duel();
	await joinTeam(game, "Red", "A");
	const allied = await game.server.run(`local blaster, A, npc = ${BLASTER}, game.Players.A, Instance.new("Model")
		local function after(team) blaster.Server.setNpcTeam(npc, team) return blaster.areTeammates(A, npc) end
		local joined, left = after(game.Teams.Red), after(nil)
		A.Neutral = true
		return { joined, left, after(game.Teams.Red) }`);
	expect(allied).toEqual([true, false, false]);
});
