import { Players } from "@rbxts/services";
import { guessName } from "../../shared/attributes";
import { describeValue, warnOnce } from "../../shared/slips/warnings";
import { describeTeams, findTeam, TEAM_ATTRIBUTE } from "../../shared/teams";
import type { Body } from "../history/body";

const TEAM_RULES = { [TEAM_ATTRIBUTE]: { default: "", choices: [] } };

/** Puts an NPC on a team, given as a Team or by its name, or on none. Players use Player.Team. */
export function setNpcTeam(npc: Model, team: Team | string | undefined): void {
	assert(typeIs(npc, "Instance") && npc.IsA("Model"), "setNpcTeam needs the NPC's Model");
	assert(!Players.GetPlayerFromCharacter(npc), "setNpcTeam is for NPCs; set a player's Team instead");
	const found = findTeam(team);
	if (team !== undefined && !found)
		error(`setNpcTeam needs a Team, and ${describeValue(team)} is none (${describeTeams()})`);
	npc.SetAttribute(TEAM_ATTRIBUTE, found?.Name);
}

/** Looks for a team that was typed in another case, or on the Humanoid or a main part. */
export function inspectTeam({ model, humanoid }: Body): void {
	if (model.GetAttribute(TEAM_ATTRIBUTE) !== undefined || Players.GetPlayerFromCharacter(model)) return;
	for (const holder of [model, humanoid, humanoid.RootPart ?? model.PrimaryPart ?? model]) {
		for (const [typed, value] of holder.GetAttributes()) {
			const guess = guessName(typed, TEAM_RULES);
			if (guess?.plain) model.SetAttribute(TEAM_ATTRIBUTE, value);
			else if (guess && findTeam(value)) {
				warnOnce(`${model.Name}: attribute ${typed}`, `is ignored. If you mean ${TEAM_ATTRIBUTE}, rename it.`);
			}
		}
	}
}
