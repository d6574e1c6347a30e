//!native
import { SETTING_RULES } from "../../shared/settings";
import { SAMPLE_INTERVAL_SECONDS, UPDATE_INTERVAL_SECONDS } from "../tolerances";

/** A track covers the longest rewind that a game can ask for, and the update before it. */
export const KEPT_SECONDS = SETTING_RULES.MaxRewind.max + UPDATE_INTERVAL_SECONDS;
/** Room for the usual samples and a few spare ones. The ring is larger while a body is sampled in every frame. */
const USUAL_CAPACITY = math.ceil(KEPT_SECONDS / SAMPLE_INTERVAL_SECONDS) + 4;

/** A straight stretch of a track. Where the track is broken, or begins, both ends are the same. */
export type LegVisitor<T> = (newer: Vector3, older: Vector3, newerTime: number, olderTime: number) => T | undefined;

/** Where something has lately been, in a ring of plain values, so that recording allocates nothing. */
export class Track {
	/** It is filled from the start, so its size is the ring's capacity. */
	private times = new Array<number>(USUAL_CAPACITY, 0);
	private positions = new Array<Vector3>(USUAL_CAPACITY);
	private looks = new Array<Vector3>(USUAL_CAPACITY);
	private ups = new Array<Vector3>(USUAL_CAPACITY);
	/** The numbers of the samples to which it teleported. */
	private readonly breaks = new Set<number>();
	/** Sample numbers: the oldest that is kept, and the one to be written next. */
	private oldest = 0;
	private count = 0;
	latest?: Vector3;

	record(time: number, frame: CFrame, joined = true): void {
		this.append(time, frame.Position, frame.LookVector, frame.UpVector, joined);
	}

	/** Notes that it stayed where it was last seen until this time. */
	hold(time: number): void {
		const last = (this.count - 1) % this.times.size();
		if (this.latest) this.append(time, this.latest, this.looks[last], this.ups[last], true);
	}

	reachesBackTo(time: number): boolean {
		return this.count > 0 && this.times[this.oldest % this.times.size()] <= time;
	}

	/** Visits the legs since a time, newest first, until one gives a result. */
	search<T>(from: number, visit: LegVisitor<T>): T | undefined {
		const { times, positions, breaks, oldest } = this;
		const capacity = times.size();
		for (const sample of $range(this.count - 1, oldest, -1)) {
			const slot = sample % capacity;
			const time = times[slot];
			if (time < from) break;
			const position = positions[slot];
			let older = position;
			let olderTime = time;
			if (sample > oldest && !breaks.has(sample)) {
				const before = (sample - 1) % capacity;
				olderTime = math.max(times[before], from);
				older = position.add(positions[before].sub(position).mul((time - olderTime) / (time - times[before])));
			}
			const result = visit(position, older, time, olderTime);
			if (result !== undefined) return result;
		}
	}

	/** Visits the samples after a time, oldest first. */
	replay(after: number, visit: (position: Vector3, time: number) => void): void {
		const { times, positions, count, oldest } = this;
		const capacity = times.size();
		let first = count;
		while (first > oldest && times[(first - 1) % capacity] > after) first--;
		for (const sample of $range(first, count - 1)) visit(positions[sample % capacity], times[sample % capacity]);
	}

	/** Its frame at each sample since a time, newest first, and at that time itself. */
	framesSince(from: number): CFrame[] {
		const frames = new Array<CFrame>();
		this.search(from, (_newer, _older, newerTime, olderTime) => {
			frames.push(this.frameAt(newerTime));
			if (olderTime === from && newerTime > from) frames.push(this.frameAt(from));
		});
		return frames;
	}

	/** The track must not be empty. Before its first sample and after its last, it gives those. */
	frameAt(time: number): CFrame {
		const { times, oldest } = this;
		const capacity = times.size();
		let sample = this.count - 1;
		while (sample > oldest && times[sample % capacity] > time) sample--;
		const slot = sample % capacity;
		const after = (sample + 1) % capacity;
		const frame = this.frameIn(slot);
		if (times[slot] >= time || sample === this.count - 1 || this.breaks.has(sample + 1)) return frame;
		return frame.Lerp(this.frameIn(after), (time - times[slot]) / (times[after] - times[slot]));
	}

	/** Records a frame that the caller has already taken apart. */
	append(time: number, position: Vector3, look: Vector3, up: Vector3, joined: boolean): void {
		const capacity = this.times.size();
		const last = (this.count - 1) % capacity;
		if (this.count > 0 && time <= this.times[last]) return;
		if (position === this.latest && this.restsAt(position, look, up)) {
			this.times[last] = time;
			return;
		}
		if (this.count - this.oldest === capacity) this.makeRoom(time);
		const slot = this.count % this.times.size();
		this.times[slot] = time;
		this.positions[slot] = position;
		this.looks[slot] = look;
		this.ups[slot] = up;
		if (!joined) this.breaks.add(this.count);
		this.count += 1;
		this.latest = position;
	}

	/** Whether the last two samples both have this frame, so that a third need only move the last one on. */
	private restsAt(position: Vector3, look: Vector3, up: Vector3): boolean {
		if (this.count - this.oldest < 2 || this.breaks.has(this.count - 1)) return false;
		for (const sample of $range(this.count - 2, this.count - 1)) {
			const slot = sample % this.times.size();
			if (position !== this.positions[slot] || look !== this.looks[slot] || up !== this.ups[slot]) return false;
		}
		return true;
	}

	private makeRoom(time: number): void {
		const { times, count } = this;
		const capacity = times.size();
		const cutOff = time - KEPT_SECONDS;
		if (times[(this.oldest + 1) % capacity] > cutOff) return this.resize(2 * capacity);
		const hasSlowed = capacity > USUAL_CAPACITY && times[(count - USUAL_CAPACITY + 3) % capacity] <= cutOff;
		const kept = (hasSlowed ? USUAL_CAPACITY : capacity) - 1;
		while (this.oldest < count - kept) this.breaks.delete(this.oldest++);
		if (hasSlowed) this.resize(USUAL_CAPACITY);
	}

	/** A sample's slot is its number modulo the capacity, so every sample has to move. */
	private resize(capacity: number): void {
		const moved = <T extends defined>(ring: T[]): T[] => {
			const resized = new Array<T>(capacity, ring[0]);
			for (const sample of $range(this.oldest, this.count - 1)) resized[sample % capacity] = ring[sample % ring.size()];
			return resized;
		};
		[this.times, this.positions, this.looks, this.ups] = [
			moved(this.times),
			moved(this.positions),
			moved(this.looks),
			moved(this.ups),
		];
	}

	private frameIn(slot: number): CFrame {
		return CFrame.lookAlong(this.positions[slot], this.looks[slot], this.ups[slot]);
	}
}
