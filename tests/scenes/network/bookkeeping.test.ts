import { describe, expect, test } from "vitest";
import type { Game } from "../../../tools/headless";
import { forge } from "../../../tools/staging/forger";
import { screenPoint, teleport } from "../../../tools/staging/stage";
import { BLASTER, beams, duel, shoot, verdicts } from "../../support/games";
import { range, verdictOf } from "./range";

const setAttributes = (game: Game, values: object) =>
	game.server.run(`for name, value in ... do workspace.A.Blaster:SetAttribute(name, value) end task.wait()`, values);

describe("the server", () => {
	test("numbers a player's blasters afresh once 255 have come and gone, and skips one that is still in use", async () => {
		const game = await range();
		const ids = await game.server.run<number[]>(`local ids, template = {}, Instance.new("Tool")
			template:AddTag("LaserBlaster")
			Instance.new("Part", template).Name = "Handle"
			for index = 1, 256 do
				local tool = ${BLASTER}.Server.giveBlaster(game.Players.A, template)
				task.defer(task.defer, function() ids[index] = tool:GetAttribute("LaserToolId") tool:Destroy() end)
				if index % 32 == 0 then task.wait() end
			end
			return ids`);
		expect(ids.slice(-3)).toEqual([255, 2, 3]);
		expect(await verdictOf(game)).toBe("Hit");
	});

	test("believes a reload's timestamp only near its own clock, and never before the last shot", async () => {
		const game = await range();
		await setAttributes(game, { MagazineSize: 5, ReloadTime: 1 });
		/** Fires, waits, reloads with a false timestamp, and fires again at two moments after that. */
		const verdictsAfter = async (wait: number, offset: number, early: number, late: number) => {
			await verdictOf(game);
			await game.step(wait);
			await game.server.run("_G.reload(game.Players.A, ...)", offset);
			await game.step(early);
			const first = await verdictOf(game);
			await game.step(late - early - 0.1);
			return [first, await verdictOf(game)];
		};
		expect(await verdictsAfter(1.5, -20, 0.25, 0.45)).toEqual(["Reloading", "Hit"]);
		expect(await verdictsAfter(0.05, -0.6, 0.75, 0.95)).toEqual(["Reloading", "Hit"]);
		expect(await verdictsAfter(0.05, 20, 1, 1.2)).toEqual(["Reloading", "Hit"]);
	});

	test("accepts an origin from the shooter's path only within the rewind", async () => {
		const game = await range();
		const fromWhereItStood = async (secondsAgo: number) => {
			await teleport(game, "A", [0, 3, 0]);
			await game.step(0.5);
			await teleport(game, "A", [40, 3, 0]);
			await game.step(secondsAgo);
			return verdictOf(game, { origin: [0, 3, 0] });
		};
		expect([await fromWhereItStood(0.2), await fromWhereItStood(0.55)]).toEqual(["Hit", "FalseOrigin"]);
	});

	test("refuses a Tool that is switched off or has lost its tag, and follows a change of its attributes", async () => {
		const game = await range();
		const results = [];
		for (const change of [
			"tool.Enabled = false",
			"tool.Enabled = true",
			`tool:SetAttribute("Range", 10)`,
			`tool:RemoveTag("LaserBlaster")`,
		]) {
			await game.server.run(`local tool = workspace.A.Blaster ${change} task.wait()`);
			results.push(await verdictOf(game));
		}
		expect(results).toEqual(["Unarmed", "Hit", "OutOfRange", "Unarmed"]);
		expect(
			await game.server.run(`local Server, npc = ${BLASTER}.Server, workspace.B:Clone()
				npc.Parent = workspace
				Server.giveBlaster(npc).Enabled = false
				return Server.fire(npc, Vector3.zero)`),
		).toBe("Unarmed");
	});
});

describe("a client", () => {
	test("matches verdicts to shots that are in flight together, and does not fire a Tool that is switched off", async () => {
		const { game, a } = await duel({ stats: { Cooldown: 0.05, Damage: 1 }, a: { ping: 0.1 } });
		await a.run(`_G.answered = {}
			${BLASTER}.Client.onVerdict(function(result) table.insert(_G.answered, result.shot.sequence) end)`);
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.step(0.18);
		await a.mouseUp();
		await game.server.run("workspace.A.Blaster.Enabled = false");
		await game.step(0.3);
		await shoot(a);
		expect([await a.run("return _G.answered"), (await beams(a)).length]).toEqual([[1, 2, 3, 4], 4]);
	});

	test("applies its later shots again on top of a correction", async () => {
		const { game, a } = await duel({ stats: { MagazineSize: 20, Cooldown: 0.05, Damage: 1 }, a: { ping: 0.3 } });
		// Two rounds that the client knows nothing of, which make its own first shot too soon.
		await forge(game, { from: "A", target: "B", timeOffset: -0.01 });
		await forge(game, { from: "A", target: "B", timeOffset: 0.045 });
		await game.step(0.08);
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.step(0.18);
		await a.mouseUp();
		await game.step(0.6);
		expect(await verdicts(game)).toEqual(["Hit", "Hit", "TooFast", "Hit", "Hit", "Hit"]);
		expect(await a.run(`return ${BLASTER}.Client.getStatus().rounds`)).toBe(20 - 5);
	});
});
