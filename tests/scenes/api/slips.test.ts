import { describe, expect, test } from "vitest";
import { addPlayer, addWall, healthOf } from "../../../tools/staging/stage";
import { BLASTER, beams, distance, duel, joinTeam, match, open, respawn, shoot, verdicts } from "../../support/games";

const PRELUDE = `
	local root, Server = game.ReplicatedStorage.LaserBlaster, ${BLASTER}.Server
	local blasters = require(root.shared.blasters)
	-- A copy of the stock blaster with no attributes. It is in the game once it has been changed.
	local function newTool(name, change)
		local tool = root.Blasters.Blaster:Clone()
		tool.Name = name
		for attribute in tool:GetAttributes() do tool:SetAttribute(attribute, nil) end
		change(tool)
		tool.Parent = tool.Parent or game.ServerStorage
		task.wait()
		return tool
	end
	local function new(className, name, parent)
		local instance = Instance.new(className)
		instance.Name, instance.Parent = name, parent
		return instance
	end`;

/** Each case is a change to a tool, an expression that must then be true, and the words of its one warning, if any. */
async function expectOfTools(cases: [change: string, holds: string, warning?: string][]) {
	const game = await open(undefined, { signals: "Deferred" });
	for (const [index, [change, holds, warning]] of cases.entries()) {
		const held = await game.server.run(`${PRELUDE}
			local tool = newTool("Tool${index}", function(tool)
				local function set(...) tool:SetAttribute(...) end
				${change}
			end)
			tool:Clone().Parent = game.ServerStorage
			task.wait()
			local stats = blasters.readStats(tool)
			return ${holds}`);
		expect
			.soft([held, game.warnings.splice(0)], change)
			.toEqual([true, warning ? [expect.stringContaining(warning)] : []]);
	}
}

describe("a blaster as people make it", () => {
	test("names", () =>
		expectOfTools([
			[`set("damage", 25)`, "stats.Damage == 25"],
			[
				`set("HeadshotMultiplier", 2) set("RAYS_PER_SHOT", 3)`,
				"stats.HeadShotMultiplier == 2 and stats.RaysPerShot == 3",
			],
			[`set("BeamColour", Color3.new(0, 1, 0))`, "stats.BeamColor.G == 1"],
			[`set("damage", 25) set("Damage", 5)`, "stats.Damage == 5", "damage is ignored, since there is also Damage"],
			[`set("damage", 25) set("DAMAGE", 5)`, "stats.Damage == 5", "there is also DAMAGE"],
			[`set("damage", -1)`, "stats.Damage == 10", "attribute damage must be a number"],
			[`set("Damge", 25)`, "stats.Damage == 10", "Damge is ignored. If you mean Damage, rename it"],
			[`set("Damge", 25) set("Damage", 5)`, "stats.Damage == 5", "If you mean Damage, set that instead"],
			[`set("Rnage", 50)`, "stats.Range == 500", "If you mean Range"],
			[`set("MagasinSize", 5)`, "stats.MagazineSize == 0", "If you mean MagazineSize"],
			[`set("FalloffMultiplier", 0.2)`, "true", "never falls. Set FalloffStart below its Range"],
			[
				`set("Range", 50) for name, value in { Price = 5, Rank = 20, Rage = 20, Room = 2, Damaged = true, Damage2 = 5, Speed = 3, View = "Side" } do set(name, value) end`,
				"stats.Damage == 10 and stats.Zoom == 1",
			],
		]));

	test("values", () =>
		expectOfTools([
			[`set("Damage", " 25 ") set("Cooldown", "0,5")`, "stats.Damage == 25 and stats.Cooldown == 0.5"],
			[`set("Range", "1,000")`, "stats.Range == 500", `not the text "1,000"`],
			[`set("Cooldown", "nan")`, "stats.Cooldown == 0.3", "must be a number from 0.05 to 10"],
			...["false", "False", "NO", "off"].map(
				(text) => [`set("Automatic", "${text}")`, "stats.Automatic == false"] as never,
			),
			...[`BrickColor.new("Really blue")`, `"really blue"`, `"#0000FF"`, `"0, 0, 255"`].map(
				(color) => [`set("BeamColor", ${color})`, "stats.BeamColor == Color3.new(0, 0, 1)"] as never,
			),
			[`set("BeamColor", "Green")`, `stats.BeamColor == BrickColor.new("Bright green").Color`],
			[`set("BeamColor", "0, 0, 1")`, "stats.BeamColor.B == 0", "must be a Color3"],
			[`set("Damage", BrickColor.Red())`, "stats.Damage == 10", "must be a number"],
		]));

	test("places and tags", () => {
		const untag = `tool:RemoveTag("LaserBlaster")`;
		const tagged = "blasters.isBlaster(tool)";
		return expectOfTools([
			[
				`tool.Handle:SetAttribute("Damage", 5)`,
				"stats.Damage == 10",
				"Handle: attribute Damage is ignored. Damage is an attribute of a blaster's Tool",
			],
			[
				`new("NumberValue", "Cooldown", new("Configuration", "Config", tool)).Value = 1`,
				"true",
				"Config: NumberValue Cooldown is ignored",
			],
			[`set("FriendlyFire", true)`, "true", "FriendlyFire is an attribute of ReplicatedStorage.LaserBlaster"],
			[`root:SetAttribute("Damage", 5)`, "true", "LaserBlaster: attribute Damage is ignored"],
			[`new("Script", "Own", tool):SetAttribute("Cooldown", 5) tool.Handle:SetAttribute("Glow", 5)`, "true"],
			[`${untag} tool:AddTag("laserblaster")`, tagged],
			[`${untag} tool:AddTag("Laser Blaster")`, tagged],
			[`${untag} tool.Handle:AddTag("LaserBlaster")`, tagged],
			[
				`${untag} tool:AddTag("LazerBlaster")`,
				`not ${tagged}`,
				"The CollectionService tag LazerBlaster is ignored. If you mean LaserBlaster",
			],
			[`${untag} tool:AddTag("Laser") tool:AddTag("Blaster")`, `not ${tagged}`],
			[
				`new("Model", "Gun", workspace):AddTag("LaserBlaster")`,
				"true",
				"Gun is a Model, so its CollectionService tag LaserBlaster does nothing",
			],
			[`new("Part", "Fence", workspace):AddTag("laserPassthrough")`, `workspace.Fence:HasTag("LaserPassThrough")`],
			[`workspace.Fence:RemoveTag("laserPassthrough")`, `not workspace.Fence:HasTag("LaserPassThrough")`],
		]);
	});

	test("handles and muzzles", () => {
		const startsAt = (place: string) => `blasters.muzzlePosition(blasters.handleOf(tool)) == ${place}`;
		const held = "blasters.handleOf(tool).Parent == tool";
		return expectOfTools([
			["tool.Handle.Muzzle.Parent = tool.Barrel", startsAt("tool.Barrel.Muzzle.WorldPosition")],
			[`tool.Handle.Muzzle.Name = "muzzle"`, startsAt("tool.Handle.muzzle.WorldPosition")],
			[`tool.Handle.Muzzle:Destroy() tool.Emitter.Name = "Muzzle"`, startsAt("tool.Muzzle.Position")],
			[`tool.Handle.Muzzle.Name = "Muzle"`, startsAt("tool.Handle.Position"), "Muzle is not where beams start"],
			[`tool.Handle.Parent = new("Model", "Gun", tool)`, held],
			[`local handle = tool.Handle handle.Parent = new("Model", "Handle", tool)`, held],
			[`tool.Handle.Name = "handle"`, held],
			[
				`tool.RequiresHandle = false tool.Handle.Parent = new("Model", "Gun", tool)`,
				"blasters.handleOf(tool) == tool.Gun.Handle",
			],
			[`tool.Handle.Name = "Handel"`, "true", "so it cannot fire. Give that name to Handel"],
			[`tool.Handle.Name = "Grip" new("Model", "Handle", tool)`, "true", "Its Handle is a Model"],
		]);
	});

	test("with several slips at once, it is handed out and fires as meant, on the client too", async () => {
		const { game, a } = await duel();
		await game.server.run(`${PRELUDE}
			local stock = root.Blasters.Blaster
			newTool("Sword", function(tool) tool:RemoveTag("LaserBlaster") new("Script", "Swing", tool) end).Parent = root.Blasters
			newTool("Boxed", function(tool) tool.Parent = new("Model", "Box", root.Blasters) end)
			newTool("Mine", function(tool)
				tool:RemoveTag("LaserBlaster")
				tool:SetAttribute("damage", "25")
				tool:SetAttribute("beamcolor", BrickColor.new("Really blue"))
				tool.Handle.Muzzle.Parent = tool.Barrel
				tool.Handle.Parent = new("Model", "Gun", tool)
			end).Parent = root.Blasters
			stock:Destroy()`);
		await respawn(game, "A");
		await respawn(game, "A");
		await a.pressKey("One");
		await game.step(0.5);
		await shoot(a);
		const muzzle = await a.run<number[]>("return workspace.A.Mine.Barrel.Muzzle.WorldPosition");
		await game.step(0.3);
		const [beam] = await beams(a);
		expect([await healthOf(game, "B"), beam.color]).toEqual([75, [0, 0, 255]]);
		expect(distance(beam.from, muzzle)).toBeLessThan(0.1);
		expect(game.warnings).toEqual([
			expect.stringContaining("Blasters.Sword has scripts, so it is not handed out"),
			expect.stringContaining("Put its Tool, Boxed, straight into Blasters"),
		]);
	});
});

test("the model's and the match's settings are read as meant, and one in the wrong place is named", async () => {
	const game = await match();
	const read = (change: string) =>
		game.server.run(`
			local root, settings = game.ReplicatedStorage.LaserBlaster, game.ServerStorage.MatchSettings
			${change}
			task.wait()
			local match = require(game.ServerScriptService.Match.setup.settings).readMatchSettings()
			local read = require(root.shared.settings).readSetting
			return { mode = match.Mode, limit = match.ScoreLimit, view = read("View"), friendly = read("FriendlyFire") }`);
	for (const [change, values, warning] of [
		[`settings:SetAttribute("Mode", "Free For All")`, { mode: "FreeForAll" }],
		[`settings:SetAttribute("Mode", "team")`, { mode: "Teams" }],
		[`settings:SetAttribute("Mode", "ffa")`, { mode: "FreeForAll" }],
		[`settings:SetAttribute("ScoreLimit", nil) settings:SetAttribute("scorelimit", "7")`, { limit: 7 }],
		[`root:SetAttribute("View", "first person")`, { view: "FirstPerson" }],
		[`root:SetAttribute("FriendlyFire", nil) root:SetAttribute("friendlyfire", "true")`, { friendly: true }],
		[
			`root:SetAttribute("friendlyfire", nil) ${BLASTER}.Server.configure({ friendlyFire = "yes" })`,
			{ friendly: true },
		],
		[`settings:SetAttribute("Mode", "Capture")`, { mode: "Teams" }, "Mode must be one of Teams, FreeForAll"],
		[`settings:SetAttribute("RoundSecnds", 60)`, {}, "If you mean RoundSeconds"],
		[`settings:SetAttribute("FriendlyFire", false)`, { friendly: true }, "attribute of ReplicatedStorage.LaserBlaster"],
		[`root:SetAttribute("ScoreLimit", 3)`, { limit: 7 }, "attribute of ServerStorage.MatchSettings"],
		[`settings:SetAttribute("MapName", "Dunes") root:SetAttribute("Version", 2)`, {}],
	] as const) {
		expect.soft(await read(change), change).toMatchObject(values);
		expect.soft(game.warnings.splice(0), change).toEqual(warning ? [expect.stringContaining(warning)] : []);
	}
	await expect(read(`${BLASTER}.Server.configure({ FrendlyFire = true })`)).rejects.toThrow(
		"Did you mean FriendlyFire?",
	);
});

test("an NPC's team may be given by name or colour, and one that does not exist is reported once", async () => {
	const game = await open(undefined, { signals: "Deferred" });
	await addPlayer(game, { name: "B", light: true, at: [0, 3, 0] });
	await joinTeam(game, "Red", "B");
	const isTeammate = (change: string) =>
		game.server.run(`${PRELUDE}
			game.Teams.Red.TeamColor = BrickColor.new("Really red")
			game.Players.B.Team = game.Teams.Red
			local npc = workspace.B:Clone()
			${change}
			npc.Parent = workspace
			task.wait()
			local twin = npc:Clone()
			local results = { require(root).areTeammates(npc, workspace.B), require(root).areTeammates(npc, twin) }
			npc:Destroy()
			return results`);
	for (const change of [
		`Server.setNpcTeam(npc, "Red")`,
		`Server.setNpcTeam(npc, "red team")`,
		`npc:SetAttribute("LaserTeam", "RED")`,
		`npc:SetAttribute("LaserTeam", BrickColor.new("Really red"))`,
		`npc:SetAttribute("laserteam", "Red")`,
		`npc.Humanoid:SetAttribute("LaserTeam", "Red")`,
	]) {
		expect.soft(await isTeammate(change), change).toEqual([true, true]);
	}
	expect(game.warnings).toEqual([]);
	expect(await isTeammate(`npc:SetAttribute("LaserTeam", "Reds")`)).toEqual([false, true]);
	expect(await isTeammate(`npc:SetAttribute("LaserTaem", "Red")`)).toEqual([false, false]);
	expect(game.warnings).toEqual([
		expect.stringContaining(`"Reds", names no Team (there are Red)`),
		expect.stringContaining("If you mean LaserTeam"),
	]);
	await expect(isTeammate(`Server.setNpcTeam(npc, "Blue")`)).rejects.toThrow(`"Blue" is none (there are Red)`);
	await expect(isTeammate(`Server.setNpcTeam(workspace.B, "Red")`)).rejects.toThrow("set a player's Team");
});

test("a turret with no hand carries its blaster, and every call may have a colon", async () => {
	const { game, a } = await duel();
	await addWall(game, [60, 3, -30], [2, 2, 2], { Name: "HumanoidRootPart" });
	const results = await game.server.run(`${PRELUDE}
		local turret, base = new("Model", "Turret"), workspace.HumanoidRootPart
		base.Parent = turret
		new("Humanoid", "Humanoid", turret)
		turret.Parent = workspace
		local tool = Server:giveBlaster(turret)
		base.CFrame = CFrame.lookAt(Vector3.new(50, 3, -30), workspace.B:GetPivot().Position)
		task.wait(1)
		Server:configure({ FriendlyFire = true })
		Server:onHit(function(hit) print(hit.target) end)
		return {
			Server:fire(turret, workspace.B.UpperTorso.Position), base.Position, root:GetAttribute("FriendlyFire"),
			require(root):castLaser(Vector3.new(0, 9, 50), Vector3.yAxis * -20, {}).normal,
		}`);
	await game.step(0.2);
	expect(results).toEqual(["Hit", [50, 3, -30], true, [0, 1, 0]]);
	expect([await verdicts(game), game.output]).toEqual([["Hit"], ["[Server] B"]]);
	expect(distance((await beams(a))[0].from, [47.4, 3.55, -30])).toBeLessThan(0.2);
	expect(
		await a.run(`local blaster = ${BLASTER}
			blaster.Client:setPreferences({ aimAssist = false })
			local beam = blaster.LaserRenderer:createLaser(workspace.A.Blaster.Handle, Vector3.zero)
			return { blaster.Client:getPreferences().aimAssist, beam.Name }`),
	).toEqual([false, "Laser"]);
});
