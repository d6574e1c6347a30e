import { Client, Peer } from "./client";
import type { EngineHost } from "./engine-host";
import type {
	CloudConditions,
	CloudUsage,
	DataStoreContents,
	JoinOptions,
	ShutdownOptions,
} from "./engine/src/protocol";

const DEVICES = ["desktop", "phone", "tablet", "console"];

/** One running place: a server, and the clients that join it. */
export class Game {
	readonly server = new Peer(this);
	/** Every uncaught script error, with its peer, script and line. */
	readonly errors: string[] = [];
	readonly warnings: string[] = [];
	readonly output: string[] = [];
	/** Simulated seconds since the start. */
	time = 0;

	constructor(
		readonly host: EngineHost,
		readonly id: number,
	) {}

	/** Adds a player, and lets frames pass until their character has reached their client. */
	async join(options: JoinOptions): Promise<Client> {
		if (!options.name) throw new Error("join needs a name");
		if (!DEVICES.includes(options.device ?? "desktop")) throw new Error(`device must be one of ${DEVICES.join(", ")}`);
		await this.command("join", options);
		return new Client(this, options);
	}

	/** Runs the nearest whole number of frames, and at least one. */
	step(seconds: number): Promise<void> {
		if (!(seconds >= 0 && seconds < Infinity)) return Promise.reject(new Error(`cannot step ${seconds} seconds`));
		return this.command("step", Math.max(seconds, 1 / 60));
	}

	/** Changes how Roblox's services treat this server, and no other. */
	setCloud(changes: CloudConditions): Promise<void> {
		return this.command("setCloud", changes);
	}

	/** This server's data store requests since it started. */
	async cloudUsage(): Promise<CloudUsage> {
		const usage = await this.command<CloudUsage>("cloudUsage");
		return { ...usage, requests: { ...usage.requests } };
	}

	/** Every data store of the experience. Looking costs no request and no time. */
	dataStores(): Promise<DataStoreContents[]> {
		return this.command("dataStores");
	}

	/** What the data store of this name holds, ordered or not, by key. */
	async stored<T = unknown>(name: string, scope = "global"): Promise<Record<string, T>> {
		const store = (await this.dataStores()).find((other) => other.name === name && other.scope === scope);
		return Object.fromEntries(store?.entries ?? []) as Record<string, T>;
	}

	/** Runs what BindToClose was given, for 30 seconds at most, and stops the server. Gives the seconds taken. */
	shutDown(options: ShutdownOptions = {}): Promise<number> {
		return this.command("shutDown", options);
	}

	/** Stops the server at once. No script hears of it, and a request that is on its way is lost. */
	crash(): Promise<void> {
		return this.command("crash");
	}

	/** Classes and properties of the place file that the engine does not know. Reading one throws. */
	unsimulated(): Promise<string[]> {
		return this.command("unsimulated");
	}

	/** Luau heap in use, after a collection, by all open games of this process. */
	heapBytes(): Promise<number> {
		return this.command("heapBytes");
	}

	/** Frees the game's memory. */
	close(): Promise<void> {
		return this.command("close");
	}

	async command<T>(name: string, ...args: unknown[]): Promise<T> {
		const reply = await this.host.command<T>(this.id, name, args);
		this.time = reply.time;
		for (const log of ["errors", "warnings", "output"] as const) this[log].push(...reply[log]);
		return reply.result;
	}
}
