// The engine's basic things. They all refer to each other, so they are declared together and built elsewhere.
import type { SeededRandom } from "../datatypes/random";
import type { PlaceOptions } from "../protocol";
import type { Scheduler } from "./scheduler";
import type { Signal } from "./signal";

/** Something on which an upper layer keeps state that this layer knows nothing of; see `defineSlot`. */
export interface Holder {
	slots?: Map<object, unknown>;
}

/** One running place. Only the engine sees it; scripts see their own peer. */
export interface World extends Holder {
	readonly options: Required<PlaceOptions>;
	readonly random: SeededRandom;
	/** Compiled scripts, by the number that stands for their Source. */
	readonly chunks: ReadonlyMap<number, Callback>;
	readonly errors: string[];
	readonly warnings: string[];
	readonly output: string[];
	/** Classes and properties in the place file that the engine does not know. */
	readonly unsimulated: Set<string>;
	server: Peer;
	time: number;
	frame: number;
	nextId: number;
	joins: number;
}

/** The server or one client: a DataModel and the threads that run in it. */
export interface Peer extends Holder {
	readonly world: World;
	readonly name: string;
	readonly isServer: boolean;
	readonly scheduler: Scheduler;
	readonly random: SeededRandom;
	readonly root: Node<DataModel>;
	readonly workspace: Node<Workspace>;
	readonly tagged: Map<string, Node[]>;
	readonly profiles: Map<string, number>;
	localPlayer?: Node<Player>;
	/** Hears of every change of parent. */
	onReparent?: (node: Node) => void;
	/** Hears of the other changes to nodes that are `replicated`. */
	watcher?: ChangeWatcher;
	globals?: object;
	loaded: boolean;
	raycasts: number;
	create<K extends keyof Instances>(className: K, parent?: Node, values?: object): Node<Instances[K]>;
	service<K extends keyof Instances>(name: K): Node<Instances[K]>;
	indexTag(node: Node, tag: string, present: boolean): void;
	requireServer(member: string): void;
	requireClient(member: string): void;
}

export interface ChangeWatcher {
	propertyChanged(node: Node, property: string): void;
	attributeChanged(node: Node, name: string): void;
	tagChanged(node: Node, tag: string): void;
	destroying(node: Node): void;
}

/** The engine's side of an Instance. Scripts only ever hold `api`. */
export interface Node<T extends Instance = Instance> extends Holder {
	readonly peer: Peer;
	readonly info: ClassInfo;
	readonly id: number;
	readonly values: Map<string, unknown>;
	readonly api: T;
	readonly children: Node[];
	readonly attributes: Map<string, defined>;
	readonly tags: Set<string>;
	parent?: Node;
	/** True from the start of Destroy, after which no script can give it a parent. */
	destroying?: boolean;
	destroyed: boolean;
	/** True while its parent is being changed, when a handler may not change it again. */
	moving?: boolean;
	inGame: boolean;
	inWorkspace: boolean;
	/** On the server: whether clients have it. */
	replicated: boolean;
	/** Made by each peer for itself, and so never replicated. */
	peerLocal: boolean;
	/** On a client: the server's id of the same instance. */
	serverId?: number;
	isA<K extends keyof Instances>(className: K): this is Node<Instances[K]>;
	/** What the instance's class keeps about it, made on first use. */
	state<S>(create: () => S): S;
	hidden<V>(key: string): V;
	setHidden(key: string, value: unknown): void;
	/** Writes a stored property without a script's checks. */
	set(key: string, value: unknown): void;
	/** Whether any of its signals has been asked for. */
	isWatched(): boolean;
	/** Fires a property's changed signals. */
	announce(property: string): void;
	setAttribute(name: string, value: defined | undefined): void;
	setTag(tag: string, present: boolean): void;
	signal(name: string): Signal;
	fire(name: string, first?: unknown, second?: unknown): void;
	child(name: string): Node | undefined;
	childOfClass<K extends keyof Instances>(className: K): Node<Instances[K]> | undefined;
	descendants(found?: Node[]): Node[];
	isInside(ancestor: Node | undefined): boolean;
	fullName(): string;
	setParent(parent: Node | undefined): void;
	destroy(): void;
}

export interface Computed<T extends Instance> {
	readonly get: (node: Node<T>) => unknown;
	readonly set?: (node: Node<T>, value: never) => void;
	/** Whether it is cloned and replicated like a stored property. */
	readonly saved?: boolean;
	/** Whether the engine fires its changed signal. */
	readonly observable?: boolean;
}

export interface ClassSpec<T extends Instance> {
	readonly base?: string;
	readonly role?: "creatable" | "service";
	/** Default values, which also give each property its type. */
	readonly properties?: Record<string, defined>;
	/** Properties that scripts read and only the engine writes. */
	readonly readOnly?: Record<string, defined>;
	/** Properties that a file may set and scripts cannot reach. */
	readonly hidden?: Record<string, defined>;
	/** Properties that hold an instance, with the class that they accept. */
	readonly references?: Record<string, string>;
	readonly computed?: Record<string, Computed<T>>;
	readonly methods?: Record<string, (node: Node<T>, ...args: never[]) => unknown>;
	readonly events?: string[];
	/** Members that a script assigns a function to, which the engine reads with `hidden`. */
	readonly callbacks?: string[];
	/** Corrects a value that a script assigns, as Roblox does by clamping. */
	readonly limits?: Record<string, (value: never, node: Node<T>) => unknown>;
	readonly onChanged?: (node: Node<T>, property: string, previous: unknown) => void;
	/** Runs after the instance or one of its ancestors got a new parent. */
	readonly onAncestry?: (node: Node<T>) => void;
	readonly onDestroyed?: (node: Node<T>) => void;
}

export type Member =
	| { readonly kind: "stored"; readonly default: defined; readonly readOnly: boolean }
	| { readonly kind: "reference"; readonly className: string }
	| ({ readonly kind: "computed" } & Computed<Instance>)
	| { readonly kind: "method"; readonly call: Callback }
	| { readonly kind: "event" }
	| { readonly kind: "callback" };

export interface ClassInfo {
	readonly name: string;
	readonly role?: "creatable" | "service";
	readonly ancestry: ReadonlySet<string>;
	readonly members: ReadonlyMap<string, Member>;
	readonly hidden: Record<string, defined>;
	readonly specs: readonly ClassSpec<Instance>[];
}
