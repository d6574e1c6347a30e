import { fail } from "../datatypes/kinds";
import type { ClassInfo, Node, Peer } from "./model";
import { storedNumber } from "./declarations";
import { createView } from "./script-view";
import { Signal } from "./signal";

export class TreeNode<T extends Instance = Instance> implements Node<T> {
	readonly id: number;
	readonly values = new Map<string, unknown>();
	readonly api: T;
	readonly children = new Array<Node>();
	readonly attributes = new Map<string, defined>();
	readonly tags = new Set<string>();
	parent?: Node;
	destroying?: boolean;
	destroyed = false;
	moving?: boolean;
	inGame = false;
	inWorkspace = false;
	replicated = false;
	peerLocal = false;
	private hiddenValues?: Map<string, unknown>;
	signals?: Map<string, Signal>;
	private classState?: unknown;

	constructor(
		readonly peer: Peer,
		readonly info: ClassInfo,
	) {
		this.id = peer.world.nextId++;
		this.values.set("Name", info.name);
		this.values.set("ClassName", info.name);
		this.api = createView(this) as T;
	}

	isA<K extends keyof Instances>(className: K): this is Node<Instances[K]> {
		return this.info.ancestry.has(className);
	}

	state<S>(create: () => S): S {
		return (this.classState ??= create()) as S;
	}

	hidden<V>(key: string): V {
		return (this.hiddenValues?.get(key) ?? this.info.hidden[key]) as V;
	}

	setHidden(key: string, value: unknown): void {
		(this.hiddenValues ??= new Map()).set(key, value);
	}

	set(key: string, value: unknown): void {
		if (typeIs(value, "number")) value = storedNumber(this.info.name, key, value);
		const previous = this.values.get(key);
		if (previous === value) return;
		this.values.set(key, value);
		for (const spec of this.info.specs) spec.onChanged?.(this, key, previous);
		if (this.replicated) this.peer.watcher!.propertyChanged(this, key);
		this.announce(key);
	}

	isWatched(): boolean {
		return this.signals !== undefined;
	}

	announce(property: string): void {
		if (!this.signals) return;
		if (!this.isA("ValueBase")) this.fire("Changed", property);
		else if (property === "Value") this.signals.get("Changed")?.fire([this.values.get("Value")], 1);
		this.fire(`property:${property}`);
	}

	setAttribute(name: string, value: defined | undefined): void {
		if (this.attributes.get(name) === value) return;
		this.attributes.set(name, value!);
		if (this.replicated) this.peer.watcher!.attributeChanged(this, name);
		this.fire(`attribute:${name}`);
		this.fire("AttributeChanged", name);
	}

	setTag(tag: string, present: boolean): void {
		if (this.tags.has(tag) === present) return;
		if (present) this.tags.add(tag);
		else this.tags.delete(tag);
		if (this.replicated) this.peer.watcher!.tagChanged(this, tag);
		if (this.inGame) this.peer.indexTag(this, tag, present);
	}

	signal(name: string): Signal {
		const signals = (this.signals ??= new Map());
		if (!signals.has(name)) signals.set(name, new Signal(this.peer.scheduler, name));
		return signals.get(name)!;
	}

	fire(name: string, first?: unknown, second?: unknown): void {
		this.signals?.get(name)?.fire([first, second], second !== undefined ? 2 : first !== undefined ? 1 : 0);
	}

	child(name: string): Node | undefined {
		for (const child of this.children) if (child.values.get("Name") === name) return child;
	}

	childOfClass<K extends keyof Instances>(className: K): Node<Instances[K]> | undefined {
		return this.children.find((child) => child.isA(className)) as Node<Instances[K]> | undefined;
	}

	descendants(found = new Array<Node>()): Node[] {
		for (const child of this.children) {
			found.push(child);
			child.descendants(found);
		}
		return found;
	}

	isInside(ancestor: Node | undefined): boolean {
		return this.parent !== undefined && (this.parent === ancestor || this.parent.isInside(ancestor));
	}

	fullName(): string {
		return this.parent && this.parent !== this.peer.root ? `${this.parent.fullName()}.${this.api.Name}` : this.api.Name;
	}

	setParent(parent: Node | undefined): void {
		const previous = this.parent;
		if (parent === previous) return;
		if (this.destroyed) fail(`The Parent property of ${this.api.Name} is locked`);
		if (parent === this || parent?.isInside(this)) fail(`${this.fullName()} cannot be its own ancestor`);

		this.moving = true;
		tellAncestors(ancestorsOnlyOf(previous, parent), "DescendantRemoving", this);

		const subtree = this.descendants([this]);
		const entered = ancestorsOnlyOf(parent, previous);
		previous?.children.remove(previous.children.indexOf(this));
		parent?.children.push(this);
		this.parent = parent;
		this.values.set("Parent", parent?.api);
		const crossed = subtree.filter((node) => updateLocation(node));
		this.peer.onReparent?.(this);
		for (const node of subtree) for (const spec of node.info.specs) spec.onAncestry?.(node);
		for (const node of crossed) for (const tag of node.tags) this.peer.indexTag(node, tag, node.inGame);

		previous?.fire("ChildRemoved", this.api);
		parent?.fire("ChildAdded", this.api);
		tellAncestors(entered, "DescendantAdded", this, subtree);
		for (const node of childrenFirst(this)) node.fire("AncestryChanged", this.api, parent?.api);
		this.announce("Parent");
		this.moving = false;
	}

	destroy(): void {
		if (this.destroying) return;
		this.destroying = true;
		// A child that a handler moves out is destroyed all the same.
		const children = [...this.children];
		this.fire("Destroying");
		if (this.replicated) this.peer.watcher!.destroying(this);
		this.setParent(undefined);
		this.destroyed = true;
		for (const child of [...children, ...this.children]) child.destroy();
		for (const spec of this.info.specs) spec.onDestroyed?.(this);
		for (const [, signal] of this.signals ?? new Map<string, Signal>()) {
			for (const connection of signal.connections) connection.sever();
		}
	}
}

/** Returns whether the instance entered or left the DataModel. */
function updateLocation(node: Node): boolean {
	const wasInGame = node.inGame;
	node.inGame = node.parent?.inGame ?? false;
	node.inWorkspace = node.info.name === "Workspace" || (node.parent?.inWorkspace ?? false);
	return node.inGame !== wasInGame;
}

/** Every ancestor hears of one instance before any hears of the next. One that a handler has moved out is left out. */
function tellAncestors(ancestors: readonly Node[], name: string, top: Node, subtree?: readonly Node[]): void {
	const listeners = ancestors.filter((ancestor) => (ancestor as TreeNode).signals?.has(name) === true);
	if (listeners.isEmpty()) return;
	for (const node of subtree ?? top.descendants([top])) {
		if (node === top || node.isInside(top)) for (const ancestor of listeners) ancestor.fire(name, node.api);
	}
}

function childrenFirst(node: Node, found = new Array<Node>()): Node[] {
	for (const child of node.children) childrenFirst(child, found);
	found.push(node);
	return found;
}

/** `start` and its ancestors, up to the first that also contains `other`. */
function ancestorsOnlyOf(start: Node | undefined, other: Node | undefined): Node[] {
	const found = new Array<Node>();
	for (let node = start; node && node !== other && !other?.isInside(node); node = node.parent) found.push(node);
	return found;
}
