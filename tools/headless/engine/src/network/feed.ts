import type { World } from "../core/model";
import { cframeOf, movePart, PartNode, partState } from "../world/parts/assembly";
import { isStalled, Session } from "./session";

/** Movement replicates at 20 Hz. */
const FRAMES_PER_UPDATE = 3;
const UPDATES_KEPT = 40;
/** Two updates that are this much farther apart than their speed explains are shown as a jump, not a glide. */
const SNAP_STUDS = 10;
/** A view delay swings through its whole range once in 4 to 9 seconds. */
const SLOWEST_DRIFT = 0.7;
const FASTEST_DRIFT = 1.5;
/** Multiples of these have fractions that are spread evenly, and unrelated to each other. */
const PHASE_STRIDE = (math.sqrt(5) - 1) / 2;
const DRIFT_STRIDE = math.sqrt(2);

interface Update {
	readonly time: number;
	readonly cframe: CFrame;
	readonly velocity: Vector3;
	readonly spin: Vector3;
}

/** One assembly's movement, from the peer that moves it to those that show it late. */
export class Feed {
	private readonly updates = new Array<Update>();
	private lastTick?: number;
	private relayed?: Update;

	publish(root: PartNode): void {
		const { time, frame } = root.peer.world;
		const tick = math.floor((frame + root.id) / FRAMES_PER_UPDATE);
		if (tick === this.lastTick) return;
		this.lastTick = tick;
		const { velocity, spin } = partState(root);
		this.add({ time, cframe: cframeOf(root), velocity, spin });
	}

	/** Passes on the newest of another feed's updates that has come over a connection. Gives whether any has. */
	relay(source: Feed, session: Session): boolean {
		const arrivedBy = lastArrivalOf(session);
		let index = source.updates.size() - 1;
		while (index >= 0 && source.updates[index].time > arrivedBy + 1e-6) index--;
		if (index < 0) return false;
		const update = source.updates[index];
		if (update !== this.relayed) this.add({ ...update, time: session.player.peer.world.time });
		this.relayed = update;
		return true;
	}

	clear(): void {
		this.updates.clear();
		this.lastTick = undefined;
	}

	/**
	 * Puts a peer's copy where the updates that have come over this connection show it. Until the first of them is due,
	 * the copy stays where it is, or with `showsOldest` waits at that first one.
	 */
	follow(root: PartNode, session: Session, showsOldest: boolean): void {
		const { updates } = this;
		const { world } = root.peer;
		const stalled = isStalled(session);
		const arrivedBy = lastArrivalOf(session);
		const shownTime = math.min(world.time - tripOf(session) - delayOf(root, world), arrivedBy);
		let index = updates.size() - 1;
		while (index > 0 && updates[index].time > shownTime) index--;
		const before = updates[index];
		const after = updates[index + 1];
		if (before === undefined || (before.time > shownTime && (stalled || !showsOldest))) return;

		const glides =
			after !== undefined && before.time < shownTime && after.time <= arrivedBy + 1e-6 && isGlide(before, after);
		const cframe = glides
			? before.cframe.Lerp(after.cframe, (shownTime - before.time) / (after.time - before.time))
			: before.cframe;
		const state = partState(root);
		state.velocity = before.velocity;
		state.spin = before.spin;
		if (!rawequal(cframe, cframeOf(root))) movePart(root, cframe);
	}

	private add(update: Update): void {
		this.updates.push(update);
		if (this.updates.size() > UPDATES_KEPT) this.updates.shift();
	}
}

function tripOf({ options }: Session): number {
	return ((options.ping ?? 0) + (options.jitter ?? 0)) / 2;
}

/** When the latest of what has come over a connection was sent. */
function lastArrivalOf(session: Session): number {
	return (isStalled(session) ? session.stalledAt : session.player.peer.world.time) - tripOf(session);
}

/** Every peer's copy of a body has its own id, and so its own wave about the delay of its side. */
function delayOf({ id, peer }: PartNode, { time, options }: World): number {
	const delay = peer.isServer ? options.serverDelay : options.viewDelay;
	const key = id + options.seed;
	const drift = SLOWEST_DRIFT + (FASTEST_DRIFT - SLOWEST_DRIFT) * ((key * DRIFT_STRIDE) % 1);
	return delay * (1 + options.viewDelaySpread * math.sin(time * drift + key * PHASE_STRIDE * 2 * math.pi));
}

function isGlide(before: Update, after: Update): boolean {
	if (rawequal(before.cframe, after.cframe)) return false;
	const explained = math.max(before.velocity.Magnitude, after.velocity.Magnitude) * (after.time - before.time);
	return after.cframe.Position.sub(before.cframe.Position).Magnitude < explained + SNAP_STUDS;
}
