import { expect, test } from "vitest";
import { takeShots } from "../../../tools/playtest/match-log";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { addPlayer, healthOf } from "../../../tools/staging/stage";
import { BLASTER, duel, joinTeam, setSetting, shoot, textOf, verdicts } from "../../support/games";

test("a ForceField protects, and the shooter can see why", async () => {
	const { game, a } = await duel();
	await game.server.run(`Instance.new("ForceField", workspace.B)`);
	await shoot(a);
	await game.step(0.2);
	expect(await healthOf(game, "B")).toBe(100);
	expect(await game.server.run(`return workspace.B.Humanoid:FindFirstChild("creator")`)).toBeUndefined();
	expect(await textOf(a, "Damage")).toBe("SHIELDED");
});

test.each(["Later", "AtOnce"] as const)(
	"two lethal hits in a frame and one after give one death and one credit (Died: %s)",
	async (diedTiming) => {
		const { game } = await duel({ place: { diedTiming, signals: "Immediate" }, b: { health: 20 } });
		await addPlayer(game, { name: "C", light: true, at: [20, 3, 0] });
		await equipOnServer(game, "C");
		await game.server.run(`
		local humanoid = workspace.B.Humanoid
		_G.credits = {}
		humanoid.Died:Connect(function() table.insert(_G.credits, humanoid.creator.Value.Name) end)`);
		await game.step(0.3);
		for (const shooters of [["A"], ["A", "C"], ["C"]]) {
			await forge(game, ...shooters.map((from) => ({ from, target: "B" })));
			await game.step(0.35);
		}
		const shots = await takeShots(game);
		expect(shots.map(({ verdict }) => verdict)).toEqual(["Hit", "Hit", "TargetGone", "TargetGone"]);
		expect(shots.filter(({ tagged }) => tagged)).toEqual([shots[1]]);
		expect(await game.server.run("return _G.credits")).toEqual([shots[1].shooter]);
		expect(await game.server.run("return #workspace.B.Humanoid:GetChildren()")).toBe(2);
	},
);

test("teammates are safe unless FriendlyFire is on", async () => {
	const { game, a } = await duel();
	const fire = () => shoot(a).then(() => game.step(0.3));
	await fire();
	await joinTeam(game, "Red", "A");
	await fire();
	await joinTeam(game, "Red", "B");
	await fire();
	await setSetting(game, "FriendlyFire", true);
	await fire();
	expect(await verdicts(game)).toEqual(["Hit", "Hit", "Friendly", "Hit"]);
});

test("of two blasters with one name, the one in the shooter's hand decides, however the switch and the shot are ordered", async () => {
	for (const replicationLag of [0.15, -0.1]) {
		const { game, a } = await duel({ a: { replicationLag }, stats: { Cooldown: 0.05 } });
		await game.server.run(`${BLASTER}.Server.giveBlaster(game.Players.A):SetAttribute("Damage", 25)`);
		await game.step(0.3);
		await shoot(a);
		await a.pressKey("Two");
		await game.step(0.05);
		await shoot(a);
		await game.step(0.5);
		expect((await takeShots(game)).map(({ damage }) => damage)).toEqual([10, 25]);
	}
});

test("the shooter hears whether a head shot was taken for one, and each hit renews their credit for 5 s", async () => {
	const { game, a } = await duel();
	await a.run(
		`_G.heard = {} ${BLASTER}.Client.onVerdict(function(result) table.insert(_G.heard, result.headShot) end)`,
	);
	const credited = () => game.server.run(`return workspace.B.Humanoid:FindFirstChild("creator") ~= nil`);
	await shoot(a, "B.Head");
	await game.step(1);
	// A head that only this client has at the feet.
	await a.run("workspace.B.Head.Neck.Attachment0.CFrame = CFrame.new(0, -3, 2)");
	await game.step(0.05);
	await shoot(a, "B.Head");
	await game.step(5.1);
	expect(await a.run("return _G.heard")).toEqual([true, false]);
	expect(await credited()).toBe(true);
	await game.step(0.2);
	expect(await credited()).toBe(false);
});

test("two Teams of one name are two teams", async () => {
	const { game, a } = await duel();
	await game.server.run(
		`for index, player in game.Players:GetPlayers() do
			local team = Instance.new("Team", game:GetService("Teams"))
			team.TeamColor = BrickColor.palette(index)
			player.Team = team
		end`,
	);
	await shoot(a);
	await game.step(0.2);
	expect(await verdicts(game)).toEqual(["Hit"]);
});
