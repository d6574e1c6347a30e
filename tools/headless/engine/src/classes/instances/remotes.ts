import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { expectKind, fail } from "../../datatypes/kinds";
import { sendToClient, sendToServer, toPayload } from "../../network/remote-calls";
import { sessionOf, sessionsOf, uplinkOf } from "../../network/session";

defineClass("BaseRemoteEvent", {
	computed: {
		OnServerEvent: {
			get: (node) => {
				node.peer.requireServer("OnServerEvent");
				return node.signal("OnServerEvent");
			},
		},
		OnClientEvent: {
			get: (node) => {
				node.peer.requireClient("OnClientEvent");
				return node.signal("OnClientEvent");
			},
		},
	},
	methods: {
		FireServer: host.variadic((args, count) => {
			const remote = args[0] as Node;
			remote.peer.requireClient("FireServer");
			sendToServer(uplinkOf(remote.peer).session!, remote, toPayload(args, 1, count));
		}),
		FireClient: host.variadic((args, count) => {
			const remote = args[0] as Node;
			remote.peer.requireServer("FireClient");
			expectKind(args[1], "Instance", "FireClient");
			const player = nodeOf(args[1] as Player);
			if (player.info.name !== "Player") fail("FireClient: player argument must be a Player object");
			const session = sessionOf(player);
			if (session) sendToClient(session, remote, toPayload(args, 2, count));
		}),
		FireAllClients: host.variadic((args, count) => {
			const remote = args[0] as Node;
			remote.peer.requireServer("FireAllClients");
			const payload = toPayload(args, 1, count);
			for (const session of sessionsOf(remote.peer.world)) sendToClient(session, remote, payload);
		}),
	},
});
defineClass("RemoteEvent", { base: "BaseRemoteEvent", role: "creatable" });
defineClass("UnreliableRemoteEvent", { base: "BaseRemoteEvent", role: "creatable" });
