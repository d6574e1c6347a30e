import type { SeededRandom } from "../datatypes/random";

export interface ChannelOptions {
	readonly latency: number;
	readonly jitter: number;
	readonly ordered: boolean;
	readonly loss?: number;
}

interface Message {
	readonly arriveAt: number;
	readonly deliver: () => void;
}

/** One direction of one kind of traffic. What is sent in a frame travels together. */
export class Channel {
	private inFlight = new Array<Message>();
	private sentAt?: number;
	private arriveAt = 0;
	private firstArrival = math.huge;

	/** `departure` gives the time at which what is sent now will leave. */
	constructor(
		private readonly departure: { readonly time: number },
		private readonly random: SeededRandom,
		private readonly options: ChannelOptions,
	) {}

	send(deliver: () => void): void {
		const { latency, jitter, ordered, loss } = this.options;
		const now = this.departure.time;
		if (loss !== undefined && this.random.NextNumber() < loss) return;
		if (this.sentAt !== now) {
			const arriveAt = now + math.max(latency + this.random.NextNumber(0, jitter), 1e-3) - 1e-6;
			this.arriveAt = ordered ? math.max(arriveAt, this.arriveAt) : arriveAt;
			this.sentAt = now;
		}
		this.enqueue({ arriveAt: this.arriveAt, deliver });
	}

	deliverDue(now: number): void {
		if (this.firstArrival > now) return;
		const messages = this.inFlight;
		this.inFlight = [];
		this.firstArrival = math.huge;
		for (const message of messages) if (message.arriveAt > now) this.enqueue(message);
		for (const message of messages) if (message.arriveAt <= now) message.deliver();
	}

	private enqueue(message: Message): void {
		this.inFlight.push(message);
		if (message.arriveAt < this.firstArrival) this.firstArrival = message.arriveAt;
	}
}
