//!native
import { Players } from "@rbxts/services";
import {
	GLANCE_INTERVAL_SECONDS,
	SAMPLE_INTERVAL_SECONDS,
	TELEPORT_STUDS,
	UPDATE_INTERVAL_SECONDS,
} from "../tolerances";
import type { Body, Recording } from "./body";
import { fitEnvelope, isSound, measureFigure, watchScriptMoves } from "./figure";
import { glanceAtLimbs, lookAtLimbs, recordFollowedLimbs } from "./limb-recorder";
import { RoundRobin } from "../../util/round-robin";

const ROOT_STIR_STUDS = 0.05;
/** An NPC that has not stirred for this long rests. A player, who can move in a flash and unannounced, never does. */
const REST_AFTER_SECONDS = 1.5;
/** A body that moves farther than this between samples is sampled in every frame. */
const HURRY_STUDS = 2;
const HURRY_SECONDS = 0.5;
/** The frame that falls a hair short of an interval would otherwise lengthen it by a whole frame. */
const EARLY_SECONDS = 0.004;
/** After a claim on a body has failed, in case a limb of it strays between glances. */
const VIGILANT_SECONDS = 3;

const awake = new Set<Body>();
const resting = new RoundRobin<Body>(GLANCE_INTERVAL_SECONDS);
let thisFrameAt = 0;
let lastFrameAt = 0;

export function createRecording(): Recording {
	return {
		sampleDueAt: 0,
		limbsDueAt: 0,
		vigilantUntil: 0,
		hurriesUntil: 0,
		outdated: true,
		resting: false,
		sampledAt: 0,
		nose: Vector3.zero,
	};
}

export function startRecording(body: Body): void {
	awake.add(body);
}

export function stopRecording(body: Body): void {
	awake.delete(body);
	resting.delete(body);
	stopWatching(body);
}

/** Takes this frame's samples. */
export function recordBodies(now: number): void {
	lastFrameAt = thisFrameAt;
	thisFrameAt = now;
	for (const body of awake) if (now >= body.recording.sampleDueAt) sample(body);
	resting.step(now - lastFrameAt, glance);
}

/** Brings a body's record, limbs and all, up to this frame. */
export function refresh(body: Body): void {
	const { figure, recording } = body;
	if (figure?.seenAt === thisFrameAt && !recording.outdated && !recording.resting) return;
	recording.limbsDueAt = 0;
	sample(body);
}

/** Looks at everything about a body afresh, and goes on looking closely for a while. */
export function scrutinise(body: Body): void {
	const { recording } = body;
	if (recording.vigilantUntil === thisFrameAt + VIGILANT_SECONDS) return;
	recording.vigilantUntil = thisFrameAt + VIGILANT_SECONDS;
	recording.outdated = true;
	if (recording.sampledAt < thisFrameAt) recording.sampleDueAt = 0;
	refresh(body);
}

/** Has the body's parts listed again, at its next sample. */
export function outdateFigure(body: Body): void {
	body.recording.outdated = true;
	wake(body);
}

/** Most glances at a resting body find nothing new, and so must cost next to nothing. */
function glance(body: Body): void {
	const { figure, recording } = body;
	const frame = figure?.root.CFrame;
	if (!frame || !isUnstirred(recording, frame)) return refresh(body);
	body.path.hold(thisFrameAt);
	if (body.diedAt === undefined) glanceAtLimbs(body, figure, frame, thisFrameAt);
	if (body.stirredAt === thisFrameAt) wake(body);
}

function sample(body: Body): void {
	const now = thisFrameAt;
	const { recording } = body;
	if (recording.outdated || (body.figure && !body.figure.root.Parent)) remeasure(body);
	const { figure } = body;
	const frame = figure?.root.CFrame;
	if (!frame || !isSound(frame)) {
		recording.step = undefined;
		return;
	}

	if (now >= recording.sampleDueAt) recordRoot(body, figure.root, frame);
	if (!figure.followed.isEmpty()) recordFollowedLimbs(body, figure, frame, now);
	if (now < recording.limbsDueAt) return;
	const vigilant = now < recording.vigilantUntil;
	recording.limbsDueAt = vigilant ? 0 : now + GLANCE_INTERVAL_SECONDS - EARLY_SECONDS;
	if (body.diedAt === undefined) lookAtLimbs(body, figure, frame, now);

	const calm = now - body.stirredAt > REST_AFTER_SECONDS && !vigilant && figure.followed.isEmpty();
	if (calm === recording.resting || (calm && Players.GetPlayerFromCharacter(body.model))) return;
	if (calm) figure.envelope = fitEnvelope(figure.limbs, figure.followed);
	setResting(body, calm);
}

function recordRoot(body: Body, root: BasePart, frame: CFrame): void {
	const { path, recording } = body;
	const step = frame.Position.sub(path.latest ?? frame.Position);
	const joined = recording.step !== undefined && !isTeleport(recording, root, step);
	if (!joined && recording.step) path.hold(lastFrameAt);
	path.record(thisFrameAt, frame, joined);
	recording.step = step;
	recording.sampledAt = thisFrameAt;
	if (vector.magnitude(step) > HURRY_STUDS) recording.hurriesUntil = thisFrameAt + HURRY_SECONDS;
	const interval = thisFrameAt < recording.hurriesUntil ? 0 : SAMPLE_INTERVAL_SECONDS;
	recording.sampleDueAt = thisFrameAt + math.max(interval - EARLY_SECONDS, EARLY_SECONDS);

	if (isUnstirred(recording, frame)) return;
	recording.nose = frame.Position.add(frame.LookVector);
	body.stirredAt = thisFrameAt;
}

function isUnstirred({ nose }: Recording, frame: CFrame): boolean {
	return vector.magnitude(frame.Position.add(frame.LookVector).sub(nose)) < ROOT_STIR_STUDS;
}

function isTeleport(
	{ step: lastStep, sampledAt, resting: unwoken }: Recording,
	root: BasePart,
	step: Vector3,
): boolean {
	const length = vector.magnitude(step);
	// A script's move wakes a body, so one that was still resting has come this far by physics.
	if (length <= TELEPORT_STUDS || unwoken) return false;
	const byVelocity = root.AssemblyLinearVelocity.Magnitude * (thisFrameAt - sampledAt + UPDATE_INTERVAL_SECONDS);
	// What a script moves has no velocity, only the pace of its last step.
	const byPace = vector.dot(lastStep!, step) / length;
	return length > TELEPORT_STUDS + byVelocity && length > TELEPORT_STUDS + byPace * 2;
}

function remeasure(body: Body): void {
	const { model, recording } = body;
	const oldRoot = body.figure?.root;
	body.figure = measureFigure(model, body.figure, thisFrameAt);
	recording.outdated = false;
	const root = body.figure?.root;
	if (root !== oldRoot) recording.step = undefined;

	stopWatching(body);
	// Players never rest, and are posed by their animations.
	if (!root || Players.GetPlayerFromCharacter(model)) return;
	const hasten = (due: "sampleDueAt" | "limbsDueAt") => (): void => {
		wake(body);
		recording[due] = 0;
	};
	recording.watches = watchScriptMoves(model, root, hasten("sampleDueAt"), hasten("limbsDueAt"));
}

function stopWatching({ recording }: Body): void {
	for (const watch of recording.watches ?? []) watch.Disconnect();
	recording.watches = undefined;
}

function wake(body: Body): void {
	if (!body.recording.resting || !body.present) return;
	body.path.hold(thisFrameAt);
	body.recording.sampledAt = thisFrameAt;
	body.recording.sampleDueAt = 0;
	setResting(body, false);
}

function setResting(body: Body, rests: boolean): void {
	body.recording.resting = rests;
	if (rests) {
		awake.delete(body);
		resting.add(body);
	} else {
		resting.delete(body);
		awake.add(body);
	}
}
