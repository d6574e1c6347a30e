import { createClientState } from "./client/client-state";
import { layOutTouchGui } from "./client/stock-controls";
import { DataModelPeer } from "./core/peer";
import { finishLoading } from "./core/scripts";
import { cloneNode } from "./core/snapshot";
import type { Node, Peer, World } from "./core/model";
import { fail } from "./datatypes/kinds";
import { addBuiltIns } from "./game";
import { replicatorOf } from "./network/replicator";
import { createSession, forgetSession, Session, sessionsOf } from "./network/session";
import type { JoinOptions } from "./protocol";
import { avatarOf, discard, removeCharacter, spawnCharacter } from "./world/spawning";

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
	player.set("Team", smallestTeam(server));
	avatarOf(player).rig = options.rig ?? "R15";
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

	const player = peer.localPlayer!;
	const client = createClientState(player, options);
	const input = peer.service("UserInputService");
	if (client.hasTouch) input.set("PreferredInput", Enum.PreferredInput.Touch);
	if (options.device === "console") input.set("PreferredInput", Enum.PreferredInput.Gamepad);
	peer.service("GuiService").set("ReducedMotionEnabled", options.reducedMotion ?? false);

	const playerGui = peer.create("PlayerGui", player);
	layOutTouchGui(client);
	const scripts = peer.create("PlayerScripts", player);
	for (const source of peer.service("StarterPlayer").child("StarterPlayerScripts")?.children ?? []) {
		cloneNode(source).setParent(scripts);
	}
	player.signal("CharacterAdded").Connect(() => resetGui(playerGui));
	finishLoading(peer);
}

function resetGui(playerGui: Node): void {
	const persists = (node: Node): boolean => node.isA("ScreenGui") && !node.api.ResetOnSpawn;
	for (const gui of playerGui.children.filter((child) => !persists(child))) gui.destroy();
	for (const source of playerGui.peer.service("StarterGui").children) {
		if (!playerGui.child(source.api.Name)) cloneNode(source).setParent(playerGui);
	}
}
