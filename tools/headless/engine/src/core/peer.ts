import { fail } from "../datatypes/kinds";
import type { SeededRandom } from "../datatypes/random";
import { classes } from "./class-registry";
import { Scheduler } from "./scheduler";
import { TreeNode } from "./node";
import type { Node, Peer, World } from "./model";

export class DataModelPeer implements Peer {
	readonly scheduler: Scheduler;
	readonly random: SeededRandom;
	readonly root: Node<DataModel>;
	readonly workspace: Node<Workspace>;
	readonly tagged = new Map<string, Node[]>();
	readonly profiles = new Map<string, number>();
	loaded = false;
	raycasts = 0;
	private readonly services = new Map<string, Node>();

	constructor(
		readonly world: World,
		readonly name: string,
		readonly isServer: boolean,
	) {
		const report = (message: string): void => {
			world.errors.push(`[${name}] ${message}`);
		};
		this.scheduler = new Scheduler(world, world.options.signals === "Deferred", report);
		this.random = world.random.fork();
		this.root = this.create("DataModel", undefined, { Name: "Game" });
		this.root.inGame = true;
		this.workspace = this.service("Workspace");
	}

	create<K extends keyof Instances>(className: K, parent?: Node, values?: object): Node<Instances[K]> {
		const node = new TreeNode<Instances[K]>(this, classes.get(className) ?? fail(`${className} is not simulated`));
		for (const [key, value] of (values ?? {}) as Map<string, unknown>)
			(node.api as unknown as Map<string, unknown>).set(key, value);
		node.setParent(parent);
		return node;
	}

	service<K extends keyof Instances>(name: K): Node<Instances[K]> {
		if (!this.services.has(name)) {
			if (classes.get(name)?.role !== "service") fail(`'${name}' is not a valid service name, or is not simulated`);
			this.services.set(name, this.create(name, this.root, { Name: name === "RunService" ? "Run Service" : name }));
		}
		return this.services.get(name) as Node<Instances[K]>;
	}

	indexTag(node: Node, tag: string, present: boolean): void {
		const nodes = this.tagged.get(tag) ?? [];
		this.tagged.set(tag, nodes);
		const index = nodes.indexOf(node);
		if (present === index >= 0) return;
		if (present) nodes.push(node);
		else nodes.remove(index);
		const service = this.service("CollectionService");
		service.fire(`${present ? "added" : "removed"}:${tag}`, node.api);
		if (nodes.size() !== (present ? 1 : 0)) return;
		if (!present) this.tagged.delete(tag);
		this.scheduler.defer(() => service.fire(present ? "TagAdded" : "TagRemoved", tag));
	}

	requireServer(member: string): void {
		if (!this.isServer) fail(`${member} can only be used on the server`);
	}

	requireClient(member: string): void {
		if (this.isServer) fail(`${member} can only be used on a client`);
	}
}
