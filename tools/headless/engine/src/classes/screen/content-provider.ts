import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node, Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { expectKind } from "../../datatypes/kinds";

const LOADING_SECONDS = 0.08;

/** When each sound was first asked for. */
const requestsOf = defineSlot((_: Peer) => new Map<string, number>());

export function startLoading(peer: Peer, id: string): void {
	if (!requestsOf(peer).has(id)) requestsOf(peer).set(id, peer.world.time);
}

export function hasLoaded(peer: Peer, id: string): boolean {
	const { time, options } = peer.world;
	const loads = id.match("^rbxasset://")[0] !== undefined || (id !== "" && options.soundsLoad);
	return loads && time >= (requestsOf(peer).get(id) ?? math.huge) + LOADING_SECONDS - 1e-6;
}

/** Of all content, only sounds are ever loaded here. */
function preload(
	{ peer }: Node,
	list: Instance[],
	callback?: (id: string, status: Enum.AssetFetchStatus) => void,
): void {
	const ids = new Array<string>();
	for (const instance of list) {
		expectKind(instance, "Instance", "PreloadAsync's list");
		const node = nodeOf(instance);
		for (const member of node.descendants([node])) if (member.isA("Sound")) ids.push(member.api.SoundId);
	}
	for (const id of ids) startLoading(peer, id);
	peer.scheduler.wait(LOADING_SECONDS);
	for (const id of ids) callback?.(id, Enum.AssetFetchStatus[hasLoaded(peer, id) ? "Success" : "Failure"]);
}

defineClass<ContentProvider>("ContentProvider", { role: "service", methods: { PreloadAsync: preload } });
