import { takes } from "../datatypes/arguments";
import { defineOpaque, stateOf } from "../datatypes/define";
import type { Owner, Scheduler } from "./scheduler";

const MAX_EVENT_DEPTH = 10;

export class Connection {
	Connected = true;
	/** Disconnect cancels deferred calls that are already queued; Destroy does not. */
	cancelled = false;

	constructor(
		private readonly signal: Signal,
		readonly handler: Callback | thread,
		readonly owner: Owner | undefined,
		readonly once: boolean,
	) {
		owner?.connections.add(this);
		signal.scheduler.connections += 1;
	}

	Disconnect(): void {
		this.cancelled = true;
		this.sever();
	}

	sever(): void {
		if (!this.Connected) return;
		this.Connected = false;
		this.owner?.connections.delete(this);
		this.signal.scheduler.connections -= 1;
		this.signal.connections = this.signal.connections.filter((other) => other !== this);
	}
}

export class Signal {
	/** Newest first, as they run. Replaced, never changed in place, so that handlers may connect and disconnect. */
	connections: readonly Connection[] = [];
	onConnect?: () => void;
	private shown?: RBXScriptSignal;

	constructor(
		readonly scheduler: Scheduler,
		readonly name = "Event",
	) {}

	/** The signal as scripts see it. */
	view(): RBXScriptSignal {
		return (this.shown ??= showSignal(this));
	}

	Connect(handler: Callback): Connection {
		return this.add(handler, false);
	}

	Once(handler: Callback): Connection {
		return this.add(handler, true);
	}

	Wait(): LuaTuple<unknown[]> {
		this.add(coroutine.running(), true);
		return coroutine.yield();
	}

	fire(args: readonly unknown[], count?: number): void {
		if (this.connections.size() === 0) return;
		const { scheduler } = this;
		const depth = scheduler.eventDepth + 1;
		if (depth > MAX_EVENT_DEPTH) return scheduler.report(`Maximum event re-entrancy depth exceeded for ${this.name}`);
		for (const connection of this.connections) {
			if (!connection.Connected) continue;
			if (connection.once) connection.sever();
			const call = (): void => {
				if (connection.cancelled) return;
				const outerDepth = scheduler.eventDepth;
				scheduler.eventDepth = depth;
				scheduler.resume(scheduler.createThread(connection.handler, connection.owner), args, count);
				scheduler.eventDepth = outerDepth;
			};
			if (scheduler.defersSignals) scheduler.defer(call);
			else call();
		}
	}

	private add(handler: Callback | thread, once: boolean): Connection {
		const connection = new Connection(this, handler, this.scheduler.currentOwner(), once);
		this.connections = [connection, ...this.connections];
		this.onConnect?.();
		return connection;
	}
}

const showConnection = defineOpaque<RBXScriptConnection, Connection>("RBXScriptConnection", {
	getters: { Connected: (view) => stateOf<Connection>(view).Connected },
	methods: { Disconnect: takes("", (view: object) => stateOf<Connection>(view).Disconnect()) },
	aliases: { connected: "Connected", disconnect: "Disconnect" },
	text: () => "Connection",
});

const showSignal: (signal: Signal) => RBXScriptSignal = defineOpaque<RBXScriptSignal, Signal>("RBXScriptSignal", {
	methods: {
		Connect: takes("function", (view: object, call: Callback) => showConnection(stateOf<Signal>(view).Connect(call))),
		Once: takes("function", (view: object, call: Callback) => showConnection(stateOf<Signal>(view).Once(call))),
		Wait: takes("", (view: object) => stateOf<Signal>(view).Wait()),
	},
	aliases: { connect: "Connect", wait: "Wait" },
	text: (view) => `Signal ${stateOf<Signal>(view).name}`,
});
