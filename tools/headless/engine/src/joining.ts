import { setUpClient } from "./client/start-up";
import { experienceOf } from "./cloud/experience";
import { DataModelPeer } from "./core/peer";
import { finishLoading } from "./core/scripts";
import type { Peer, World } from "./core/model";
import { fail } from "./datatypes/kinds";
import { addBuiltIns } from "./game";
import { replicatorOf } from "./network/replicator";
import { createSession, forgetSession, Session, sessionsOf } from "./network/session";
import type { JoinOptions } from "./protocol";
import { startPlayerModule } from "./stock";
import { avatarOf, discard, removeCharacter, spawnCharacter } from "./world/characters/spawning";
import { applyStarterSettings } from "./world/characters/starter-settings";

export function join(world: World, options: JoinOptions): Session {
	const { server } = world;
	const players = server.service("Players");
	if (players.child(options.name)) fail(`a player named ${options.name} is already in the game`);
	world.joins += 1;
	const player = server.create("Player", undefined, {
		Name: options.name,
		DisplayName: options.displayName ?? options.name,
	});
	player.set("UserId", options.userId ?? -world.joins);
	const { UserId: Id, Name: Username, DisplayName } = player.api;
	if (Id > 0) experienceOf(world).users.set(Id, { Id, Username, DisplayName, HasVerifiedBadge: false });
	player.set("Team", smallestTeam(server));
	applyStarterSettings(player);
	avatarOf(player).rig = options.rig ?? "R15";
	avatarOf(player).joints = options.joints ?? "AnimationConstraint";
	avatarOf(player).scale = options.avatarScale ?? 1;
	const session = createSession(world, player, options);
	player.setParent(players);
	if (!options.light) startClient(world, session);
	sessionsOf(world).push(session);

	players.fire("PlayerAdded", player.api);
	server.scheduler.flush();
	if (players.api.CharacterAutoLoads) spawnCharacter(player);
	server.scheduler.flush();
	return session;
}

export function leave(world: World, session: Session): void {
	const { player } = session;
	sessionsOf(world).remove(sessionsOf(world).indexOf(session));
	forgetSession(session);
	world.server.service("Players").fire("PlayerRemoving", player.api);
	removeCharacter(player);
	discard(player);
	world.server.scheduler.flush();
}

function smallestTeam(server: Peer): Team | undefined {
	const open = server
		.service("Teams")
		.api.GetTeams()
		.filter((team) => team.AutoAssignable);
	return open.size() > 0 ? open.reduce((a, b) => (b.GetPlayers().size() < a.GetPlayers().size() ? b : a)) : undefined;
}

function startClient(world: World, session: Session): void {
	const { options } = session;
	const peer: Peer = new DataModelPeer(world, options.name, false);
	addBuiltIns(peer);
	replicatorOf(world).connect(session, peer);

	const client = setUpClient(peer, options);
	const load = (): void => {
		startPlayerModule(client, client.player.childOfClass("PlayerScripts")!);
		finishLoading(peer);
	};
	if (options.loadSeconds === undefined) load();
	else peer.scheduler.after(options.loadSeconds, load);
}
