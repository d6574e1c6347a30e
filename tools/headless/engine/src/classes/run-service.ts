import { requireClient } from "../client/client-state";
import { bindToRender, unbindFromRender } from "../client/render";
import { defineClass } from "../core/class-registry";
import type { Node } from "../core/model";

const clientEvent = (name: string): { get: (node: Node) => unknown } => ({
	get: (node) => {
		node.peer.requireClient(name);
		return node.signal(name);
	},
});

defineClass<RunService>("RunService", {
	role: "service",
	events: ["Heartbeat", "PreSimulation", "PostSimulation", "Stepped"],
	computed: { PreRender: clientEvent("PreRender"), RenderStepped: clientEvent("RenderStepped") },
	methods: {
		IsServer: (node) => node.peer.isServer,
		IsClient: (node) => !node.peer.isServer,
		IsStudio: (node) => node.peer.world.options.studio,
		IsRunning: () => true,
		BindToRenderStep: ({ peer }, name: string, priority: number, work: Callback) => {
			const { scheduler } = peer;
			const owner = scheduler.currentOwner();
			bindToRender(requireClient(peer, "BindToRenderStep"), {
				name,
				priority,
				step: (seconds) => scheduler.resume(scheduler.createThread(work, owner), [seconds]),
			});
		},
		UnbindFromRenderStep: ({ peer }, name: string) =>
			unbindFromRender(requireClient(peer, "UnbindFromRenderStep"), name),
	},
});
