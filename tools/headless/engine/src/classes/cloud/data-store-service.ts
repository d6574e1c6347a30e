import { budgetFor } from "../../cloud/budgets";
import { storeNamed } from "../../cloud/entries";
import { experienceOf } from "../../cloud/experience";
import { checkName } from "../../cloud/requests";
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { fail } from "../../datatypes/kinds";
import { createHandle } from "./data-stores";

function open(service: Node, name: string, scope: string, ordered: boolean): Instance {
	const { peer } = service;
	peer.requireServer("DataStoreService");
	if (peer.world.options.apiAccess === "Unpublished")
		fail("You must publish this place to the web to access DataStore.");
	checkName(name, "Data store name");
	checkName(scope, "Scope");
	const store = storeNamed(experienceOf(peer.world), name, scope, ordered);
	const handles = service.state(() => new Map<object, Instance>());
	if (!handles.has(store)) handles.set(store, createHandle(peer, store));
	return handles.get(store)!;
}

defineClass<DataStoreService>("DataStoreService", {
	role: "service",
	methods: {
		GetDataStore: (node, name: string, scope = "global") => open(node, name, scope, false),
		GetOrderedDataStore: (node, name: string, scope = "global") => open(node, name, scope, true),
		GetRequestBudgetForRequestType: ({ peer }, requestType: Enum.DataStoreRequestType) => {
			peer.requireServer("DataStoreService");
			return budgetFor(peer.world, requestType.Name);
		},
	},
});

// The reference says that the method has no effect.
defineClass("DataStoreOptions", { role: "creatable", methods: { SetExperimentalFeatures: () => {} } });
