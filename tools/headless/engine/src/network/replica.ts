import type { Node, Peer } from "../core/model";
import { Linker, restore, Snapshot } from "../core/snapshot";
import { ServerSide, Streaming } from "./streaming";

/** A client's copy of the server's instances, and the one change that it sends back: equipping. */
export class Replica implements Linker {
	readonly streaming: Streaming;
	private readonly nodes = new Map<number, Node>();
	/** References to instances that have not arrived yet. */
	private readonly unresolved = new Map<Node, Map<string, number>>();
	private obeying?: Node;

	constructor(
		private readonly peer: Peer,
		server: ServerSide,
		private readonly reportToolMove: (toolId: number, parentId: number) => void,
	) {
		this.streaming = new Streaming(peer, server);
		peer.onReparent = (node) => this.reparented(node);
	}

	find(serverId: number): Node | undefined {
		return this.nodes.get(serverId);
	}

	add(snapshot: Snapshot, parentId?: number): void {
		const parent = parentId !== undefined ? this.find(parentId) : this.peer.root;
		if (!parent) return;
		const node = restore(this.peer, snapshot, this);
		if (parent.inWorkspace || node.inWorkspace) this.streaming.withhold(node);
		for (const [holder, references] of [...this.unresolved].sort(([a], [b]) => a.id < b.id)) {
			for (const [property, targetId] of [...references]) this.link(holder, property, targetId);
		}
		this.move(node, parent);
		if (node.isA("Player")) parent.fire("PlayerAdded", node.api);
	}

	move(node: Node, parent: Node | undefined): void {
		if (node.destroyed) return;
		this.streaming.forget(node);
		this.obeying = node;
		node.setParent(parent);
		this.obeying = undefined;
	}

	remove(node: Node, destroy: boolean): void {
		if (node.isA("Player")) node.parent?.fire("PlayerRemoving", node.api);
		for (const gone of this.streaming.release(node)) {
			if (gone.serverId !== undefined) this.nodes.delete(gone.serverId);
			this.unresolved.delete(gone);
		}
		this.move(node, undefined);
		if (destroy) node.destroy();
	}

	created(node: Node, { id }: Snapshot): void {
		node.serverId = id;
		this.nodes.set(id, node);
	}

	link(node: Node, property: string, targetId: number | undefined): void {
		const target = targetId !== undefined ? this.find(targetId) : undefined;
		const waiting = this.unresolved.get(node) ?? new Map<string, number>();
		waiting.set(property, (target ? undefined : targetId)!);
		this.unresolved.set(node, (waiting.isEmpty() ? undefined : waiting)!);
		node.set(property, target?.api);
	}

	private reparented(node: Node): void {
		const { serverId, parent } = node;
		if (node === this.obeying || serverId === undefined || !node.isA("Tool") || parent?.serverId === undefined) return;
		this.reportToolMove(serverId, parent.serverId);
	}
}
