import { expect, test } from "vitest";
import { addWall, tap, teleport } from "../../../tools/staging/stage";
import { centreOf, distance, duel, setSetting, shoot, textOf, widget } from "../../support/games";
import { unfitTexts } from "../../support/text";

const logOf = async (client) =>
	(await client.scene()).widgets
		.filter(({ path, text }) => text && path.includes(".Log."))
		.map(({ text }) => text.value);
const markersOf = (client) =>
	client.run(`local found = {}
		for _, part in workspace.LaserDebug:GetChildren() do found[part.Name] = part.Position end
		return found`);

test("in Studio a key shows the pointer, the rays, the rewound boxes, and why a shot did not count", async () => {
	const { game, a } = await duel({ place: { studio: true }, a: { ping: 0.2, at: [0, 3, 0] }, b: { at: [4, 3, -30] } });
	await a.pressKey("P");
	await game.server.run("workspace.B.Humanoid:Move(Vector3.xAxis) task.wait(0.5)");
	const seenAt = await a.run<number[]>("return workspace.B:GetPivot().Position");
	await shoot(a);
	await game.step(0.4);
	const markers = await markersOf(a);
	expect(Object.keys(markers).sort()).toEqual(["AimPoint", "ClientRay", "HitBox"]);
	expect(distance(markers.HitBox, seenAt)).toBeLessThan(1);
	expect(await widget(a, "Pointer")).toBeDefined();
	expect(await logOf(a)).toEqual([
		expect.stringMatching(/^#1 Hit: the target took damage \(rewound (2[4-9]|3[0-4])\d ms\)$/),
		expect.stringMatching(/screen \d+, \d+, world .* ray met /),
		"ping 200 ms, refused: none",
	]);

	await game.server.run("workspace.B.Humanoid:Move(Vector3.zero)");
	await teleport(game, "B", [8, 3, -30]);
	await game.step(0.6);
	await shoot(a);
	await addWall(game, [0, 5, -15], [40, 10, 1]);
	await game.step(0.4);
	const log = await logOf(a);
	expect(log[0]).toMatch(/^#2 REFUSED Obstructed: something stopped the ray after 1\d\.\d studs; the target was at/);
	expect(log.pop()).toBe("ping 200 ms, refused: Obstructed 1");

	await a.pressKey("P");
	expect(await a.run(`return workspace:FindFirstChild("LaserDebug")`)).toBeUndefined();
	expect(await logOf(a)).toEqual([]);
});

test("the log lists the last four shots and two movement faults, with what went wrong in amber", async () => {
	const { game, a } = await duel({
		place: { studio: true },
		a: { ping: 0.1 },
		stats: { Cooldown: 0.05 },
		settings: { MovementGuard: true },
	});
	await a.pressKey("P");
	expect([(await logOf(a))[0], await textOf(a, "DebugButton")]).toEqual([
		"Fire to see how the server judges the shot.",
		"Hide\n(P)",
	]);
	for (let fault = 1; fault <= 3; fault++) {
		await game.step(1);
		await a.run("workspace.A:PivotTo(CFrame.new(0, 3, 150))");
	}
	await game.step(1);
	for (let shot = 0; shot < 5; shot++) await game.step(0.1).then(() => tap(a, [900, 200]));
	const lines = (await a.scene()).widgets.filter(({ path, text }) => text && path.includes(".Log."));
	expect(lines.map(({ text }) => text.value.split(/[:,]/)[0].trim())).toEqual([
		"PUT BACK A",
		"PUT BACK A",
		"#5 waiting for the server",
		"screen 900",
		...[4, 3, 2].map((shot) => `#${shot} REFUSED IllegalPosition`),
		"ping 100 ms",
	]);
	expect(lines.map(({ text }) => (text.color[2] < 0.5 ? "A" : "w")).join("")).toBe("AAwwAAAw");
});

test("on the smallest phone a refusal's whole sentence is on the screen, clear of the overlay's button", async () => {
	const { game, a } = await duel({
		place: { studio: true },
		a: { device: "phone", ping: 0.1, screen: { width: 568, height: 320 } },
	});
	await tap(a, await centreOf(a, "DebugButton"));
	await shoot(a);
	await addWall(game, [0, 5, -15], [40, 10, 1]);
	await game.step(0.4);
	expect((await logOf(a)).join("").replace(/ +/g, " ")).toMatch(
		/REFUSED .* the target was at [\d.]+ \(rewound \d+ ms\)/,
	);
	const [log, button] = [(await widget(a, "Log"))!, (await widget(a, "DebugButton"))!];
	expect([log.x + log.width <= 568, log.y + log.height <= button.y, unfitTexts(await a.scene())]).toEqual([
		true,
		true,
		[],
	]);
});

test("elsewhere nothing is built or sent, even to a client that asks, until the server allows it", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	const messagesFor = async () => {
		const before = (await a.traffic()).messagesDown;
		await shoot(a);
		await game.step(0.35);
		return (await a.traffic()).messagesDown - before;
	};
	expect(await widget(a, "DebugButton")).toBeUndefined();
	await a.run(`game.Players.A:SetAttribute("LaserDebug", true)`);
	await tap(a, await centreOf(a, "DebugButton"));
	expect(await messagesFor()).toBe(1);

	await setSetting(game, "DebugOverlay", true);
	expect(await messagesFor()).toBe(2);
	await tap(a, await centreOf(a, "DebugButton"));
	expect(await messagesFor()).toBe(1);

	await game.server.run(`game.Players.A:SetAttribute("LaserDebug", false)`);
	await game.step(0.1);
	expect(await widget(a, "DebugButton")).toBeUndefined();
});
