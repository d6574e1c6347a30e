import { Players, Teams } from "@rbxts/services";
import { loosely } from "./slips/spelling";
import { describeValue, warnOnce } from "./slips/warnings";

/** An NPC joins a team by having the Team's name in this attribute. */
export const TEAM_ATTRIBUTE = "LaserTeam";

/** Characters without a team are nobody's teammates. A Player stands for their character, even one that is gone. */
export function areTeammates(first: Model | Player, second: Model | Player): boolean {
	const team = teamOf(first);
	if (team === undefined) return false;
	const other = teamOf(second);
	// An attribute cannot hold a Team, so only an NPC's is known by its name.
	return typeOf(team) === typeOf(other) ? team === other : nameOf(team) === nameOf(other);
}

/** The Team that is meant by its name, however spelt, or by its colour. */
export function findTeam(typed: unknown): Team | undefined {
	const exact = typeIs(typed, "string") ? Teams.FindFirstChild(typed) : typed;
	if (typeIs(exact, "Instance") && exact.IsA("Team")) return exact;
	if (typeIs(typed, "BrickColor")) return Teams.GetTeams().find(({ TeamColor }) => TeamColor === typed);
	if (!typeIs(typed, "string")) return undefined;
	const bare = (name: string): string => loosely(name).gsub("team", "")[0];
	return Teams.GetTeams().find(({ Name }) => bare(Name) === bare(typed));
}

export function describeTeams(): string {
	const names = Teams.GetTeams().map(({ Name }) => Name);
	return names.isEmpty() ? "there are none" : `there are ${names.join(", ")}`;
}

/** NPCs that name the same missing Team are still a side of their own. */
function npcTeamOf(npc: Instance): unknown {
	const typed = npc.GetAttribute(TEAM_ATTRIBUTE);
	if (typed === undefined || typed === "") return undefined;
	const team = findTeam(typed);
	if (team) return team.Name;
	const problem = `names no Team (${describeTeams()}), so no player is on that NPC's side. Change it, or add the Team.`;
	warnOnce(`An NPC's ${TEAM_ATTRIBUTE}, ${describeValue(typed)},`, problem);
	return typed;
}

function teamOf(member: Model | Player): unknown {
	const player = member.IsA("Player") ? member : Players.GetPlayerFromCharacter(member);
	if (!player) return npcTeamOf(member);
	return player.Neutral ? undefined : player.Team;
}

function nameOf(team: unknown): unknown {
	return typeIs(team, "Instance") ? team.Name : team;
}
