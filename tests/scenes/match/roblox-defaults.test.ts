// What Roblox would do by default, and the place does not want.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PLACE_FILE } from "../../../tools/build/paths";
import { teleport } from "../../../tools/staging/stage";
import { match } from "../../support/games";
import { joinAll, labels } from "../../support/match";

test("players and bots pass through each other, alive or out, and are still stopped by walls", async () => {
	const game = await match({ FillWithBotsTo: 3 }, { bodiesCollide: true });
	await joinAll(game, "A", "B");
	await game.server.run("Instance.new('Part', Instance.new('Accessory', workspace.A)) task.wait()");
	const groups = await game.server.run<string[]>(`
		local groups = {}
		for _, body in game:GetService("CollectionService"):GetTagged("LaserBody") do
			for _, part in body:GetDescendants() do
				if part:IsA("BasePart") and not part:FindFirstAncestorOfClass("Tool") then table.insert(groups, part.CollisionGroup) end
			end
		end
		return groups`);
	expect([groups.length > 40, new Set(groups).size]).toEqual([true, 1]);

	await teleport(game, "A", [50, 3, 8]);
	await teleport(game, "B", [45, 3, 8]);
	await game.server.run("workspace.A.Humanoid:Move(-Vector3.xAxis) task.wait(0.6)");
	expect(await game.server.run("return workspace.A:GetPivot().Position")).toEqual([expect.closeTo(40.4, 0), 3, 8]);
});

test("messages on the remotes that only the server should use are dropped, and not kept for a listener", async () => {
	const game = await match();
	await joinAll(game, "A");
	const kept = await game.server.run(`local kept = ""
		for _, name in { "Feed", "OwnRecord", "Standings", "NotSaving" } do
			local remote = game.ReplicatedStorage:FindFirstChild(name, true)
			headless.fireServer(game.Players.A, remote)
			task.wait(0.1)
			remote.OnServerEvent:Connect(function() kept ..= name end)
		end
		task.wait(0.1)
		return kept`);
	expect(kept).toBe("");
});

test.each(["PlayerScriptsUseInputActionSystem", "NextGenerationReplication", "UseFixedSimulation"])(
	"the rollout %s is pinned off",
	(name) => expect(readFileSync(PLACE_FILE, "utf8")).toContain(`<token name="${name}">1</token>`),
);

describe("Roblox tells teams apart by colour", () => {
	const SAME_COLOR = "game.Teams.Orange.TeamColor = game.Teams.Blue.TeamColor";
	const SPECTATORS = `
		local orange, spectators = game.Teams.Orange, Instance.new("Team", game.Teams)
		spectators.Name, spectators.TeamColor, spectators.AutoAssignable = "Spectators", orange.TeamColor, false
		orange.Parent = nil
		orange.Parent = game.Teams`;

	test.each([
		["Blue", SAME_COLOR],
		["Spectators", SPECTATORS],
	])("if %s has Orange's colour, there is one warning, and two teams", async (other, setUp) => {
		const game = await match();
		await game.server.run(setUp);
		await joinAll(game, "A", "B");
		await game.step(0.5);
		expect(await labels(game)).toEqual(["[Blue] A", "[Orange] B"]);
		expect(game.warnings).toEqual([expect.stringContaining(`${other} and Orange have the same TeamColor`)]);
	});

	test.each([SAME_COLOR, "game.Teams.Orange.TeamColor = BrickColor.new('Lime green')"])(
		"players stay on their side when a script runs %s in mid-round",
		async (change) => {
			const game = await match();
			await joinAll(game, "A", "B", "C", "D");
			await game.server.run(change);
			await game.step(0.5);
			expect(await labels(game)).toEqual(["[Blue] A", "[Blue] C", "[Orange] B", "[Orange] D"]);
		},
	);
});
