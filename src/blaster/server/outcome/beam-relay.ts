import { Players } from "@rbxts/services";
import { distanceToSegment } from "../../shared/geometry";
import { batchBeams, BeamEnd, encodeBeam } from "../../shared/wire/beam-batch";
import { Throttle } from "../../util/throttle";
import type { Shooter } from "../players/shooter";
import type { Shot } from "./events";

/** Twenty batches a second, less a little for a frame that comes early. */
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

/** Collects beams, and sends them in batches to the players who are near enough to notice them. */
export class BeamRelay {
	private queued = new Array<Beam>();
	private readonly batches = new Throttle(BATCH_INTERVAL_SECONDS);

	constructor(private readonly shooters: ReadonlyMap<Player, Shooter>) {}

	/** `shots` tell how one shot ended for each body that it met. */
	queue(shooterId: number, rays: readonly BeamEnd[], shots: readonly Shot[]): void {
		const [shot] = shots;
		const victims = shots.mapFiltered(({ verdict, target }) =>
			verdict === "Hit" ? Players.GetPlayerFromCharacter(target) : undefined,
		);
		const victimBytes = victims.isEmpty() ? undefined : encodeBeam({ shooterId, rays, hurtFrom: shot.origin });
		this.queued.push({ shot, bytes: encodeBeam({ shooterId, rays }), victims, victimBytes });
	}

	relay(now: number, send: (player: Player, batch: buffer) => void): void {
		if (this.queued.isEmpty() || !this.batches.take(now)) return;
		const beams = this.queued;
		this.queued = [];

		// In one fight most players are near every beam and part of none, so they can all be sent the same batch.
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

		for (const [player, shooter] of this.shooters) {
			if (!shooter.listens) continue;
			const position = shooter.position();
			const nearAll = !position || vector.magnitude(position.sub(centre)) <= nearAllStuds;
			const batches =
				nearAll && !involved.has(player) ? everything : batchesFor(player, nearAll ? undefined : position, beams);
			for (const batch of batches) send(player, batch);
		}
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
