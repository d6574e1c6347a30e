import { expect, onTestFinished, test } from "vitest";
import { startPlace } from "../../../tools/headless";
import { BASEPLATE_FILE } from "../../../tools/staging/baseplate";
import { addPlayer } from "../../../tools/staging/stage";
import { sharedGame } from "../../support/cases";

const given = sharedGame(async (game) => {
	await addPlayer(game, { name: "A", light: true, at: [50, 3, 50] });
});
const check = given(`
	local Server, Watch = import("server/api"), import("server/guard/watch").Watch
	local function count(class, method)
		local counter, original = { calls = 0 }, class[method]
		set(class, method, function(...) counter.calls += 1 return original(...) end)
		return counter
	end
	local made, ended, reviews = count(Watch, "new"), count(Watch, "destroy"), count(Watch, "review")
	local function switch(on) Server.configure({ MovementGuard = on }) end
	afterwards(function() switch(false) end)
	switch(true)
	task.wait(0.05)`);

check("the guard keeps one watch for a player and none for an NPC, and ends it when it is switched off", {
	"dummy(v(0, 90, 0)) task.wait(0.1) return made.calls, ended.calls": "1 | 0",
	"switch(false) reviews.calls = 0 switch(true) task.wait(0.9) return made.calls, ended.calls, reviews.calls <= 2":
		"2 | 1 | true",
});

check("a model that is made a player's character late is watched from its first shot", {
	[`local model, guard = dummy(v(0, 90, 0)), import("server/guard/guard")
	task.wait(0.1)
	set(game.Players.A, "Character", model)
	guard.objectionTo(import("server/history/body-registry").bodyOf(model))
	task.wait(0.05)
	return made.calls`]: "2",
});

check("a new solid part is no wall yet, but only a guard that is on keeps track of that", {
	[`local A = workspace.A
	local scenery = import("server/guard/scenery").Scenery.new(A, A.Humanoid, A.HumanoidRootPart)
	local function buries(point) solid(point, v(2, 2, 2)) return scenery:isBuried(point, clock()) end
	local on = buries(v(0, 50, 0))
	switch(false)
	return on, buries(v(0, 60, 0))`]: "false | true",
});

test("a player who leaves is forgotten by the guard, and a late excuse does not bring them back", async () => {
	const game = await startPlace(BASEPLATE_FILE);
	onTestFinished(() => game.close());
	await addPlayer(game, { name: "A", light: true, at: [50, 3, 50] });
	await game.server.run(`
		local blaster, A = game.ReplicatedStorage.LaserBlaster, game.Players.A
		local Server, movement = require(blaster).Server, blaster.server.guard
		local Watch, Stalls = require(movement.watch).Watch, require(movement.excuses.stalls).Stalls
		local ended, heard, destroy = 0, false, Watch.destroy
		function Watch.destroy(watch) ended += 1 destroy(watch) end
		function Stalls.noteMessage() heard = true end
		function _G.state()
			heard = false
			Server.excuseMovement(A, 0)
			require(movement.guard).noteMessage(A, 0)
			return { heard, ended }
		end
		Server.configure({ MovementGuard = true })
		task.wait(0.05)`);
	expect(await game.server.run("return _G.state()")).toEqual([true, 0]);
	await game.command("leave", "A");
	await game.step(1);
	expect(await game.server.run("return _G.state()")).toEqual([false, 1]);
	expect(game.errors).toEqual([]);
});
