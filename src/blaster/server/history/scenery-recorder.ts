import { CollectionService, Workspace } from "@rbxts/services";
import { BODY_TAG } from "../../shared/bodies";
import { travelBetween } from "../../shared/geometry";
import { BLOCK_TAG } from "../../shared/part-roles";
import { GLANCE_INTERVAL_SECONDS } from "../tolerances";
import { RoundRobin } from "../../util/round-robin";
import { Track } from "./track";

// Roblox signals a script's move of an anchored part, and nothing for what physics or a joint moves. So anchored
// parts cost nothing until they move, and the others are glanced at in turn.

const SAMPLE_INTERVAL_SECONDS = 0.1;
/** Longer than any rewind. */
const FORGET_AFTER_SECONDS = 2;
/** A loose part that has moved less than this, and is slower than that, in studs a second, is at rest. */
const STIR_STUDS = 0.05;
const MOVING_SPEED = 1;
const SPEED_KEPT = 0.9;

const RESHAPING_PROPERTIES = new Set(["Size", "CanCollide", "Anchored", "CollisionGroup"]);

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

const watches = new Map<Instance, RBXScriptConnection>();
const movers = new Map<Instance, Mover>();
const moverRota = new RoundRobin<Mover>(SAMPLE_INTERVAL_SECONDS);
const looseParts = new Map<Instance, LoosePart>();
const looseRota = new RoundRobin<LoosePart>(GLANCE_INTERVAL_SECONDS);
/** Parts that are new in this frame. By its end they have been put in place, and a body among them has its tag. */
const arrivals = new Array<BasePart>();
let thisFrameAt = 0;

export function watchScenery(): void {
	Workspace.DescendantAdded.Connect((instance) => {
		if (instance.IsA("BasePart")) arrivals.push(instance);
	});
	Workspace.DescendantRemoving.Connect(forget);
	// Scenery can be given a Humanoid, and so become a body.
	for (const tag of [BLOCK_TAG, BODY_TAG]) CollectionService.GetInstanceAddedSignal(tag).Connect(review);
	Workspace.GetDescendants().forEach(watch);
}

export function recordScenery(now: number): void {
	const seconds = now - thisFrameAt;
	thisFrameAt = now;
	for (const part of arrivals) watch(part);
	arrivals.clear();
	moverRota.step(seconds, sampleMover);
	looseRota.step(seconds, glance);
}

/**
 * What a solid part has done since a time: stood still, moved along a track, or something that cannot be told. A
 * loose part's track would not do, since the client that simulates it is ahead of the server.
 */
export function motionOf(part: BasePart, from: number): "Still" | Track | "Unknown" {
	// No signal tells of a part that comes off a body.
	if (!watches.has(part)) watch(part);
	if (part.Anchored) {
		const mover = movers.get(part);
		if (!mover || mover.movedAt < from) return "Still";
		return mover.track.reachesBackTo(from) ? mover.track : "Unknown";
	}
	const loose = looseParts.get(part);
	if (loose) glance(loose);
	return loose && loose.movedAt < from && part.AssemblyLinearVelocity.Magnitude <= MOVING_SPEED ? "Still" : "Unknown";
}

/** Visits every part that has lately moved, with the speed of its fastest point and the line that it moves along. */
export function visitMovingScenery(visit: (part: BasePart, speed: number, heading: Vector3) => void): void {
	const from = thisFrameAt - FORGET_AFTER_SECONDS;
	for (const [, { part, track }] of movers) {
		const frames = [part.CFrame, ...track.framesSince(from)];
		let [longest, heading] = [0, Vector3.zero];
		for (const index of $range(1, frames.size() - 1)) {
			const travel = travelBetween(frames[index - 1], frames[index], part.Size.Magnitude / 2);
			if (travel > longest) [longest, heading] = [travel, frames[index - 1].Position.sub(frames[index].Position)];
		}
		if (longest > 0) visit(part, longest / SAMPLE_INTERVAL_SECONDS, heading);
	}
	for (const [, { part, movedAt, speed, heading }] of looseParts) if (movedAt > from) visit(part, speed, heading);
}

function review(holder: Instance): void {
	watch(holder);
	holder.GetDescendants().forEach(watch);
}

function watch(part: Instance): void {
	if (!part.IsA("BasePart") || !part.IsDescendantOf(Workspace)) return;
	watches.get(part)?.Disconnect();
	watches.delete(part);
	// Tags are asked, and not roleOf, whose search for a Humanoid would go through a large Model once for each part.
	let solid = part.CanCollide;
	for (let holder: Instance = part; holder !== Workspace; holder = holder.Parent!) {
		if (holder.HasTag(BODY_TAG)) return setLoose(part, false);
		solid ||= holder.HasTag(BLOCK_TAG);
	}
	setLoose(part, solid && !part.Anchored);
	// Swaying leaves must not cost a call for every move.
	const connection = solid
		? (part as BasePart & ChangedSignal).Changed.Connect((property) => noteChange(part, property))
		: part.GetPropertyChangedSignal("CanCollide").Connect(() => noteChange(part, "CanCollide"));
	watches.set(part, connection);
}

function forget(part: Instance): void {
	if (!part.IsA("BasePart")) return;
	watches.get(part)?.Disconnect();
	watches.delete(part);
	setLoose(part, false);
}

function noteChange(part: BasePart, property: string): void {
	const reshaped = RESHAPING_PROPERTIES.has(property);
	if (property !== "CFrame" && !reshaped) return;
	if (reshaped && property !== "Size") watch(part);
	if (!part.Anchored) {
		const loose = looseParts.get(part);
		if (loose) loose.movedAt = thisFrameAt;
		return;
	}

	let mover = movers.get(part);
	if (!mover) {
		mover = { part, track: new Track(), movedAt: 0 };
		movers.set(part, mover);
		moverRota.add(mover);
	} else if (reshaped) {
		// Its earlier frames say nothing of what it stopped then.
		mover.track = new Track();
	}
	mover.movedAt = thisFrameAt;
}

function sampleMover(mover: Mover): void {
	if (thisFrameAt - mover.movedAt < FORGET_AFTER_SECONDS) return mover.track.record(thisFrameAt, mover.part.CFrame);
	movers.delete(mover.part);
	moverRota.delete(mover);
}

function setLoose(part: BasePart, isLoose: boolean): void {
	const known = looseParts.get(part);
	if (isLoose && !known) {
		const loose = { part, seen: part.CFrame, speed: 0, heading: Vector3.zero, movedAt: -math.huge };
		looseParts.set(part, loose);
		looseRota.add(loose);
	} else if (known && !isLoose) {
		looseParts.delete(part);
		looseRota.delete(known);
	}
}

function glance(loose: LoosePart): void {
	const { part, seen } = loose;
	const frame = part.CFrame;
	const travel = frame === seen ? 0 : travelBetween(seen, frame, vector.magnitude(part.Size) / 2);
	if (travel < STIR_STUDS) return;
	// The last glance may have been out of turn, or have caught only the end of a move.
	const fading = thisFrameAt - loose.movedAt < FORGET_AFTER_SECONDS ? loose.speed * SPEED_KEPT : 0;
	loose.speed = math.max(travel / GLANCE_INTERVAL_SECONDS, part.AssemblyLinearVelocity.Magnitude, fading);
	loose.heading = frame.Position.sub(seen.Position);
	loose.seen = frame;
	loose.movedAt = thisFrameAt;
}
