import { ServerStorage } from "@rbxts/services";
import { AttributeValues, readAttributes, Server } from "../../../blaster";
import { MODES } from "../../shared/modes";

function modeAliases(): Record<string, string> {
	const names: Record<string, string> = {};
	for (const { name, aliases } of MODES) for (const alias of aliases as readonly string[]) names[alias] = name;
	return names;
}

const RULES = {
	Mode: { default: MODES[0].name, choices: MODES.map(({ name }) => name), aliases: modeAliases() },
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

export function readMatchSettings(): MatchSettings {
	return readAttributes(findHolder(), RULES);
}

/** Has the blaster warn of a setting that is wrong or in the wrong place, whenever one changes. */
export function watchMatchSettings(): void {
	Server.watchSettings(findHolder(), RULES);
}

/** A Team with a BotSkill of its own overrules the match's. */
export function readBotSkill(team: Team | undefined, { BotSkill }: MatchSettings): MatchSettings["BotSkill"] {
	return team?.GetAttribute("BotSkill") !== undefined ? readAttributes(team, TEAM_RULES).BotSkill : BotSkill;
}

function findHolder(): Instance {
	return ServerStorage.FindFirstChild("MatchSettings") ?? new Instance("Configuration");
}
