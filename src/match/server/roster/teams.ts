import { Teams } from "@rbxts/services";
import { Side, SIDE_COLORS, SIDES } from "../../shared/sides";
import { teamOf } from "./competitor";
import type { Roster } from "./roster";

/**
 * Makes sure that each side has a Team with a colour of its own, since Roblox puts a player on the first Team of their
 * TeamColor. Roblox also takes the players off a Team that is recoloured or removed, so this puts them back.
 */
export function keepTeams(roster: Roster): void {
	for (const side of SIDES) ensureOwnColor(teamOf(side) ?? addTeam(side), side);
	for (const competitor of roster.competitors) {
		const { player, assignedSide } = competitor;
		if (player && !player.Neutral && !player.Team) competitor.assignSide(assignedSide);
	}
}

function addTeam(side: Side): Team {
	warn(`[LaserTag] Teams needs a Team named ${side}, so one has been added.`);
	const team = new Instance("Team");
	team.Name = side;
	team.TeamColor = freeColorFor(side);
	team.AutoAssignable = false;
	team.Parent = Teams;
	return team;
}

function ensureOwnColor(team: Team, side: Side): void {
	const first = firstTeamOf(team.TeamColor);
	if (!first || first === team) return;
	team.TeamColor = freeColorFor(side);
	warn(
		`[LaserTag] The Teams ${first.Name} and ${side} have the same TeamColor, and Roblox tells teams apart by it. ` +
			`${side} has been given ${team.TeamColor.Name}.`,
	);
}

function freeColorFor(side: Side): BrickColor {
	let color = new BrickColor(SIDE_COLORS[side]);
	while (firstTeamOf(color)) color = BrickColor.random();
	return color;
}

function firstTeamOf(color: BrickColor): Team | undefined {
	return Teams.GetTeams().find(({ TeamColor }) => TeamColor === color);
}
