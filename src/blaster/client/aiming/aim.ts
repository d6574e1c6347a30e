import { Workspace } from "@rbxts/services";
import { headOf, isAlive, knownBodies, ownPartsOf, rootOf } from "../../shared/bodies";
import { castLaser } from "../../shared/laser";
import { readSetting } from "../../shared/settings";
import { areTeammates } from "../../shared/teams";
import { Trace, traceShot } from "../../shared/trace";
import { Pointer, viewportPointer } from "./pointer";
import { Held, preferences } from "../state";

const CAMERA_RAY_STUDS = 1000;
const BESIDE_STUDS = 2;
/** How near on screen an enemy must be for aim assist, as a share of the screen's shorter side. */
const ASSIST_RADIUS_SHARE = 0.1;
/** Each try costs three rays. */
const MOST_ASSIST_TRIES = 4;

export interface Aim {
	readonly point: Vector3;
	/** The body that the camera sees there. */
	readonly seen?: Model;
	readonly trace: Trace;
}

/** Where a shot would go. Aim assist only ever acts on a pointer that is not on an enemy already. */
export function aimWith(blaster: Held, pointer: Pointer): Aim | undefined {
	const direct = aimAlong(blaster, pointer.ray);
	if (!pointer.assisted || !isAssistOn() || isEnemy(blaster.character, direct?.trace.hit?.body)) return direct;
	return assistedAim(blaster, pointer.point) ?? direct;
}

export function isAssistOn(): boolean {
	return preferences().aimAssist && readSetting("AimAssist");
}

/** Whether the player sees an enemy there, and a shot would reach them. */
export function isOnEnemy(blaster: Held, pointer: Pointer): boolean {
	const aim = aimWith(blaster, pointer);
	return aim !== undefined && isEnemy(blaster.character, aim.seen) && aim.trace.hit?.body === aim.seen;
}

export function aimAlong({ character, tool, stats }: Held, { Origin, Direction }: Ray): Aim | undefined {
	// What lies between the camera and the shooter's head is ignored, except for a body that stands beside them.
	const head = headOf(character) ?? rootOf(character);
	const headDepth = head?.Position.sub(Origin).Dot(Direction) ?? 0;
	const start = math.clamp(headDepth - BESIDE_STUDS, 0, CAMERA_RAY_STUDS);
	const seen = castLaser(
		Origin.add(Direction.mul(start)),
		Direction.mul(CAMERA_RAY_STUDS - start),
		ownPartsOf(character),
		({ body, distance }) => !body && start + distance < headDepth,
	);
	const point = seen?.position ?? Origin.add(Direction.mul(CAMERA_RAY_STUDS));
	const trace = traceShot(character, tool, point, stats.Range);
	return trace && { point, seen: seen?.body, trace };
}

export function isEnemy(character: Model, body: Model | undefined): boolean {
	return body !== undefined && body !== character && isAlive(body) && !areTeammates(character, body);
}

function assistedAim(blaster: Held, point: Vector2): Aim | undefined {
	const camera = Workspace.CurrentCamera!;
	const radius = math.min(camera.ViewportSize.X, camera.ViewportSize.Y) * ASSIST_RADIUS_SHARE;
	const candidates = new Array<{ body: Model; point: Vector2; rank: number }>();
	for (const body of knownBodies()) {
		if (!isEnemy(blaster.character, body)) continue;
		// The head ranks after every torso, so that assist gives no head shots that were not aimed.
		for (const [part, penalty] of [
			[rootOf(body), 0],
			[headOf(body), radius],
		] as const) {
			if (!part) continue;
			const [projected, onScreen] = camera.WorldToViewportPoint(part.Position);
			const at = new Vector2(projected.X, projected.Y);
			const gap = at.sub(point).Magnitude;
			if (onScreen && gap <= radius) candidates.push({ body, point: at, rank: gap + penalty });
		}
	}

	candidates.sort((a, b) => a.rank < b.rank);
	for (const index of $range(0, math.min(candidates.size(), MOST_ASSIST_TRIES) - 1)) {
		const { body, point: at } = candidates[index];
		const aim = aimAlong(blaster, viewportPointer(at, false).ray);
		if (aim?.seen === body && aim.trace.hit?.body === body) return aim;
	}
}
