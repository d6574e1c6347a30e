import { expect, test } from "vitest";
import { takeShots } from "../../../tools/playtest/match-log";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { addPlayer, screenPoint, setCamera, tap, TOUGH_HEALTH } from "../../../tools/staging/stage";
import { range, verdictOf } from "../network/range";
import { duel, verdicts } from "../../support/games";
import { BLASTER_MODEL, fireToward, look } from "./support";

/** Sends a light client's aim, in degrees. */
const SEND_AIM = `
	local name, pitch, yaw = ...
	local bytes = buffer.fromstring(if yaw then string.char(254, pitch + 90, yaw + 90) else string.char(pitch + 90))
	headless.fireServer(game.Players[name], game.ReplicatedStorage.LaserBlasterRemotes.Aim, bytes)`;

test.each([
	["R15", "RightHand", 0.3],
	["R6", "Right Arm", 0.02],
] as const)(
	"hits on the %s hand and head count as the screen shows them, while the aim moves",
	async (rig, hand, ping) => {
		const { game, a, b } = await duel({
			a: { ping, jitter: 0.02, at: [30, 3, -22] },
			b: { light: false, rig, joints: "AnimationConstraint", ping: 0.1, at: [0, 3, -30], health: TOUGH_HEALTH },
			stats: { Cooldown: 0.1, HeadShotMultiplier: 2 },
		});
		await look(b, 80, 0);
		await b.pressKey("One");
		await setCamera(a, [31.5, 5, -22], [0, 4, -30]);
		await game.step(1.4);
		const shootEdge = async (part: string, corner: number[]) => {
			const point = await a.run<[number, number, number]>(
				"local name, corner = ... local part = workspace.B[name] return part.CFrame * (part.Size * Vector3.new(unpack(corner)))",
				part,
				corner,
			);
			await tap(a, await screenPoint(a, point));
			await game.step(0.12);
		};
		await a.run(`_G.claimed = {}
		require(${BLASTER_MODEL}).Client.onShot(function(shot)
			table.insert(_G.claimed, if shot.headShot then 20 elseif shot.hit and shot.hit.body then 10 else 0)
		end)`);
		for (const pitch of [80, 80, -80, -80, 70, 10, -60, 85]) {
			await look(b, pitch, 0);
			await shootEdge(hand, [0.3, -0.4, 0]);
			await shootEdge("Head", [0.3, 0.42, 0.42]);
		}
		// The turn reaches A's screen with the beam, before it reaches the server.
		await game.step(1.2);
		await fireToward(b, 0, 150);
		for (let shot = 0; shot < 4; shot++) await shootEdge(hand, [0, -0.4, 0]);
		await game.step(0.6);

		const claimed = await a.run<number[]>("return _G.claimed");
		expect(claimed.filter((damage) => damage === 10).length).toBeGreaterThan(7);
		expect(claimed.filter((damage) => damage === 20).length).toBeGreaterThan(4);
		const dealt = (await takeShots(game)).filter(({ shooter }) => shooter === "A").map(({ damage }) => damage);
		expect(dealt).toEqual(claimed);
	},
);

test("a cheat can hit a raised arm only where it is, and a lowered one not where it was", async () => {
	const game = await range({ at: [30, 3, -30] });
	await equipOnServer(game, "B");
	const [level, raised] = [
		[1.5, 3.76, -31.7],
		[1.5, 5.9, -30.2],
	] as [number, number, number][];
	const tryBoth = async () => [await verdictOf(game, { aim: level }), await verdictOf(game, { aim: raised })];
	await game.step(1.2);
	expect(await tryBoth()).toEqual(["Hit", "OffTarget"]);
	await game.server.run(SEND_AIM, "B", 85);
	await game.step(0.15);
	expect(await tryBoth()).toEqual(["Hit", "Hit"]);
	await game.step(0.6);
	expect(await tryBoth()).toEqual(["OffTarget", "Hit"]);
	// A body that only aims is not given a runner's box.
	await game.server.run(SEND_AIM, "B", 60);
	await game.step(0.15);
	expect(await verdictOf(game, { aim: [0, 3, -28.3] })).toBe("OffTarget");
});

test("a bystander's arm does not block a shot where it no longer is", async () => {
	const game = await range();
	await addPlayer(game, { name: "C", light: true, at: [0, 3, -15] });
	await game.server.run("workspace.C:PivotTo(CFrame.new(1.2, 3, -15) * CFrame.Angles(0, math.pi / 2, 0))");
	await equipOnServer(game, "C");
	await game.step(1.3);
	const throughArm = { origin: [0, 3.76, 0], aim: [0, 3.76, -30] } as const;
	expect(await verdictOf(game, throughArm as never)).toBe("Obstructed");
	await game.server.run(SEND_AIM, "C", 85);
	await game.step(0.2);
	expect(await verdictOf(game, throughArm as never)).toBe("Hit");
});

test("a shot may start as high as a raised arm only if it goes up as steeply", async () => {
	const game = await range();
	const from = (aim: number[]) => verdictOf(game, { target: undefined, origin: [1.5, 7, -0.5], aim: aim as never });
	expect([await from([1.5, 100, -10]), await from([1.5, 7, -30]), await from([1.5, -100, -10])]).toEqual([
		"Miss",
		"FalseOrigin",
		"FalseOrigin",
	]);
});

test("the arm can be hit along its last beam for as long as screens show it there", async () => {
	const game = await range({ at: [30, 3, -30] });
	await equipOnServer(game, "B");
	await game.step(1.2);
	const afterShot = async (aim: [number, number, number], seconds: number) => {
		await forge(game, { from: "B", aim });
		await game.step(seconds);
		await verdicts(game);
	};
	const raised = () => verdictOf(game, { aim: [1.5, 5.9, -30.2] });
	await afterShot([0, 200, -40], 1.3);
	expect(await raised()).toBe("Hit");
	await game.step(0.4);
	expect(await raised()).toBe("OffTarget");
	await game.step(0.8);

	// A shot to the side swings the whole body on other screens, unless it is pinned.
	const besideLegs = () => verdictOf(game, { aim: [0, 2, -28.3] });
	await game.server.run(SEND_AIM, "B", 0, 0);
	await afterShot([-100, 4, -30], 0.2);
	expect(await besideLegs()).toBe("OffTarget");
	await game.server.run(SEND_AIM, "B", 0);
	await game.step(0.2);
	expect(await besideLegs()).toBe("Hit");
});
