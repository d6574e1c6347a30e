import { describe, expect, test } from "vitest";
import type { Triple } from "../../../tools/headless";
import { forge } from "../../../tools/staging/forger";
import { tap, teleport } from "../../../tools/staging/stage";
import { match, setSetting, shoot, textOf, verdicts, widget } from "../../support/games";
import { blastersOf, joinAll, press, scoreLines, tag } from "../../support/match";
import { hueOf, isOutlined } from "./screens/support";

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
		await press(game, a, "MenuButton");
		expect(await scoreLines(a)).toEqual(["own 9 A 0 0 -"]);
		await press(game, a, "NextPage");
		const names = (await scoreLines(a)).map((line) => line.split(" ")[1]);
		expect(names).toEqual(["B", ...Array(7).fill("Bot")]);
	});
});

describe("the loadout", () => {
	test("is picked by touch, at once before the first shot and otherwise for the next life", async () => {
		const game = await match({ RespawnSeconds: 0 });
		const a = await game.join({ name: "A", device: "phone", ping: 0.1 });
		await game.step(0.3);
		for (const button of ["MenuButton", "loadoutTab", "Scatter", "Burst"]) await press(game, a, button);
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

test("a tagged player sees who did it, with what, and the health that was left, with names as plain text", async () => {
	const game = await match({ RespawnSeconds: 1 });
	const a = await game.join({ name: "A" });
	await game.join({ name: "B", displayName: "<i>B</i>", light: true });
	await game.step(0.3);
	await teleport(game, "B", [50, 3, 8]);
	await teleport(game, "A", [30, 3, 12]);
	await game.server.run(`local humanoid = workspace.B.Humanoid
		humanoid:EquipTool(game.Players.B.Backpack.Lance)
		humanoid.MaxHealth, humanoid.Health = 90, 44.2`);
	await game.step(0.5);
	const aim = await game.server.run<Triple>("return workspace.A.Head.Position");
	await forge(game, { from: "B", target: "A", tool: "Lance", headShot: true, aim });
	await game.step(0.4);
	const [tagger, means, line, left, bar] = await Promise.all(
		["Tagger", "Means", "Tag", "Left", "TaggerHealth"].map((name) => widget(a, name)),
	);
	expect([tagger!.text!.value, hueOf(tagger!.text!.color)]).toEqual(["<i>B</i> tagged you", "orange"]);
	expect([means!.text!.value, left!.width / bar!.width]).toEqual(["They used Lance and had 45 health.", 0.5]);
	expect(line!.text).toMatchObject({ value: "<i>B</i> tagged A in the head", rich: false });
	expect(await textOf(a, "Respawn")).toBe("Back in 1");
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

test("the hint for a mouse suits the view, and outlasts a miss but not a tag, which the feed outlines", async () => {
	const game = await match({}, {}, "Shoulder");
	const a = await game.join({ name: "A" });
	await joinAll(game, "B");
	expect(await textOf(a, "Round.Hint")).toContain("M frees the mouse. 1, 2 and 3 swap");
	await setSetting(game, "View", "Classic");
	await teleport(game, "A", [72, 3, 8]);
	await teleport(game, "B", [76, 3, -8]);
	await a.run("workspace.CurrentCamera.CFrame = CFrame.lookAt(Vector3.new(72, 6, 20), Vector3.new(72, 3, 8))");
	await game.server.run("workspace.B.Humanoid.Health = 1 task.wait(0.6)");
	await shoot(a, [60, 3, -8]);
	await game.step(0.5);
	expect([await verdicts(game), await textOf(a, "Round.Hint")]).toEqual([["Miss"], expect.stringMatching(/^Click an/)]);
	await shoot(a);
	await game.step(0.3);
	expect([await widget(a, "Round.Hint"), isOutlined((await widget(a, "Tag"))!)]).toEqual([undefined, true]);
});
