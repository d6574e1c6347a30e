import { Teams } from "@rbxts/services";
import { Side, SIDE_COLORS, SIDES } from "../shared/sides";
import { roster, setSide, teamOf } from "./roster";

/**
 * Sees that each side has a Team that players can be on. Roblox puts a player on the first Team of their TeamColor, so
 * that needs a colour of its own, and it drops the players of a Team that is recoloured or removed.
 */
export function keepTeams(): void {
	for (const side of SIDES) ensureOwnColor(teamOf(side) ?? addTeam(side), side);
	for (const competitor of roster) {
		const { player, dealtSide } = competitor;
		if (player && !player.Neutral && !player.Team) setSide(competitor, dealtSide);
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
