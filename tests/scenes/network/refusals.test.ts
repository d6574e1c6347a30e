import { expect, test } from "vitest";
import { forge, type Forgery } from "../../../tools/staging/forger";
import { addWall, teleport } from "../../../tools/staging/stage";
import { BLASTER, verdicts } from "../../support/games";
import { range, verdictOf } from "./range";

const LISTEN = `_G.refusals = {} ${BLASTER}.Server.onRefusal(function(refusal) table.insert(_G.refusals, refusal) end)`;
const send = (game, count: number, bytes: string) =>
	game.server.run(
		`for _ = 1, ${count} do headless.fireServer(game.Players.A, game.ReplicatedStorage.LaserBlasterRemotes.Shot, ${bytes}) end`,
	);

async function listeningRange() {
	const game = await range();
	await game.server.run(LISTEN);
	return { game, takeRefusals: () => game.server.run("local heard = _G.refusals _G.refusals = {} return heard") };
}

test("onRefusal gives the rule, what it measured and its limit", async () => {
	const { game, takeRefusals } = await listeningRange();
	const expectRefusal = async (
		shot: Partial<Forgery>,
		reason: string,
		rule: string,
		measured?: number,
		limit?: number,
	) => {
		await verdictOf(game, shot);
		const numbers =
			measured === undefined ? {} : { measured: expect.closeTo(measured, 1), limit: expect.closeTo(limit!, 1) };
		expect(await takeRefusals()).toEqual([{ player: "A", reason, detail: { rule, ...numbers } }]);
		await game.step(1);
	};
	// B's arms reach 2 studs to each side.
	await expectRefusal({ origin: [4.1, 3, 0], aim: [4.1, 3, -30] }, "OffTarget", "HitBox", 2.1, 0.5);
	await expectRefusal({ target: "A", aim: [0, 3, -30] }, "OffTarget", "OwnBody");
	await expectRefusal({ origin: [9, 3, 0] }, "FalseOrigin", "Reach", 9, 5.25);
	await expectRefusal({ timeOffset: 0.5 }, "Future", "TimestampAhead", 0.48, 0.1);
	await expectRefusal({ timeOffset: -0.9 }, "Stale", "TimestampAge", 0.92, 0.65);
	await expectRefusal({ tool: "Missing" }, "Unarmed", "BlasterOwned");
	await addWall(game, [0, 3, -10], [9, 9, 2]);
	await expectRefusal({}, "Obstructed", "LineOfSight", 9, 30);
	await teleport(game, "B", [600, 3, 0]);
	await game.step(1.5);
	await expectRefusal({}, "OutOfRange", "Range", 597.5, 500);
	await game.server.run("workspace.A.Humanoid:UnequipTools() task.wait(0.5)");
	await expectRefusal({ target: undefined, aim: [0, 90, 0] }, "Unarmed", "BlasterInHand");
});

test("pulses are no flood; a flood is counted in full, and announced once a second", async () => {
	const { game, takeRefusals } = await listeningRange();
	await send(game, 99, `buffer.fromstring("\\4")`);
	await send(game, 35, `"not a shot"`);
	await game.step(0.1);
	const heard = await takeRefusals();
	expect([heard.length, heard[0].detail, heard[30].detail]).toEqual([
		31,
		{ rule: "MessageLayout" },
		{ rule: "MessageRate", limit: 40 },
	]);
	const floodsAfter = async (seconds: number) => {
		await game.step(seconds);
		await send(game, 50, `"not a shot"`);
		await game.step(0.1);
		return (await takeRefusals()).filter(({ reason }) => reason === "Flood").length;
	};
	expect([await floodsAfter(0.7), await floodsAfter(0.2)]).toEqual([0, 1]);
	const counts = `${BLASTER}.Server.getRefusalCounts(game.Players.A)`;
	const { Flood, Malformed } = await game.server.run(`${counts}.Flood = 0 return ${counts}`);
	expect(Flood + Malformed).toBe(135);
});

test("a blaster that is drawn and put away within a frame has been in hand", async () => {
	const game = await range();
	await game.server.run("workspace.A.Humanoid:UnequipTools() task.wait(1)");
	await game.server.run(`
		local tool = game.Players.A.Backpack.Blaster
		tool.Parent = workspace.A
		tool.Parent = game.Players.A.Backpack`);
	expect(await verdictOf(game)).toBe("Hit");
});

test("a blaster that changes hands fires for its new owner alone", async () => {
	const game = await range();
	await game.server.run(
		`_G.tool = workspace.A.Blaster _G.tool.Name, _G.tool.Parent = "Taken", workspace.B task.wait(1)`,
	);
	await forge(game, { from: "B", target: "A", tool: "Taken" });
	await game.server.run(
		"_G.send(game.Players.A, { tool = game.ServerStorage, origin = Vector3.yAxis * 3, aim = Vector3.zero })",
	);
	await game.step(0.6);
	expect((await verdicts(game)).sort()).toEqual(["Hit", "Unarmed"]);
});

test("a shot that is still waiting when its player leaves is dropped", async () => {
	const game = await range();
	await forge(game, { from: "A", target: "B", origin: [15, 3, 0] });
	await game.step(0.1);
	await game.command("leave", "A");
	await game.step(0.6);
	expect(await verdicts(game)).toEqual([]);
});
