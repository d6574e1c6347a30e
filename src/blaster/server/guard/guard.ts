import { Players, Workspace } from "@rbxts/services";
import { isGuardOn } from "../../shared/movement";
import { ROOT } from "../../shared/settings";
import { shooters } from "../players/shooters";
import type { Body } from "../history/body";
import { bodyAddedEvent } from "../history/body-registry";
import { RoundRobin } from "../../util/round-robin";
import { Connection } from "./excuses/connection";
import { REVIEW_INTERVAL_SECONDS } from "./margins";
import { noteNewPart } from "./scenery";
import { Watch } from "./watch";

const PROFILE_LABEL = "LaserBlaster.guard";
/** How long an explosion's victims may fly, and how far beyond its radius they may have seemed to be. */
const BLAST_SECONDS = 2;
const BLAST_SLACK_STUDS = 20;

const connections = new Map<Player, Connection>();
/** Bodies that will be watched as soon as they have a path and a player. */
const newcomers = new Set<Body>();
const watches = new Map<Body, Watch>();
const suspects = new Set<Watch>();
const rota = new RoundRobin<Watch>(REVIEW_INTERVAL_SECONDS);
/** Present while the guard is on. */
let additions: RBXScriptConnection | undefined;
let thisFrameAt = 0;

export function startGuard(): void {
	Players.PlayerRemoving.Connect((player) => connections.delete(player));
	ROOT.AttributeChanged.Connect(followSetting);
	bodyAddedEvent.subscribe((body) => {
		if (additions) newcomers.add(body);
	});
	followSetting();
}

export function guardMovement(now: number): void {
	const seconds = now - thisFrameAt;
	thisFrameAt = now;
	if (!additions) return;
	debug.profilebegin(PROFILE_LABEL);
	for (const body of newcomers) admit(body);
	rota.step(seconds, visit);
	for (const watch of suspects) {
		watch.settle(now);
		if (!watch.suspicion) suspects.delete(watch);
	}
	debug.profileend();
}

export function noteMessage(player: Player, now: number): void {
	connections.get(player)?.stalls.noteMessage(now);
}

/** Lets a player move in any way for a time, and for as much longer as their lag needs. */
export function excuseMovement(player: Player, seconds: number): void {
	assert(typeIs(player, "Instance") && player.IsA("Player"), `excuseMovement needs a Player, got ${typeOf(player)}`);
	assert(
		typeIs(seconds, "number") && seconds >= 0 && seconds < math.huge,
		`excuseMovement needs a finite number of seconds, 0 or more, got ${seconds}`,
	);
	if (player.Parent) connectionOf(player).excuse(Workspace.GetServerTimeNow() + seconds);
}

/** Brings a shooter's review up to this frame, and gives what stands in the way of their shots. */
export function objectionTo(body: Body): "IllegalPosition" | "Waiting" | undefined {
	const watch = watches.get(body);
	// A game may make a model a player's character long after it was put in Workspace.
	if (!watch && additions) newcomers.add(body);
	if (!watch) return undefined;
	if (thisFrameAt < watch.barredUntil) return "IllegalPosition";
	review(watch);
	return watch.suspicion && "Waiting";
}

export function couldStandAt(body: Body, point: Vector3): boolean {
	return watches.get(body)?.inspector.couldStandAt(point, thisFrameAt) ?? true;
}

function followSetting(): void {
	if (isGuardOn() === (additions !== undefined)) return;
	additions?.Disconnect();
	additions = additions ? undefined : Workspace.DescendantAdded.Connect(noteAdded);
	newcomers.clear();
	watches.forEach(dismiss);
	if (additions) for (const [, { body }] of shooters) if (body) newcomers.add(body);
}

function noteAdded(instance: Instance): void {
	if (instance.IsA("BasePart") && instance.CanCollide) noteNewPart(instance);
	if (!instance.IsA("Explosion")) return;
	for (const [{ path }, { connection }] of watches) {
		const isNear = path.latest!.sub(instance.Position).Magnitude < instance.BlastRadius + BLAST_SLACK_STUDS;
		if (isNear && instance.BlastPressure > 0) connection.excuse(thisFrameAt + BLAST_SECONDS);
	}
}

function connectionOf(player: Player): Connection {
	const connection = connections.get(player) ?? new Connection(player, Workspace.GetServerTimeNow());
	connections.set(player, connection);
	return connection;
}

function admit(body: Body): void {
	const player = body.present ? Players.GetPlayerFromCharacter(body.model) : undefined;
	if (player && !(body.figure && body.path.latest)) return;
	newcomers.delete(body);
	if (!player) return;
	const watch = new Watch(body, body.figure!.root, connectionOf(player), thisFrameAt);
	watches.set(body, watch);
	rota.add(watch);
}

function dismiss(watch: Watch): void {
	watch.destroy();
	watches.delete(watch.body);
	suspects.delete(watch);
	rota.delete(watch);
}

function visit(watch: Watch): void {
	const { body } = watch;
	if (!body.present || body.figure?.root !== watch.root) {
		dismiss(watch);
		newcomers.add(body);
	} else if (body.diedAt === undefined) {
		review(watch);
	}
}

function review(watch: Watch): void {
	watch.review(thisFrameAt);
	if (watch.suspicion) suspects.add(watch);
}
