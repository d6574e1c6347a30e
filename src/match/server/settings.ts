import { ServerStorage } from "@rbxts/services";
import { AttributeValues, readAttributes, Server } from "../../blaster";

const RULES = {
	Mode: {
		default: "Teams",
		choices: ["Teams", "FreeForAll", "Ladder"],
		aliases: { FFA: "FreeForAll", Team: "Teams", TDM: "Teams" },
	},
	ScoreLimit: { default: 15, min: 1, max: 1000, whole: true },
	RoundSeconds: { default: 180, min: 5, max: 3600 },
	ResultSeconds: { default: 8, min: 1, max: 60 },
	RespawnSeconds: { default: 3, min: 0, max: 60 },
	ProtectionSeconds: { default: 3, min: 0, max: 30 },
	FillWithBotsTo: { default: 4, min: 0, max: 16, whole: true },
	BotSkill: { default: "Normal", choices: ["Easy", "Normal", "Hard"], aliases: { Medium: "Normal" } },
} as const;

const TEAM_RULES = { BotSkill: RULES.BotSkill };

export type MatchSettings = AttributeValues<typeof RULES>;

const holder = ServerStorage.FindFirstChild("MatchSettings") ?? new Instance("Configuration");
Server.watchSettings(holder, RULES);

export function readMatchSettings(): MatchSettings {
	return readAttributes(holder, RULES);
}

/** A Team with a BotSkill of its own overrules the match's. */
export function readBotSkill(team: Team | undefined, { BotSkill }: MatchSettings): MatchSettings["BotSkill"] {
	const own = team?.GetAttribute("BotSkill") !== undefined ? readAttributes(team, TEAM_RULES) : undefined;
	return own?.BotSkill ?? BotSkill;
}
