import { nodeOf } from "../core/class-registry";
import type { ChangeWatcher, Node, Peer, World } from "../core/model";
import { defineSlot } from "../core/slots";
import { restoreProperty, takeSnapshot } from "../core/snapshot";
import { travelsWithMovement } from "./loose-parts";
import { teleportOwnedCharacter } from "./motion";
import { Replica } from "./replica";
import { Session, sessionsOf, uplinkOf } from "./session";

const REPLICATED_SERVICES = [
	"ReplicatedFirst",
	"Teams",
	"Players",
	"Workspace",
	"ReplicatedStorage",
	"Lighting",
	"SoundService",
	"StarterGui",
	"StarterPack",
	"StarterPlayer",
] as const;

/** Sends the server's instance changes to every client, in order. */
class Replicator implements ChangeWatcher {
	private readonly nodes = new Map<number, Node>();
	/** The session whose own change is being applied, and who need not hear of it again. */
	private origin?: { readonly session: Session; readonly node: Node };

	constructor(private readonly server: Peer) {
		for (const name of REPLICATED_SERVICES) this.mark(server.service(name), true);
		server.watcher = this;
		server.onReparent = (node) => this.reparented(node);
	}

	find(id: number): Node | undefined {
		return this.nodes.get(id);
	}

	/** Makes `peer` the session's client, and gives it all that has replicated so far. */
	connect(session: Session, peer: Peer): void {
		const replica = new Replica(peer, { player: session.player, find: (id) => this.find(id) }, (toolId, parentId) =>
			session.up.changes.send(() => this.moveTool(session, toolId, parentId)),
		);
		session.peer = peer;
		session.replica = replica;
		uplinkOf(peer).session = session;
		for (const name of REPLICATED_SERVICES) replica.add(takeSnapshot(this.server.service(name), isShared));
		peer.localPlayer = replica.find(session.player.id) as Node<Player>;
	}

	private moveTool(session: Session, toolId: number, parentId: number): void {
		const [tool, parent] = [this.find(toolId), this.find(parentId)];
		const isOwn = (holder?: Node): boolean =>
			holder !== undefined && (holder.api === session.player.api.Character || holder.parent === session.player);
		if (!tool || !isOwn(tool.parent) || !(isOwn(parent) || parent === this.server.workspace)) return;
		this.origin = { session, node: tool };
		tool.setParent(parent);
		this.origin = undefined;
	}

	private reparented(node: Node): void {
		const parentId = node.parent?.replicated && isShared(node) ? node.parent.id : undefined;
		if (parentId === undefined) {
			if (node.replicated) this.withdraw(node, false);
		} else if (node.replicated) {
			const skipped = this.origin?.node === node ? this.origin.session : undefined;
			this.update(node, (copy, replica) => replica.move(copy, replica.find(parentId)), skipped);
		} else {
			this.mark(node, true);
			const snapshot = takeSnapshot(node, isShared);
			this.broadcast((replica) => replica.add(snapshot, parentId));
		}
	}

	destroying(node: Node): void {
		this.withdraw(node, true);
	}

	propertyChanged(node: Node, property: string): void {
		if (property === "CFrame" && node.isA("BasePart") && teleportOwnedCharacter(node)) return;
		if (travelsWithMovement(node, property)) return;
		const value = node.values.get(property);
		if (node.info.members.get(property)!.kind === "reference") {
			const targetId = value !== undefined ? nodeOf(value as Instance).id : undefined;
			this.update(node, (copy, replica) => replica.link(copy, property, targetId));
		} else {
			this.update(node, (copy) => restoreProperty(copy, property, value));
		}
	}

	attributeChanged(node: Node, name: string): void {
		const value = node.attributes.get(name);
		this.update(node, (copy) => copy.setAttribute(name, value));
	}

	/** All of an instance's tags replicate together, and so replace any that a client has added. */
	tagChanged(node: Node): void {
		const tags = table.clone(node.tags);
		this.update(node, (copy) => {
			for (const tag of [...copy.tags]) copy.setTag(tag, tags.has(tag));
			for (const tag of tags) copy.setTag(tag, true);
		});
	}

	private withdraw(node: Node, destroy: boolean): void {
		this.mark(node, false);
		this.update(node, (copy, replica) => replica.remove(copy, destroy));
	}

	private mark(node: Node, replicated: boolean): void {
		if (!isShared(node)) return;
		node.replicated = replicated;
		this.nodes.set(node.id, (replicated ? node : undefined)!);
		for (const child of node.children) this.mark(child, replicated);
	}

	private update({ id }: Node, change: (copy: Node, replica: Replica) => void, skipped?: Session): void {
		this.broadcast((replica) => {
			const copy = replica.find(id);
			if (copy) change(copy, replica);
		}, skipped);
	}

	private broadcast(change: (replica: Replica) => void, skipped?: Session): void {
		for (const session of sessionsOf(this.server.world)) {
			const { replica } = session;
			if (replica && session !== skipped) session.down.changes.send(() => change(replica));
		}
	}
}

/** Replication starts when this is first asked for. */
export const replicatorOf = defineSlot((world: World) => new Replicator(world.server));

function isShared(node: Node): boolean {
	return !node.peerLocal;
}
