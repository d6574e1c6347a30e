// Under server authority a client only predicts its character. Here it still moves it, but a move that one of its
// scripts makes, and that the server therefore never made, is rolled back.
import type { Peer } from "../core/model";
import { defineSlot } from "../core/slots";
import { cframeOf, movePart, PartNode } from "../world/parts/assembly";

interface Prediction {
	rollbacks: number;
	/** The character's root, and where it was before a script moved it. */
	mispredicted?: { readonly root: PartNode; readonly cframe: CFrame };
}

export const predictionOf = defineSlot((_: Peer): Prediction => ({ rollbacks: 0 }));

/** For just before a script moves an assembly. */
export function noteScriptMove(root: PartNode): void {
	const { world, localPlayer } = root.peer;
	if (world.options.authority !== "Server" || !root.parent || root.parent.api !== localPlayer?.api.Character) return;
	predictionOf(root.peer).mispredicted ??= { root, cframe: cframeOf(root) };
}

/** Roblox does this a round trip later. At the next step is no kinder. */
export function rollBack(peer: Peer): void {
	const prediction = predictionOf(peer);
	if (!prediction.mispredicted) return;
	movePart(prediction.mispredicted.root, prediction.mispredicted.cframe);
	prediction.mispredicted = undefined;
	prediction.rollbacks += 1;
}
