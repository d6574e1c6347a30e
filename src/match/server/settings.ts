import { ServerStorage } from "@rbxts/services";
import { AttributeValues, readAttributes, Server } from "../../blaster";

const RULES = {
	Mode: {
		default: "Teams",
		choices: ["Teams", "FreeForAll"],
		aliases: { FFA: "FreeForAll", Team: "Teams", TDM: "Teams" },
	},
	ScoreLimit: { default: 15, min: 1, max: 1000, whole: true },
	RoundSeconds: { default: 180, min: 5, max: 3600 },
	ResultSeconds: { default: 8, min: 1, max: 60 },
	RespawnSeconds: { default: 3, min: 0, max: 60 },
	ProtectionSeconds: { default: 3, min: 0, max: 30 },
	FillWithBotsTo: { default: 4, min: 0, max: 16, whole: true },
} as const;

export type MatchSettings = AttributeValues<typeof RULES>;

const holder = ServerStorage.FindFirstChild("MatchSettings") ?? new Instance("Configuration");
Server.watchSettings(holder, RULES);

export function readMatchSettings(): MatchSettings {
	return readAttributes(holder, RULES);
}
