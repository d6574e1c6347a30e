// Each of these fails if two neighbouring phases of the server's tick change places.
import { expect, test } from "vitest";
import { readBoard } from "../../../tools/playtest/match-log";
import { teleport } from "../../../tools/staging/stage";
import { match } from "../../support/games";
import { hit, joinAll, reachPhase } from "../../support/match";

test("a player whom a script respawns is not out, and is on their side although its Team has just gone", async () => {
	const game = await match();
	await joinAll(game, "A", "B");
	await hit(game, "A", "B");
	// With A here, a competitor who has no side would spawn at the far end.
	await teleport(game, "A", [72, 3, 8]);
	await game.server.run(`game.Players.B.CharacterAdded:Once(function() game.Teams.Orange:Destroy() end)
		game.Players.B:LoadCharacterAsync() task.wait(0.2)`);
	expect(await game.server.run("return workspace.B:GetPivot().X")).toBeGreaterThan(60);
	expect(await readBoard(game)).toMatchObject({ BlueScore: 0 });
});

test("an out in a round's last moment counts", async () => {
	const game = await match({ RoundSeconds: 5 });
	await joinAll(game, "A", "B");
	await hit(game, "A", "B");
	await game.server.run(`local endsAt = game.ReplicatedStorage.MatchBoard:GetAttribute("EndsAt")
		while workspace:GetServerTimeNow() < endsAt - 0.05 do task.wait() end
		workspace.B.Humanoid.Health = 0`);
	await reachPhase(game, "Result");
	expect(await readBoard(game)).toMatchObject({ Headline: "Blue wins 1-0" });
});

test("a round's bots are in the arena, armed and listed, in the frame in which it starts", async () => {
	const game = await match({ FillWithBotsTo: 3, RoundSeconds: 5, ResultSeconds: 1 });
	await joinAll(game, "A");
	await reachPhase(game, "Result");
	const armed = await game.server.run(`local board, armed = game.ReplicatedStorage.MatchBoard, {}
		board:GetAttributeChangedSignal("Phase"):Wait()
		for _, row in board.Scores:GetChildren() do
			if row.Value and row.Value:FindFirstChildOfClass("Tool") and row.Value.Parent then table.insert(armed, row.Value.Name) end
		end
		return armed`);
	expect(armed).toEqual(expect.arrayContaining(["Bot Ace", "Bot Bolt"]));
});
