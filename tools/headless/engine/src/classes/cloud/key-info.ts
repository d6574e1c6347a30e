import type { Entry } from "../../cloud/entries";
import { serialise } from "../../cloud/serialise";
import { defineClass } from "../../core/class-registry";
import type { Node, Peer } from "../../core/model";

export function createKeyInfo(peer: Peer, entry: Entry): DataStoreKeyInfo {
	const node = peer.create("DataStoreKeyInfo");
	node.setHidden("entry", entry);
	return node.api;
}

export function versionOf({ createdAt, updatedAt, version }: Entry): string {
	return "%016X.%010d.%016X.01".format(createdAt, version, updatedAt);
}

function entryOf(node: Node): Entry {
	return node.hidden("entry");
}

defineClass("DataStoreKeyInfo", {
	computed: {
		CreatedTime: { get: (node) => entryOf(node).createdAt },
		UpdatedTime: { get: (node) => entryOf(node).updatedAt },
		Version: { get: (node) => versionOf(entryOf(node)) },
	},
	methods: {
		GetUserIds: (node) => [...entryOf(node).userIds],
		GetMetadata: (node) => serialise(entryOf(node).metadata).value,
	},
});
