import { describe, expect, test } from "vitest";
import { forge } from "../../../tools/staging/forger";
import { setMatchSettings, tap, teleport } from "../../../tools/staging/stage";
import { match, setSetting, shoot, textOf, verdicts, widget } from "../../support/games";
import { blastersOf, joinAll, press, scoreLines, tag } from "../../support/match";

describe("the scoreboard", () => {
	test("has everyone's tags, outs and accuracy, marks one's own row, and opens by itself for the result", async () => {
		const game = await match({ ScoreLimit: 2, RespawnSeconds: 0, ResultSeconds: 1 });
		// Two players may go by one name.
		await game.join({ name: "B", displayName: "Sam", light: true });
		const a = await game.join({ name: "A", displayName: "Sam" });
		await setSetting(game, "View", "Shoulder");
		const isLocked = () =>
			a.run(`return game:GetService("UserInputService").MouseBehavior == Enum.MouseBehavior.LockCenter`);
		await game.step(0.2);
		await forge(game, { from: "B", aim: [0, 90, 0] });
		await tag(game, "B", "A");
		expect(await isLocked()).toBe(true);

		await a.pressKey("Tab");
		await game.step(0.05);
		expect(await scoreLines(a)).toEqual(["1 Sam Blue 1 0 50%", "own 2 Sam Orange 0 1 -"]);
		expect(await isLocked()).toBe(false);
		expect(await a.run("return game.StarterGui:GetCoreGuiEnabled(Enum.CoreGuiType.PlayerList)")).toBe(false);
		await verdicts(game);
		await tap(a, [20, 900]);
		await game.step(0.1);
		expect(await verdicts(game)).toEqual([]);
		await a.pressKey("Tab");
		await game.step(0.05);
		expect([await widget(a, "Menu"), await isLocked()]).toEqual([undefined, true]);

		await tag(game, "B", "A");
		expect(await scoreLines(a)).toEqual(["1 Sam Blue 2 0 67%", "own 2 Sam Orange 0 2 -"]);
		expect([await textOf(a, "Headline"), await isLocked()]).toEqual(["Blue wins 2-0", false]);
		expect(await widget(a, "Leaderboard")).toBeDefined();
		await game.step(1.2);
		expect([await widget(a, "Menu"), await isLocked()]).toEqual([undefined, true]);
		await a.pressKey("Tab");
		expect(await scoreLines(a)).toEqual(["1 Sam Blue 0 0 -", "own 2 Sam Orange 0 0 -"]);
	});

	test("opens from its button, lists bots too, and on the smallest phone turns pages from one's own", async () => {
		const game = await match({ Mode: "FreeForAll", FillWithBotsTo: 9, ProtectionSeconds: 30 });
		await joinAll(game, "B");
		const a = await game.join({ name: "A", device: "phone", screen: { width: 568, height: 320 } });
		await game.step(0.2);
		const before = await a.stats();
		await press(game, a, "MenuButton");
		expect(await scoreLines(a)).toEqual(["own 9 A 0 0 -"]);
		await press(game, a, "NextPage");
		const names = (await scoreLines(a)).map((line) => line.split(" ")[1]);
		expect(names).toEqual(["B", ...Array(7).fill("Bot")]);
		for (const button of ["loadoutTab", "recordsTab", "CloseMenu"]) await press(game, a, button);
		expect(await widget(a, "Menu")).toBeUndefined();
		expect((await a.stats()).connections).toBeLessThanOrEqual(before.connections);
	});
});

describe("the loadout", () => {
	test("is picked by touch, at once before the first shot and otherwise for the next life", async () => {
		const game = await match({ RespawnSeconds: 0 });
		const a = await game.join({ name: "A", device: "phone", ping: 0.1 });
		await game.step(0.3);
		for (const button of ["MenuButton", "loadoutTab", "Scatter", "Burst"]) await press(game, a, button);
		expect([await textOf(a, "Scatter.Slot"), await textOf(a, "Burst.Slot"), await textOf(a, "Lance.Slot")]).toEqual([
			"Slot 2",
			"Slot 3",
			undefined,
		]);
		expect(await textOf(a, "Scatter.Figures")).toMatch(/^Damage \d+, \d+\/min, range \d+$/);
		await game.step(0.7);
		expect(await blastersOf(game, "A")).toEqual(["Blaster", "Scatter", "Burst"]);

		await forge(game, { from: "A", aim: [0, 90, 0] });
		await game.step(0.2);
		for (const button of ["Scatter", "Lance"]) await press(game, a, button);
		await game.step(0.7);
		expect(await blastersOf(game, "A")).toEqual(["Blaster", "Scatter", "Burst"]);
		await game.server.run("workspace.A.Humanoid.Health = 0");
		await game.step(0.3);
		expect(await blastersOf(game, "A")).toEqual(["Blaster", "Scatter", "Lance"]);
	});

	test("is picked with a gamepad alone, which then steers the character again", async () => {
		const game = await match();
		const a = await game.join({ name: "A", device: "console" });
		await game.step(0.2);
		for (const key of ["DPadUp", "DPadDown", "ButtonA", "DPadRight", "ButtonA", "ButtonB"]) {
			await a.pressKey(key);
			await game.step(0.05);
		}
		await game.step(0.2);
		expect(await blastersOf(game, "A")).toEqual(["Blaster", "Burst", "Rapid"]);
		expect([await widget(a, "Menu"), await a.run(`return game:GetService("GuiService").SelectedObject`)]).toEqual([
			undefined,
			undefined,
		]);
	});

	test("is two different blasters of the rack, whatever is sent, and a flood changes it twice a second", async () => {
		const game = await match();
		await joinAll(game, "A");
		const SEND = `local function send(...) headless.fireServer(game.Players.A, game.ReplicatedStorage.MatchBoard.Loadout, ...) end `;
		for (const message of [
			`"Burst", "Burst"`,
			`"Burst", "Blaster"`,
			`"Burst", string.rep("x", 9999)`,
			`"Burst", 1`,
			`{ "Burst", "Scatter" }, 0/0, workspace`,
		]) {
			await game.server.run(`${SEND} send(${message}) task.wait(0.6)`);
			expect(await blastersOf(game, "A"), message).toEqual(["Blaster", "Lance", "Rapid"]);
		}
		const changes = await game.server.run(`${SEND}
			local changes, lance = 0, game.Players.A.Backpack.Lance
			workspace.A.Humanoid:EquipTool(lance)
			game.Players.A:GetAttributeChangedSignal("LoadoutSlot3"):Connect(function() changes += 1 end)
			for frame = 1, 60 do
				send("Lance", ({ "Burst", "Scatter", "Rapid" })[math.random(3)])
				task.wait()
			end
			assert(lance.Parent == workspace.A, "a blaster before the first that changed stays in hand")
			send("Scatter", "Burst")
			task.wait(0.7)
			return changes`);
		expect(changes).toBeLessThanOrEqual(4);
		expect(await blastersOf(game, "A")).toEqual(["Blaster", "Scatter", "Burst"]);

		await game.server.run(`local rack = game.ServerStorage.MatchBlasters
			rack.Scatter:Destroy()
			rack.Lance:RemoveTag("LaserBlaster")
			rack.Rapid:Clone().Parent = rack`);
		await game.step(0.3);
		expect(await blastersOf(game, "A")).toEqual(["Blaster", "Burst", "Rapid"]);
		expect(game.warnings.filter((line) => line.includes("left out"))).toEqual([
			expect.stringContaining("Lance lacks the CollectionService tag"),
			expect.stringContaining("A second blaster is named Rapid"),
		]);
		await game.server.run("game.ServerStorage.MatchBlasters:ClearAllChildren() task.wait(0.2)");
		expect(await blastersOf(game, "A")).toEqual(["Blaster"]);
	});
});

test("a tagged player sees who did it, with what, and the health that was left, however soon they are back", async () => {
	const game = await match({ RespawnSeconds: 1 });
	const a = await game.join({ name: "A" });
	await game.join({ name: "B", displayName: "<i>Blue</i>", light: true });
	await game.step(0.3);
	const share = async (part: string, whole: string) => (await widget(a, part))!.width / (await widget(a, whole))!.width;
	await teleport(game, "B", [50, 3, 8]);
	await teleport(game, "A", [30, 3, 12]);
	await game.server.run(`workspace.B.Humanoid:EquipTool(game.Players.B.Backpack.Lance)
		workspace.A.Humanoid.Health, workspace.B.Humanoid.Health = 30, 45`);
	await game.step(0.5);
	expect(await share("Fill", "HealthBar")).toBeCloseTo(0.3);

	await forge(game, {
		from: "B",
		target: "A",
		tool: "Lance",
		headShot: true,
		aim: await game.server.run("return workspace.A.Head.Position"),
	});
	await game.step(0.4);
	const texts = (...names: string[]) => Promise.all(names.map((name) => textOf(a, name)));
	expect(await texts("Tagger", "Means", "Tag")).toEqual([
		"<i>Blue</i> tagged you",
		"They used Lance and had 45 health.",
		"<i>Blue</i> tagged A in the head",
	]);
	expect(await share("Left", "TaggerHealth")).toBeCloseTo(0.45);
	expect([await textOf(a, "Respawn"), (await widget(a, "Tag"))!.text!.rich]).toEqual(["Back in 1", false]);

	await a.setLocale("es-mx");
	expect(await texts("Tagger", "Means")).toEqual(["<i>Blue</i> te eliminó", "Usó Lance. Le quedó 45 de salud."]);
	await game.step(1.2);
	expect(await texts("Tagger", "Recap")).toEqual([undefined, expect.stringContaining("te eliminó\nUsó Lance")]);
	expect(
		await a.run(
			"return { workspace.B.Humanoid.DisplayName, workspace.A.Humanoid.DisplayName, game.Players.A.Backpack.Rapid.ToolTip }",
		),
	).toEqual(["[Naranja] <i>Blue</i>", "[Azul] A", "Rápido, con cargador"]);

	await setMatchSettings(game, { RespawnSeconds: 3 });
	await game.step(1.6);
	await game.server.run("workspace.A.Humanoid.Health = 0");
	await game.step(0.3);
	expect(await texts("Tagger", "Means", "Recap")).toEqual(["Estás fuera", "", undefined]);
});

test("the menu's keys do nothing while the chat, Roblox's menu, Alt or the menu's own buttons have them", async () => {
	const game = await match();
	const a = await game.join({ name: "A" });
	const opensOn = async (key: string) => {
		await a.pressKey(key);
		await game.step(0.05);
		return (await widget(a, "Menu")) !== undefined;
	};
	for (const [begin, end] of [
		[() => a.setChatFocus(true), () => a.setChatFocus(false)],
		[() => a.openMenu(), () => a.closeMenu()],
		[() => a.keyDown("LeftAlt"), () => a.keyUp("LeftAlt")],
	]) {
		await begin();
		expect(await opensOn("Tab")).toBe(false);
		await end();
	}
	expect([await opensOn("DPadUp"), await opensOn("DPadUp"), await opensOn("ButtonB")]).toEqual([true, true, false]);
});

test("the feed keeps the last three tags for 5 s with one's own outlined, and the hint outlasts a miss but no hit", async () => {
	const game = await match({}, {}, "Shoulder");
	const a = await game.join({ name: "A", userId: 7 });
	await joinAll(game, "B");
	expect(await textOf(a, "Round.Hint")).toContain("M frees the mouse. 1, 2 and 3 swap");
	await a.run(`game.ReplicatedStorage.MatchBoard:SetAttribute("Mode", "Ladder")`);
	expect(await textOf(a, "Round.Hint")).toMatch(/frees the mouse. A tag gives a new blaster.$/);
	await game.server.run(`for index, id in { 1, 7, 2, 3 } do
		game.ReplicatedStorage.MatchBoard.Feed:FireAllClients({ tagger = "X" .. index, tagged = "Y", taggerId = id })
	end`);
	await game.step(0.1);
	const feed = async () =>
		(await a.scene()).widgets
			.filter(({ path }) => path.endsWith(".Tag"))
			.map(({ text, stroke }) => [text!.value, stroke!.opacity > 0]);
	expect(await feed()).toEqual([
		["X4 tagged Y", false],
		["X3 tagged Y", false],
		["X2 tagged Y", true],
	]);

	await setSetting(game, "View", "Classic");
	await teleport(game, "A", [72, 3, 8]);
	await teleport(game, "B", [76, 3, -8]);
	await a.run("workspace.CurrentCamera.CFrame = CFrame.lookAt(Vector3.new(72, 6, 20), Vector3.new(72, 3, 8))");
	await game.step(0.6);
	await shoot(a, [60, 3, -8]);
	await game.step(0.5);
	expect(await verdicts(game)).toEqual(["Miss"]);
	expect(await textOf(a, "Round.Hint")).toContain("Click an enemy");
	await shoot(a);
	await game.step(3.4);
	expect([await widget(a, "Round.Hint"), (await feed()).length]).toEqual([undefined, 3]);
	await game.step(0.5);
	expect(await feed()).toEqual([]);
});
