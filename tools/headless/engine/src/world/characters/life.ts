import { cframeOf } from "../parts/assembly";
import { HumanoidNode, humanoidState, rootPartOf } from "./humanoid-state";

const REGENERATION_PER_SECOND = 0.01;

/** One frame of a humanoid's health: fatal falls and losses, the stock regeneration, and Died. */
export function stepLife(humanoid: HumanoidNode): void {
	const state = humanoidState(humanoid);
	if (state.dead) return;
	if (humanoid.peer.isServer) {
		if (isFatallyDamaged(humanoid)) humanoid.set("Health", 0);
		else regenerate(humanoid);
	}
	dieIfSpent(humanoid);
}

export function dieIfSpent(humanoid: HumanoidNode): void {
	const state = humanoidState(humanoid);
	if (state.dead || humanoid.api.Health > 0 || !humanoid.inWorkspace) return;
	state.dead = true;
	humanoid.fire("Died");
}

function isFatallyDamaged(humanoid: HumanoidNode): boolean {
	const state = humanoidState(humanoid);
	const root = rootPartOf(humanoid);
	if (!root) return state.root !== undefined;
	state.head ??= humanoid.parent!.child("Head");
	if (state.head && !state.head.inWorkspace && humanoid.api.RequiresNeck) return true;
	return cframeOf(root).Position.Y < humanoid.peer.workspace.api.FallenPartsDestroyHeight;
}

function regenerate(humanoid: HumanoidNode): void {
	const state = humanoidState(humanoid);
	const { time } = humanoid.peer.world;
	const { Health, MaxHealth } = humanoid.api;
	if (Health >= MaxHealth || Health <= 0) {
		state.regenerateAt = time + 1;
	} else if (time >= state.regenerateAt) {
		state.regenerateAt = time + 1;
		// The stock script has no Source here; it only marks the characters that regenerate.
		const stock = humanoid.parent!.child("Health");
		if (stock?.hidden("Source") === STOCK_HEALTH_SOURCE) humanoid.api.Health += MaxHealth * REGENERATION_PER_SECOND;
	}
}

export const STOCK_HEALTH_SOURCE = -1;
