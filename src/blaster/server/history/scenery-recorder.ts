import { Workspace } from "@rbxts/services";
import { BODY_TAG } from "../../shared/bodies";
import { travelBetween } from "../../shared/geometry";
import { BLOCK_TAG } from "../../shared/part-roles";
import { Cleanup } from "../../util/cleanup";
import { RoundRobin } from "../../util/round-robin";
import { watchTag } from "../../util/watch";
import { POLL_INTERVAL_SECONDS } from "../tolerances";
import { KEPT_SECONDS, Track } from "./track";

const MOVER_INTERVAL_SECONDS = 0.1;
/** A part counts as moving for this long after its last move. */
const MOVING_SECONDS = math.ceil(KEPT_SECONDS);
/** A loose part is at rest if it has moved less than this, and is slower than that, in studs a second. */
const STILL_STUDS = 0.05;
const STILL_SPEED = 1;
/** A poll may catch only the end of a move, so a loose part keeps this share of its last speed. */
const SPEED_KEPT = 0.9;

const RESHAPING_PROPERTIES = new Set(["Size", "CanCollide", "Anchored", "CollisionGroup"]);

/** An anchored part that a script has lately moved or changed. */
interface Mover {
	readonly part: BasePart;
	track: Track;
	movedAt: number;
}

interface LoosePart {
	readonly part: BasePart;
	seen: CFrame;
	/** As of its last move. */
	speed: number;
	heading: Vector3;
	movedAt: number;
}

/**
 * Knows which solid parts have lately moved. Roblox signals a script's move of an anchored part, so those cost nothing
 * until they move. It signals nothing that physics or a joint does, so loose parts are polled in turn.
 */
export class SceneryRecorder {
	private readonly watches = new Map<Instance, RBXScriptConnection>();
	private readonly movers = new Map<Instance, Mover>();
	private readonly moversInTurn = new RoundRobin<Mover>(MOVER_INTERVAL_SECONDS);
	private readonly looseParts = new Map<Instance, LoosePart>();
	private readonly loosePartsInTurn = new RoundRobin<LoosePart>(POLL_INTERVAL_SECONDS);
	/** New parts wait for the frame's end, when they have been put in place and a body among them has its tag. */
	private readonly arrivals = new Array<BasePart>();
	/** The time of the latest frame that was recorded. */
	private now = 0;

	/** Starts to follow Workspace. Gives a function that stops. */
	watch(): () => void {
		const cleanup = new Cleanup();
		const noteAdded = (instance: Instance): unknown => instance.IsA("BasePart") && this.arrivals.push(instance);
		cleanup.add(Workspace.DescendantAdded.Connect(noteAdded));
		cleanup.add(Workspace.DescendantRemoving.Connect((instance) => this.forget(instance)));
		// Either tag changes whether a part is solid scenery.
		for (const tag of [BLOCK_TAG, BODY_TAG]) cleanup.add(watchTag(tag, (holder) => this.classifyAllIn(holder)));
		this.classifyAllIn(Workspace);
		cleanup.add(() => this.watches.forEach((_, part) => this.forget(part)));
		return () => cleanup.run();
	}

	record(now: number): void {
		const seconds = now - this.now;
		this.now = now;
		for (const part of this.arrivals) this.classify(part);
		this.arrivals.clear();
		this.moversInTurn.step(seconds, (mover) => this.sample(mover));
		this.loosePartsInTurn.step(seconds, (loose) => this.poll(loose));
	}

	/**
	 * What a solid part has done since a time: stood still, moved along a track, or something that cannot be told. A
	 * loose part has no track, since the client that simulates it is ahead of the server.
	 */
	motionOf(part: BasePart, from: number): "Still" | Track | "Unknown" {
		// No signal tells of a part that comes off a body.
		if (!this.watches.has(part)) this.classify(part);
		if (part.Anchored) {
			const mover = this.movers.get(part);
			if (!mover || mover.movedAt < from) return "Still";
			return mover.track.reachesBackTo(from) ? mover.track : "Unknown";
		}
		const loose = this.looseParts.get(part);
		if (loose) this.poll(loose);
		return loose && loose.movedAt < from && part.AssemblyLinearVelocity.Magnitude <= STILL_SPEED ? "Still" : "Unknown";
	}

	/** Visits every part that has lately moved, with the speed of its fastest point and the line that it moves along. */
	visitMoving(visit: (part: BasePart, speed: number, heading: Vector3) => void): void {
		const from = this.now - MOVING_SECONDS;
		for (const [, { part, track }] of this.movers) {
			const frames = [part.CFrame, ...track.framesSince(from)];
			let [longest, heading] = [0, Vector3.zero];
			for (const index of $range(1, frames.size() - 1)) {
				const travel = travelBetween(frames[index - 1], frames[index], part.Size.Magnitude / 2);
				if (travel > longest) [longest, heading] = [travel, frames[index - 1].Position.sub(frames[index].Position)];
			}
			if (longest > 0) visit(part, longest / MOVER_INTERVAL_SECONDS, heading);
		}
		for (const [, { part, movedAt, speed, heading }] of this.looseParts)
			if (movedAt > from) visit(part, speed, heading);
	}

	private classifyAllIn(holder: Instance): void {
		this.classify(holder);
		for (const instance of holder.GetDescendants()) this.classify(instance);
	}

	/** Works out whether a part is solid scenery, and anchored or loose, and watches it to suit. */
	private classify(part: Instance): void {
		if (!part.IsA("BasePart") || !part.IsDescendantOf(Workspace)) return;
		// This asks tags, since roleOf would search a large Model for a Humanoid once for each of its parts.
		let solid = part.CanCollide;
		for (let holder: Instance = part; holder !== Workspace; holder = holder.Parent!) {
			if (holder.HasTag(BODY_TAG)) return this.forget(part);
			solid ||= holder.HasTag(BLOCK_TAG);
		}
		this.setLoose(part, solid && !part.Anchored);
		// A part that is not solid, such as a swaying leaf, must not cost a call for every move.
		const connection = solid
			? (part as BasePart & ChangedSignal).Changed.Connect((property) => this.noteChange(part, property))
			: part.GetPropertyChangedSignal("CanCollide").Connect(() => this.noteChange(part, "CanCollide"));
		this.watches.get(part)?.Disconnect();
		this.watches.set(part, connection);
	}

	private forget(part: Instance): void {
		if (!part.IsA("BasePart")) return;
		this.watches.get(part)?.Disconnect();
		this.watches.delete(part);
		this.setLoose(part, false);
	}

	private noteChange(part: BasePart, property: string): void {
		const reshaped = RESHAPING_PROPERTIES.has(property);
		if (property !== "CFrame" && !reshaped) return;
		if (reshaped && property !== "Size") this.classify(part);
		if (!part.Anchored) {
			const loose = this.looseParts.get(part);
			if (loose) loose.movedAt = this.now;
			return;
		}

		let mover = this.movers.get(part);
		if (!mover) {
			mover = { part, track: new Track(), movedAt: 0 };
			this.movers.set(part, mover);
			this.moversInTurn.add(mover);
		} else if (reshaped) {
			// It had another shape in its earlier frames, so they cannot say what it blocked.
			mover.track = new Track();
		}
		mover.movedAt = this.now;
	}

	private sample(mover: Mover): void {
		if (this.now - mover.movedAt < MOVING_SECONDS) return mover.track.record(this.now, mover.part.CFrame);
		this.movers.delete(mover.part);
		this.moversInTurn.delete(mover);
	}

	private setLoose(part: BasePart, isLoose: boolean): void {
		const known = this.looseParts.get(part);
		if (isLoose && !known) {
			const loose = { part, seen: part.CFrame, speed: 0, heading: Vector3.zero, movedAt: -math.huge };
			this.looseParts.set(part, loose);
			this.loosePartsInTurn.add(loose);
		} else if (known && !isLoose) {
			this.looseParts.delete(part);
			this.loosePartsInTurn.delete(known);
		}
	}

	private poll(loose: LoosePart): void {
		const { part, seen } = loose;
		const frame = part.CFrame;
		const travel = frame === seen ? 0 : travelBetween(seen, frame, vector.magnitude(part.Size) / 2);
		if (travel < STILL_STUDS) return;
		const kept = this.now - loose.movedAt < MOVING_SECONDS ? loose.speed * SPEED_KEPT : 0;
		loose.speed = math.max(travel / POLL_INTERVAL_SECONDS, part.AssemblyLinearVelocity.Magnitude, kept);
		loose.heading = frame.Position.sub(seen.Position);
		loose.seen = frame;
		loose.movedAt = this.now;
	}
}
