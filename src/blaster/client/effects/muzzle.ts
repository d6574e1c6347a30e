import { Workspace } from "@rbxts/services";
import { muzzleOf, positionOf } from "../../shared/blasters";
import type { ClientState } from "../state";

/** Where a shot starts, as this player sees it. Without a `part`, that is a fixed point. */
export interface Muzzle {
	readonly position: Vector3;
	readonly part?: BasePart;
	/** Below 1 on the view model, which is small and near. */
	readonly scale?: number;
	/** Gives where it has moved to, or nothing once it has left the world. */
	readonly track?: () => Vector3 | undefined;
}

/** Searches the Tool once, so that following the muzzle needs no search in each frame. */
export function findMuzzle(state: ClientState, handle: BasePart): Muzzle {
	const marker = muzzleOf(handle) ?? handle;
	const locate = (): Vector3 => {
		const copy = state.handleCopy;
		if (copy?.original !== handle) return positionOf(marker);
		return copy.part.CFrame.mul(handle.CFrame.PointToObjectSpace(positionOf(marker)).mul(copy.scale));
	};
	const { part, scale } = state.handleCopy?.original === handle ? state.handleCopy : { part: handle, scale: 1 };
	return { position: locate(), part, scale, track: () => (marker.IsDescendantOf(Workspace) ? locate() : undefined) };
}
