import { Players } from "@rbxts/services";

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

function teamOf(member: Model | Player): unknown {
	const player = member.IsA("Player") ? member : Players.GetPlayerFromCharacter(member);
	if (!player) return member.GetAttribute(TEAM_ATTRIBUTE);
	return player.Neutral ? undefined : player.Team;
}

function nameOf(team: unknown): unknown {
	return typeIs(team, "Instance") ? team.Name : team;
}
