import { bindToClose } from "../cloud/closing";
import { membershipOf } from "../cloud/experience";
import { classes, defineClass, nodeOf } from "../core/class-registry";
import { defineGlobal } from "../core/globals";
import type { Node } from "../core/model";
import { fail } from "../datatypes/kinds";
import { requireTag } from "./instances/instance";

const DEBRIS_CAPACITY = 1000;

function ifPublished(value: number): { get: (node: Node) => number } {
	return { get: ({ peer }) => (peer.world.options.apiAccess === "Unpublished" ? 0 : value) };
}

defineClass<DataModel>("DataModel", {
	readOnly: { PrivateServerId: "", PrivateServerOwnerId: 0 },
	events: ["Loaded"],
	computed: {
		PlaceId: ifPublished(1001),
		GameId: ifPublished(2002),
		PlaceVersion: ifPublished(1),
		JobId: { get: ({ peer }) => membershipOf(peer.world).jobId },
		Workspace: { get: ({ peer }) => peer.workspace.api },
		RunService: { get: ({ peer }) => peer.service("RunService").api },
	},
	methods: {
		GetService: (node, name: keyof Instances) => node.peer.service(name).api,
		FindService: (node, name: string) => {
			if (classes.get(name)?.role !== "service") fail(`'${name}' is not a valid service name, or is not simulated`);
			return node.children.find((child) => child.info.name === name)?.api;
		},
		IsLoaded: (node) => node.peer.loaded,
		BindToClose: ({ peer }, callback: Callback) => {
			peer.requireServer("BindToClose");
			bindToClose(peer.world, callback);
		},
	},
});

// No release of Roblox has this number.
defineGlobal("version", () => () => "0.0.0.0");

defineClass<Debris>("Debris", {
	role: "service",
	methods: {
		AddItem: (node, item: Instance, lifetime = 10) => {
			const held = node.state(() => new Array<{ readonly item: Node }>());
			const entry = { item: nodeOf(item) };
			held.push(entry);
			if (held.size() > DEBRIS_CAPACITY) held.shift()!.item.destroy();
			node.peer.scheduler.after(lifetime, () => {
				const index = held.indexOf(entry);
				if (index >= 0) held.remove(index)!.item.destroy();
			});
		},
	},
});

defineClass<CollectionService>("CollectionService", {
	role: "service",
	events: ["TagAdded", "TagRemoved"],
	methods: {
		AddTag: (_, instance: Instance, tag: string) => instance.AddTag(tag),
		RemoveTag: (_, instance: Instance, tag: string) => instance.RemoveTag(tag),
		HasTag: (_, instance: Instance, tag: string) => instance.HasTag(tag),
		GetTags: (_, instance: Instance) => instance.GetTags(),
		GetAllTags: (node) => [...node.peer.tagged].filter(([, nodes]) => nodes.size() > 0).map(([tag]) => tag),
		GetTagged: (node, tag: string) => (node.peer.tagged.get(tag) ?? []).map((tagged) => tagged.api),
		GetInstanceAddedSignal: (node, tag: string) => node.signal(`added:${requireTag(tag)}`).view(),
		GetInstanceRemovedSignal: (node, tag: string) => node.signal(`removed:${requireTag(tag)}`).view(),
	},
});

defineClass("ReflectionService", {
	role: "service",
	methods: {
		GetClasses: (_, filter?: object) => {
			if (filter) fail("GetClasses with a filter is not simulated");
			return [...classes].map(([name]) => ({ Name: name }));
		},
	},
});

// Test frameworks such as TestEZ report through it.
defineClass<TestService>("TestService", {
	role: "service",
	methods: {
		Error: ({ peer }, description: string) => peer.scheduler.report(`TestService: ${description}`),
		Message: ({ peer }, text: string) => {
			peer.world.output.push(`[${peer.name}] TestService: ${text}`);
		},
	},
});
