// A player belongs to the first Team that has their TeamColor, unless they are Neutral. The server works that out, and
// clients are sent the result.
import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";

const membershipOf = defineSlot((_: Node<Player>) => ({ changing: false }));

/** Brings a player's Team, TeamColor and Neutral into line with the one of them that was set. */
export function followTeamChange(player: Node<Player>, property: "Team" | "TeamColor" | "Neutral"): void {
	const membership = membershipOf(player);
	if (!player.peer.isServer || membership.changing) return;
	membership.changing = true;
	const { Team: asked } = player.api;
	if (property === "Team" && asked) player.set("TeamColor", asked.TeamColor);
	if (property === "Team") player.set("Neutral", asked === undefined);
	const { Neutral, TeamColor } = player.api;
	const teams = player.peer.service("Teams").api.GetTeams();
	player.set("Team", Neutral ? undefined : teams.find((team) => team.TeamColor === TeamColor));
	membership.changing = false;
}

function regroupPlayers({ peer }: Node): void {
	for (const player of peer.service("Players").api.GetPlayers()) followTeamChange(nodeOf(player), "TeamColor");
}

defineClass("Teams", {
	role: "service",
	methods: { GetTeams: (node) => node.children.filter((child) => child.isA("Team")).map((team) => team.api) },
});

defineClass<Team>("Team", {
	role: "creatable",
	properties: { AutoAssignable: true, TeamColor: new BrickColor("White") },
	methods: {
		GetPlayers: ({ api, parent, peer }) => {
			if (!parent?.isA("Teams")) fail("GetPlayers needs a Team that is in the Teams service");
			const players = peer.service("Players").api.GetPlayers();
			return players.filter((player) => player.Team === api);
		},
	},
	onChanged: (team, property) => {
		if (property === "TeamColor" && team.inGame) regroupPlayers(team);
	},
	onAncestry: (team) => {
		if (team.peer.isServer && team.peer.loaded) regroupPlayers(team);
	},
});
