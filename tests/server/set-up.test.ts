import { describe } from "vitest";
import { sharedGame } from "../support/cases";

const given = sharedGame();
const check = given(`
	local Server, tools = import("server/api"), import("server/setup/tools")
	local function blaster(name, attributes)
		local tool = new("Tool", nil, { Name = name })
		new("Part", tool, { Name = "Handle" })
		for attribute, value in attributes or {} do tool:SetAttribute(attribute, value) end
		tool:AddTag("LaserBlaster")
		tool.Parent = game.ServerStorage
		return tool
	end`);

describe("setting up", () => {
	check("a warning is given once, and again when the slip changes", {
		[`local tool = blaster("Twice", { Damage = -1 })
		for _, value in { -1, -2, -2 } do
			tool:SetAttribute("Damage", value)
			import("shared/blasters").readStats(tool)
		end
		return`]: "warned: Twice: attribute Damage; Twice: attribute Damage",
	});
	check("falloff that can never start is reported, and falloff that can is not", {
		"blaster('Short', { FalloffEnd = 80, FalloffStart = 50, Range = 50 }) return": "warned: Short: damage never",
		"blaster('Fine', { FalloffEnd = 80, FalloffStart = 49, Range = 50 }) return": "",
	});
	check("a game's own settings are checked when it starts to watch them, and against blasters that are there", {
		[`local holder = new("Folder", workspace, { Name = "Deep" })
		new("Attachment", new("Part", new("Folder", holder), { Name = "P" })):SetAttribute("Rings", 2)
		Server.watchSettings(holder, { Rings = { default = 1, min = 1, max = 9 } })
		return`]: "warned: Deep.Folder.P.Attachment: attribute Rings",
		[`local holder = new("Folder", workspace)
		holder:SetAttribute("Zoom", 2)
		Server.watchSettings(holder, { Zoom = { default = 1, min = 1, max = 9 } })
		return`]: "",
		[`blaster("Early", { Lives = 3 })
		Server.watchSettings(
			new("Folder", workspace, { Name = "Rules" }),
			{ Lives = { default = 1, min = 1, max = 9 } }
		)
		return`]: "warned: Early: attribute Lives",
		[`local holder = new("Folder", workspace, { Name = "Own" })
		holder:SetAttribute("Laps", 0)
		Server.watchSettings(holder, { Laps = { default = 1, min = 1, max = 9 } })
		return`]: "warned: Own: attribute Laps",
		"(pcall(Server.watchSettings, workspace, 5))": "false",
	});
	check("a Handle is mended only if one part can be meant, and a Muzzle is an Attachment before a part", {
		[`local tool = new("Tool")
		new("Part", tool, { Name = "handle" })
		new("Part", tool, { Name = "HANDLE" })
		tools.mendHandle(tool)
		return tool:FindFirstChild("Handle")`]: "nil",
		[`local tool = blaster("Two")
		new("Part", tool, { Name = "Muzzle" })
		new("Attachment", tool.Muzzle, { Name = "muzzle" })
		return import("shared/blasters").muzzleOf(tool.Handle).ClassName`]: "Attachment",
	});
	check("the Blasters folder takes a tagged Tool with scripts, and says so if it holds a Model", {
		[`local tool = new("Tool", game.ServerStorage)
		new("Script", tool)
		new("Part", tool, { Name = "Handle" })
		tool.Parent = nil
		tool.Handle:AddTag("LaserBlaster")
		tools.adoptTemplate(tool)
		return tool:HasTag("LaserBlaster")`]: "true",
		"tools.adoptTemplate(new('Model', nil, { Name = 'Gun' })) tools.adoptTemplate(new('Folder')) return":
			"warned: Blasters.Gun is a",
	});
	check("an NPC's own team stands over one on its parts, which is taken if there is no other", {
		[`local npc = dummy(v())
		npc.Parent = nil
		npc.HumanoidRootPart:SetAttribute("LaserTeam", "Red")
		npc.Parent = workspace
		return npc:GetAttribute("LaserTeam")`]: "Red",
		[`local npc = dummy(v())
		npc.Parent = nil
		npc:SetAttribute("LaserTeam", "Blue")
		npc.Humanoid:SetAttribute("LaserTeam", "Red")
		npc.Parent = workspace
		return npc:GetAttribute("LaserTeam")`]: "Blue",
	});
	check("a second start changes the settings, and starts nothing again", {
		"Server.start({ FriendlyFire = true }) return import('shared/settings').readSetting('FriendlyFire')": "true",
	});
});
