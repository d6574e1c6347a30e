import { Players } from "@rbxts/services";
import { distanceToSegment } from "../../shared/geometry";
import { batchBeams, BeamEnd, encodeBeam } from "../../shared/wire/beam-batch";
import type { Remotes } from "../../shared/wire/remotes";
import { shooters } from "../players/shooters";
import type { Shot } from "./events";

/** Twenty batches a second, less a hair for the frame that comes early. */
const BATCH_INTERVAL_SECONDS = 0.046;
/** Farther than this from a player, a beam is under a pixel wide and cannot be heard. */
const NOTICE_STUDS = 300;

interface Beam {
	readonly shot: Shot;
	readonly bytes: buffer;
	/** The players whom it hurt, and what they are sent in its place. */
	readonly victims: readonly Player[];
	readonly victimBytes?: buffer;
}

let queued = new Array<Beam>();
let lastSentAt = 0;

/** `shots` tell how one shot ended for each body that it met. */
export function queueBeams(shooterId: number, rays: readonly BeamEnd[], shots: readonly Shot[]): void {
	const [shot] = shots;
	const victims = shots.mapFiltered(({ verdict, target }) =>
		verdict === "Hit" ? Players.GetPlayerFromCharacter(target) : undefined,
	);
	const victimBytes = victims.isEmpty() ? undefined : encodeBeam({ shooterId, rays, hurtFrom: shot.origin });
	queued.push({ shot, bytes: encodeBeam({ shooterId, rays }), victims, victimBytes });
}

export function relayBeams(remotes: Remotes, now: number): void {
	if (queued.isEmpty() || now - lastSentAt < BATCH_INTERVAL_SECONDS) return;
	lastSentAt = now;
	const beams = queued;
	queued = [];

	// In one fight most players are near every beam and part of none, and are all sent the same.
	const involved = new Set<Player>();
	let low = beams[0].shot.origin;
	let high = low;
	for (const { shot, victims } of beams) {
		if (shot.player) involved.add(shot.player);
		for (const victim of victims) involved.add(victim);
		low = vector.min(low, shot.origin);
		high = vector.max(high, shot.origin);
	}
	const centre = low.add(high).div(2);
	const nearAllStuds = NOTICE_STUDS - vector.magnitude(high.sub(centre));
	const everything = batchBeams(beams.map(({ bytes }) => bytes));

	const { Beams } = remotes;
	for (const [player, { listens, body }] of shooters) {
		if (!listens) continue;
		// A player without a body may be watching from anywhere, and gets every beam.
		const position = body?.present ? body.path.latest : undefined;
		const nearAll = !position || vector.magnitude(position.sub(centre)) <= nearAllStuds;
		const batches =
			nearAll && !involved.has(player) ? everything : batchesFor(player, nearAll ? undefined : position, beams);
		for (const batch of batches) Beams.FireClient(player, batch);
	}
}

function batchesFor(listener: Player, position: Vector3 | undefined, beams: readonly Beam[]): buffer[] {
	const chosen = new Array<buffer>();
	for (const { shot, bytes, victims, victimBytes } of beams) {
		if (victimBytes && victims.includes(listener)) chosen.push(victimBytes);
		else if (shot.player === listener) continue;
		else if (!position || distanceToSegment(position, shot.origin, shot.endPoint) <= NOTICE_STUDS) chosen.push(bytes);
	}
	return batchBeams(chosen);
}
