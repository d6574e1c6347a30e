import type { Node, Peer } from "../core/model";
import { cframeOf, PartNode } from "../world/parts/assembly";

const FRAMES_BETWEEN_PASSES = 10;

/** The little that streaming has to know of the server's instances. */
export interface ServerSide {
	readonly player: Node<Player>;
	readonly find: (id: number) => Node | undefined;
}

/** With streaming on, a client's parts come after their models, and go again when they are far away. */
export class Streaming {
	/** Parts that are streamed out, each with the parent that it will return to. */
	private readonly absent = new Map<PartNode, Node>();
	private lastPass: number;

	constructor(
		private readonly peer: Peer,
		private readonly server: ServerSide,
	) {
		this.lastPass = math.floor(peer.world.frame / FRAMES_BETWEEN_PASSES);
	}

	withhold(tree: Node): void {
		if (!this.peer.world.options.streaming) return;
		for (const part of streamedParts(tree)) this.streamOut(part);
	}

	forget(node: Node): void {
		this.absent.delete(node as PartNode);
	}

	/** Stops tracking a tree that the server removed, and returns all of it, absent parts included. */
	release(tree: Node): Node[] {
		const nodes = tree.descendants([tree]);
		for (const [part, parent] of this.absent) {
			if (parent !== tree && !parent.isInside(tree)) continue;
			this.absent.delete(part);
			nodes.push(part);
			part.descendants(nodes);
		}
		return nodes;
	}

	step(): void {
		const { world, workspace } = this.peer;
		const pass = math.floor(world.frame / FRAMES_BETWEEN_PASSES);
		if (!world.options.streaming || pass === this.lastPass) return;
		this.lastPass = pass;
		const focus = this.server.player.api.Character?.GetPivot().Position ?? Vector3.zero;
		const radius = workspace.hidden<number>("StreamingTargetRadius");
		const isNear = (part: PartNode): boolean => {
			const original = this.server.find(part.serverId!) as PartNode | undefined;
			return !original || cframeOf(original).Position.sub(focus).Magnitude - part.api.Size.Magnitude / 2 <= radius;
		};
		for (const part of streamedParts(workspace)) if (!isNear(part)) this.streamOut(part);
		for (const [part, parent] of [...this.absent].sort(([a], [b]) => a.id < b.id)) {
			if (parent.inWorkspace && !isNear(part)) continue;
			this.absent.delete(part);
			if (!part.destroyed) part.setParent(parent);
		}
	}

	private streamOut(part: PartNode): void {
		this.absent.set(part, part.parent!);
		part.setParent(undefined);
	}
}

function streamedParts(tree: Node, found = new Array<PartNode>()): PartNode[] {
	if (tree.isA("Model") && tree.api.ModelStreamingMode === Enum.ModelStreamingMode.Persistent) return found;
	for (const child of tree.children) {
		if (!child.isA("BasePart")) streamedParts(child, found);
		else if (child.serverId !== undefined) found.push(child);
	}
	return found;
}
