import { expect, test } from "vitest";
import { addWall, screenPoint, setCamera, tap } from "../../../tools/staging/stage";
import { beams, centreOf, distance, duel, joinTeam, setSetting, verdicts } from "../../support/games";

const FAR = { at: [20, 3, -60] as [number, number, number] };

async function tapBeside(game, client, pixels = 25) {
	const [x, y] = await screenPoint(client, "B.HumanoidRootPart");
	await tap(client, [x + pixels, y]);
	await game.step(0.35);
	return distance((await beams(client)).pop()!.to, FAR.at) < 1.5 ? "assisted" : "not assisted";
}

test("a tap near an enemy hits, as an ordinary shot, and one farther off does not", async () => {
	const { game, a } = await duel({ a: { device: "phone" }, b: FAR });
	const before = (await a.traffic()).bytesUp;
	await tapBeside(game, a);
	await tapBeside(game, a, 45);
	expect(await verdicts(game)).toEqual(["Hit", "Miss"]);
	expect((await a.traffic()).bytesUp - before).toBe(2 * 40);
});

test("a gamepad is assisted and a mouse is not", async () => {
	const { game, a } = await duel({ b: FAR });
	await setCamera(a, [0, 7, 10], [25, 3, -60]);
	await tap(a, [960, 540]);
	await game.step(0.35);
	await a.pressKey("ButtonR2");
	await game.step(0.35);
	expect(await verdicts(game)).toEqual(["Miss", "Hit"]);
});

test.each([
	[
		"the player switches it off",
		async (_, a) => {
			for (const name of ["SettingsButton", "AimAssist", "SettingsButton"]) await tap(a, await centreOf(a, name));
		},
	],
	["the developer switches it off", (game) => setSetting(game, "AimAssist", false)],
	["the body is a teammate", (game) => joinTeam(game, "Red", "A", "B")],
	["the body is dead", (game) => game.server.run("workspace.B.Humanoid.Health = 0")],
	["a wall hides the enemy", (game) => addWall(game, [19.5, 4, -58.9], [5.5, 8, 0.2])],
	["only the muzzle could see the enemy", (game) => addWall(game, [1.2, 7.2, -0.5], [30, 3, 0.2])],
])("the aim stays put when %s", async (_, change) => {
	const { game, a } = await duel({ a: { device: "phone" }, b: FAR });
	await a.run("workspace.CurrentCamera.CameraType = Enum.CameraType.Scriptable");
	expect(await tapBeside(game, a)).toBe("assisted");
	await change(game, a);
	await game.step(0.1);
	expect(await tapBeside(game, a)).toBe("not assisted");
});
