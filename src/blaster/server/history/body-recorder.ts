//!native
import { Players } from "@rbxts/services";
import { RoundRobin } from "../../util/round-robin";
import { POLL_INTERVAL_SECONDS, SAMPLE_INTERVAL_SECONDS, TELEPORT_STUDS, UPDATE_INTERVAL_SECONDS } from "../tolerances";
import type { Body, Recording } from "./body";
import { fitEnvelope, measureShape, watchScriptMoves } from "./shape";
import { pollLimbs, recordFollowedLimbs } from "./limb-recorder";

/** A root that has moved or turned by less than this has stayed still. */
const STILL_STUDS = 0.05;
/** An NPC that has been still for this long sleeps. A player never does, since no signal tells of their moves. */
const SLEEP_AFTER_SECONDS = 1.5;
/** A body that moves farther than this between samples is sampled in every frame for a while. */
const FAST_STEP_STUDS = 2;
const FAST_SECONDS = 0.5;
/** Without this, a frame that comes just short of an interval would lengthen it by a whole frame. */
const EARLY_SECONDS = 0.004;
/** How long a body's limbs are polled with every sample after a claimed hit on it has failed. */
const CLOSE_WATCH_SECONDS = 3;

export function createRecording(): Recording {
	return {
		sampledAt: 0,
		sampleDueAt: 0,
		limbsDueAt: 0,
		allLimbsSeenAt: 0,
		polls: 0,
		fastUntil: 0,
		closeWatchUntil: 0,
		outdated: true,
		asleep: false,
		front: Vector3.zero,
	};
}

/** Writes each body's path and keeps its shape up to date, at as little cost as its movement allows. */
export class BodyRecorder {
	private readonly awake = new Set<Body>();
	private readonly sleeping = new RoundRobin<Body>(POLL_INTERVAL_SECONDS);
	/** The times of the latest frame that was recorded, and of the one before. */
	private now = 0;
	private lastFrameAt = 0;

	add(body: Body): void {
		this.awake.add(body);
	}

	remove(body: Body): void {
		this.awake.delete(body);
		this.sleeping.delete(body);
		body.recording.scriptMoves?.run();
	}

	record(now: number): void {
		[this.lastFrameAt, this.now] = [this.now, now];
		for (const body of this.awake) if (now >= body.recording.sampleDueAt) this.sample(body);
		this.sleeping.step(now - this.lastFrameAt, (body) => this.poll(body));
	}

	/** Brings a body's record, limbs and all, up to the latest frame. */
	refresh(body: Body): void {
		const { recording } = body;
		if (recording.allLimbsSeenAt === this.now && !recording.outdated && !recording.asleep) return;
		recording.limbsDueAt = 0;
		this.sample(body);
	}

	/** Measures a body afresh, and for a while polls its limbs with every sample, in case one swings between polls. */
	watchClosely(body: Body): void {
		const { recording } = body;
		if (recording.closeWatchUntil === this.now + CLOSE_WATCH_SECONDS) return;
		recording.closeWatchUntil = this.now + CLOSE_WATCH_SECONDS;
		recording.outdated = true;
		if (recording.sampledAt < this.now) recording.sampleDueAt = 0;
		this.refresh(body);
	}

	/** Has the body's parts listed again at its next sample. */
	outdate(body: Body): void {
		body.recording.outdated = true;
		this.wake(body);
	}

	/** Most polls of a sleeping body find nothing new, and so must cost next to nothing. */
	private poll(body: Body): void {
		const { shape, recording } = body;
		const frame = shape?.root.CFrame;
		if (!frame || !isStillAt(recording, frame.Position.add(frame.LookVector))) return this.refresh(body);
		body.path.hold(this.now);
		if (body.diedAt === undefined) pollLimbs(body, shape, frame, this.now, true);
		if (body.movedAt === this.now) this.wake(body);
	}

	private sample(body: Body): void {
		const { now } = this;
		const { recording } = body;
		if (recording.outdated || (body.shape && !body.shape.root.Parent)) this.measure(body);
		const { shape } = body;
		const frame = shape?.root.CFrame;
		if (!frame || !this.recordRoot(body, shape.root, frame)) {
			recording.step = undefined;
			return;
		}

		if (!shape.followed.isEmpty()) recordFollowedLimbs(body, shape, frame, now);
		if (now < recording.limbsDueAt) return;
		const isWatchedClosely = now < recording.closeWatchUntil;
		// Only a running body is polled quickly, since a standing one's hit boxes are tight.
		const quick = recording.limbsDueAt > 0 && body.movedAt > shape.seenAt;
		recording.limbsDueAt = isWatchedClosely ? 0 : now + POLL_INTERVAL_SECONDS - EARLY_SECONDS;
		if (body.diedAt === undefined) pollLimbs(body, shape, frame, now, quick);

		const maySleep = now - body.movedAt > SLEEP_AFTER_SECONDS && !isWatchedClosely && shape.followed.isEmpty();
		if (maySleep === recording.asleep || (maySleep && Players.GetPlayerFromCharacter(body.model))) return;
		if (maySleep) shape.envelope = fitEnvelope(shape.limbs, shape.followed);
		this.setAsleep(body, maySleep);
	}

	/** Adds a sample to the path if one is due. Gives false for a frame with NaN or infinity in it. */
	private recordRoot(body: Body, root: BasePart, frame: CFrame): boolean {
		const { now } = this;
		const { path, recording } = body;
		const { Position, LookVector } = frame;
		const front = Position.add(LookVector);
		if (!math.isfinite(vector.magnitude(front))) return false;
		if (now < recording.sampleDueAt) return true;

		const step = Position.sub(path.latest ?? Position);
		const length = vector.magnitude(step);
		const joined =
			recording.step !== undefined && (length <= TELEPORT_STUDS || !isTeleport(recording, root, step, now));
		if (!joined && recording.step) path.hold(this.lastFrameAt);
		path.append(now, Position, LookVector, frame.UpVector, joined);
		recording.step = step;
		recording.sampledAt = now;
		if (length > FAST_STEP_STUDS) recording.fastUntil = now + FAST_SECONDS;
		recording.sampleDueAt = now + (now < recording.fastUntil ? EARLY_SECONDS : SAMPLE_INTERVAL_SECONDS - EARLY_SECONDS);
		if (!isStillAt(recording, front)) [recording.front, body.movedAt] = [front, now];
		return true;
	}

	private measure(body: Body): void {
		const { model, recording } = body;
		const oldRoot = body.shape?.root;
		body.shape = measureShape(model, body.shape, this.now);
		recording.outdated = false;
		recording.allLimbsSeenAt = 0;
		const root = body.shape?.root;
		if (root !== oldRoot) recording.step = undefined;

		recording.scriptMoves?.run();
		// Players never sleep, and are posed by their animations.
		if (!root || Players.GetPlayerFromCharacter(model)) return;
		const makeDue = (due: "sampleDueAt" | "limbsDueAt") => (): void => {
			this.wake(body);
			recording[due] = 0;
		};
		recording.scriptMoves = watchScriptMoves(model, root, makeDue("sampleDueAt"), makeDue("limbsDueAt"));
	}

	private wake(body: Body): void {
		if (!body.recording.asleep || !body.present) return;
		body.path.hold(this.now);
		body.recording.sampledAt = this.now;
		body.recording.sampleDueAt = 0;
		this.setAsleep(body, false);
	}

	private setAsleep(body: Body, asleep: boolean): void {
		body.recording.asleep = asleep;
		if (asleep) {
			this.awake.delete(body);
			this.sleeping.add(body);
		} else {
			this.sleeping.delete(body);
			this.awake.add(body);
		}
	}
}

function isStillAt(recording: Recording, front: Vector3): boolean {
	return vector.magnitude(front.sub(recording.front)) < STILL_STUDS;
}

/** Whether a long step is longer than the body's speed explains. */
function isTeleport(recording: Recording, root: BasePart, step: Vector3, now: number): boolean {
	// A script's move wakes a body, so one that is still asleep has come this far by physics.
	if (recording.asleep) return false;
	const length = vector.magnitude(step);
	const byVelocity = root.AssemblyLinearVelocity.Magnitude * (now - recording.sampledAt + UPDATE_INTERVAL_SECONDS);
	// What a script moves has no velocity, so its last step stands for its speed.
	const byLastStep = vector.dot(recording.step!, step) / length;
	return length > TELEPORT_STUDS + byVelocity && length > TELEPORT_STUDS + byLastStep * 2;
}
