import { expect, test } from "vitest";
import { equipOnServer } from "../../../tools/staging/forger";
import { open } from "../../support/games";
import { expectPrinted } from "../../support/luau";
import { range, verdictOf } from "./range";

const REWIND = `local rewind = game.ReplicatedStorage.LaserBlaster.server.history`;
const TRACK = `${REWIND} local track = require(rewind.track).Track.new()
	local function put(time, x, joined) track:record(time, CFrame.new(x, 0, 0), joined) end`;
const BODY = `${REWIND} local function bodyOf(model) return require(rewind["body-registry"]).bodyOf(model) end`;

test("a track joins its samples but not across a break, holds still, and keeps a whole rewind at any rate", async () => {
	const { server } = await open();
	await expectPrinted(server, {
		[`${TRACK} put(1, 0) put(2, 10) put(3, 50, false) put(3, 99)
		return track:frameAt(0).X, track:frameAt(1.5).X, track:frameAt(2.5).X, track:frameAt(9).X, track:reachesBackTo(1), track:reachesBackTo(0.9)`]:
			"0 | 5 | 10 | 50 | true | false",
		[`${TRACK} put(1, 0) track:hold(2) track:hold(3) track:hold(4) put(5, 10)
		return track:frameAt(4).X, track:frameAt(4.5).X, #track:framesSince(0)`]: "0 | 5 | 3",
		[`${TRACK} put(1, 0) put(2, 10) put(3, 20) local frames, later = track:framesSince(1.5), {}
		track:replay(1, function(position) table.insert(later, position.X) end)
		return #frames, frames[1].X, frames[3].X, table.concat(later, ",")`]: "3 | 20 | 5 | 10,20",
		[`${TRACK} for step = 1, 1000 do put(step / 100, step) end
		return math.round(track:frameAt(8.96).X), track:reachesBackTo(8)`]: "896 | false",
	});
});

test("a rota visits each member once a period, and none that has left", async () => {
	const { server } = await open();
	await expectPrinted(server, {
		[`${REWIND} local rota, visits = require(rewind.rota).RoundRobin.new(1), { 0, 0, 0, 0, 0 }
		for _, member in { 1, 2, 3, 4, 5, 5 } do rota:add(member) end
		rota:delete(2)
		local function visit(member) visits[member] += 1 end
		for _ = 1, 8 do rota:step(0.25, visit) end
		rota:step(60, visit)
		return table.concat(visits, ",")`]: "3,0,3,3,3",
	});
});

test("an NPC rests and a player never does; a fast body is sampled in every frame; one that leaves is forgotten", async () => {
	const game = await range();
	await expectPrinted(game.server, {
		[`${BODY} local npc = workspace.B:Clone()
		npc.Name, npc.Parent = "Npc", workspace
		task.wait(1.9)
		local body = bodyOf(npc)
		local rested, id = body.recording.resting, body.id
		npc.Head.Neck.Attachment0.CFrame += Vector3.yAxis
		task.wait()
		local woke = not body.recording.resting
		npc.Parent = nil
		task.wait()
		return rested, bodyOf(workspace.B).recording.resting, woke, body.present, npc:HasTag("LaserBody"), require(rewind["body-registry"]).bodyWithId(id), body.recording.watches`]:
			"true | false | true | false | false | nil | nil",
		[`${BODY} local counts = {}
		for _, speed in { 16, 120 } do
			workspace.B.Humanoid.WalkSpeed = speed
			workspace.B.Humanoid:Move(Vector3.xAxis)
			task.wait(0.4)
			table.insert(counts, #bodyOf(workspace.B).path:framesSince(workspace:GetServerTimeNow() - 0.29))
		end
		return counts[1] <= 11, counts[2] >= 17`]: "true | true",
	});
});

test("a body's boxes are tight while it is still, and wide for a moment after it turns on the spot", async () => {
	const game = await range();
	await equipOnServer(game, "B");
	await game.step(1);
	const beside = (studs: number) => verdictOf(game, { origin: [studs, 3, 0], aim: [studs, 3, -30] });
	expect([await beside(-2.4), await beside(-2.7)]).toEqual(["Hit", "OffTarget"]);
	await game.server.run("workspace.B:PivotTo(workspace.B:GetPivot() * CFrame.Angles(0, 0.1, 0)) task.wait(0.35)");
	expect([await beside(-2.9), await beside(-3.5)]).toEqual(["Hit", "OffTarget"]);
	await game.step(0.5);
	expect(await beside(-2.9)).toBe("OffTarget");
});
