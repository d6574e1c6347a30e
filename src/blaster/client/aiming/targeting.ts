import { Workspace } from "@rbxts/services";
import { positionOf } from "../../shared/blasters";
import { headOf, isAlive, rootOf } from "../../shared/bodies";
import { castLaser } from "../../shared/laser";
import { readSetting } from "../../shared/settings";
import { areTeammates } from "../../shared/teams";
import { Trace, traceShot } from "../../shared/trace";
import type { ClientState } from "../state";
import { Pointer, viewportPointer } from "./pointer";
import { Surroundings } from "./surroundings";

const CAMERA_RAY_STUDS = 1000;
/** A body this far behind the shooter's head still counts as beside them, and can be aimed at. */
const BESIDE_STUDS = 2;
/** How near on screen an enemy must be for aim assist, as a share of the screen's shorter side. */
const ASSIST_RADIUS_SHARE = 0.1;
/** Each try costs three rays. */
const MOST_ASSIST_TRIES = 4;

/** What the camera sees under a pointer, and the trace from the muzzle toward that. */
export interface Target {
	readonly point: Vector3;
	readonly body?: Model;
	readonly trace: Trace;
}

/** Finds where a shot of the held blaster would go. */
export class Targeting {
	private recent?: Surroundings;

	constructor(private readonly state: ClientState) {}

	isAssistOn(): boolean {
		return this.state.preferences().aimAssist && readSetting("AimAssist");
	}

	/** For a shot or a press, which must not miss a body that has only just arrived. */
	find(pointer: Pointer): Target | undefined {
		const blaster = this.state.held();
		return blaster && this.findAmong(new Surroundings(blaster, pointer.ray), pointer);
	}

	/** The same for checks that repeat, which reuse a recent search. */
	poll(pointer: Pointer, now: number): Target | undefined {
		const blaster = this.state.held();
		if (!blaster) return undefined;
		if (!this.recent?.isGoodFor(blaster, pointer.ray, now)) this.recent = new Surroundings(blaster, pointer.ray, now);
		return this.findAmong(this.recent, pointer);
	}

	/** Whether the player sees an enemy there, and a shot would reach them. */
	isOnEnemy(pointer: Pointer, now: number): boolean {
		const target = this.poll(pointer, now);
		return target !== undefined && isEnemy(this.state, target.body) && target.trace.hit?.body === target.body;
	}

	/** Aim assist acts only on a pointer that is not on an enemy already. */
	private findAmong(surroundings: Surroundings, { ray, point, assisted }: Pointer): Target | undefined {
		const direct = targetAlong(surroundings, ray);
		if (!assisted || !this.isAssistOn() || isEnemy(this.state, direct?.trace.hit?.body)) return direct;
		const enemies = surroundings.bodiesNearRay().filter((body) => isEnemy(this.state, body));
		return assistedTarget(surroundings, enemies, point) ?? direct;
	}
}

export function isEnemy(state: ClientState, body: Model | undefined): boolean {
	const own = state.held()?.character;
	return own !== undefined && body !== undefined && body !== own && isAlive(body) && !areTeammates(own, body);
}

function targetAlong({ blaster, ownParts, muzzle }: Surroundings, { Origin, Direction }: Ray): Target | undefined {
	const { character, tool, stats } = blaster;
	// What lies between the camera and the shooter's head is ignored, except for a body that stands beside them.
	const head = headOf(character) ?? rootOf(character);
	const headDepth = head?.Position.sub(Origin).Dot(Direction) ?? 0;
	const start = math.clamp(headDepth - BESIDE_STUDS, 0, CAMERA_RAY_STUDS);
	const seen = castLaser(
		Origin.add(Direction.mul(start)),
		Direction.mul(CAMERA_RAY_STUDS - start),
		ownParts,
		({ body, distance }) => !body && start + distance < headDepth,
	);
	const point = seen?.position ?? Origin.add(Direction.mul(CAMERA_RAY_STUDS));
	const trace = muzzle && traceShot(character, tool, point, stats.Range, positionOf(muzzle), ownParts);
	return trace && { point, body: seen?.body, trace };
}

function assistedTarget(surroundings: Surroundings, enemies: Model[], point: Vector2): Target | undefined {
	const camera = Workspace.CurrentCamera!;
	const radius = math.min(camera.ViewportSize.X, camera.ViewportSize.Y) * ASSIST_RADIUS_SHARE;
	const candidates = new Array<{ body: Model; at: Vector2; rank: number }>();
	const consider = (body: Model, part: BasePart | undefined, penalty: number): void => {
		if (!part) return;
		const [{ X, Y }, onScreen] = camera.WorldToViewportPoint(part.Position);
		const at = new Vector2(X, Y);
		const gap = at.sub(point).Magnitude;
		if (onScreen && gap <= radius) candidates.push({ body, at, rank: gap + penalty });
	};
	for (const body of enemies) {
		consider(body, rootOf(body), 0);
		// A head ranks after every torso, so that aim assist gives no head shots that were not aimed.
		consider(body, headOf(body), radius);
	}

	candidates.sort((a, b) => a.rank < b.rank);
	for (const index of $range(0, math.min(candidates.size(), MOST_ASSIST_TRIES) - 1)) {
		const { body, at } = candidates[index];
		const target = targetAlong(surroundings, viewportPointer(at, false).ray);
		if (target?.body === body && target.trace.hit?.body === body) return target;
	}
}
