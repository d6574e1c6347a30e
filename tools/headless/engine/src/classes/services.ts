import { classes, defineClass, nodeOf } from "../core/class-registry";
import type { Node } from "../core/model";
import { fail } from "../datatypes/kinds";

const DEBRIS_CAPACITY = 1000;

defineClass<DataModel>("DataModel", {
	events: ["Loaded"],
	methods: {
		GetService: (node, name: keyof Instances) => node.peer.service(name).api,
		IsLoaded: (node) => node.peer.loaded,
	},
});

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
	methods: {
		GetTagged: (node, tag: string) => (node.peer.tagged.get(tag) ?? []).map((tagged) => tagged.api),
		GetInstanceAddedSignal: (node, tag: string) => node.signal(`added:${tag}`),
		GetInstanceRemovedSignal: (node, tag: string) => node.signal(`removed:${tag}`),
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
