import { ServerStorage, Teams } from "@rbxts/services";
import { describeOffer, Rack } from "../../../../src/match/server/setup/rack";
import { readBotSkill, readMatchSettings } from "../../../../src/match/server/setup/settings";
import { expect, test } from "../../support/spec";
import { create } from "../../support/world";

const holder = ServerStorage.FindFirstChild("MatchSettings")!;

test("a setting takes both its extremes, and gives what the place ships with beyond them or when missing", () => {
	const shipped = readMatchSettings();
	const read = (name: keyof typeof shipped, value?: AttributeValue) => {
		holder.SetAttribute(name, value);
		return readMatchSettings()[name];
	};
	for (const [name, least, most] of [
		["ScoreLimit", 1, 1000],
		["RoundSeconds", 5, 3600],
		["ResultSeconds", 1, 60],
		["RespawnSeconds", 0, 60],
		["ProtectionSeconds", 0, 30],
		["FillWithBotsTo", 0, 16],
	] as const) {
		const values = [least, most, least - 1, most + 1].map((value) => read(name, value));
		expect(values, name).toEqual([least, most, shipped[name], shipped[name]]);
	}
	expect([read("ScoreLimit", 1.5), read("FillWithBotsTo", 1.5), read("BotSkill", "Medium")]).toEqual([15, 4, "Normal"]);
	expect(["FFA", "TDM", "Ladder"].map((word) => read("Mode", word))).toEqual(["FreeForAll", "Teams", "Ladder"]);
	for (const [name] of pairs(shipped)) expect(read(name), name).toEqual(shipped[name]);
	expect(readBotSkill(Teams.GetTeams()[0], { ...shipped, BotSkill: "Hard" })).toBe("Hard");
});

test("the rack has its folder's Tools by name, each offered with the damage and the time of a whole pull", (cleanup) => {
	const folder = ServerStorage.FindFirstChild("MatchBlasters")!;
	create(cleanup, "Folder", folder);
	const tool = cleanup.add(new Rack().read()[0].Clone());
	const stats = { Damage: 5, RaysPerShot: 2, BurstCount: 3, BurstInterval: 0.1, Cooldown: 1, Range: 250 };
	for (const [name, value] of pairs(stats)) tool.SetAttribute(name, value);
	[tool.Name, tool.ToolTip, tool.Parent] = ["Arc", "Sparks", folder];
	const offer = describeOffer(new Rack().read()[0]);
	expect(offer).toEqual({ Name: "Arc", ToolTip: "Sparks", Damage: 30, Period: 1.2, Range: 250 });
	folder.Name = "Gone";
	expect(new Rack().read()).toEqual([]);
});
