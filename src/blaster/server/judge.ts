import { isAlive } from "../shared/bodies";
import { pointAlong } from "../shared/geometry";
import type { Refusal } from "../shared/verdicts";
import { wasHolding } from "./admission";
import type { AdmittedShot } from "./admitted-shot";
import { Body, bodyWithId } from "./body-registry";
import type { Shot } from "./events";
import { checkHit, HitCheck } from "./hit-rules";
import { checkOrigin } from "./origin-rules";
import { resolveShot } from "./resolution";
import { castAtScenery } from "./scenery";
import type { Shooter } from "./shooters";
import { LONGEST_WAIT_SECONDS } from "./tolerances";

export interface Judgement {
	readonly result: Shot | Refusal;
	/** For a claimed hit that got as far as being checked. */
	readonly evidence?: { readonly target: Body; readonly check: HitCheck };
}

/** Judges an admitted shot and carries it out. Gives nothing while the shot has to wait. */
export function judgeShot(shooter: Shooter, shot: AdmittedShot, now: number): Judgement | undefined {
	const problem = wasHolding(shooter, shot) ? checkOrigin(shot.body, shot) : "Unarmed";
	// A dead shooter's copy will never catch up.
	if (problem !== undefined && !isAlive(shot.body.model)) return { result: "Dead" };
	if (problem !== undefined) return now - shot.arrivedAt < LONGEST_WAIT_SECONDS ? undefined : { result: problem };

	const { message, body, tool, stats, window } = shot;
	const fired = { shooter: body.model, player: shooter.player, tool, origin: message.origin };
	const target = message.targetId !== undefined ? bodyWithId(message.targetId) : undefined;
	if (target === body) return { result: "OffTarget" };

	if (!target || !isAlive(target.model)) {
		const wall = castAtScenery(message.origin, message.direction.mul(stats.Range), [body.model]);
		const miss = {
			...fired,
			endPoint: wall?.position ?? pointAlong(message, stats.Range),
			struck: wall !== undefined,
			headShot: false,
		};
		return { result: resolveShot(miss, stats, message.targetId === undefined ? "Miss" : "TargetGone") };
	}

	const { headShot } = message;
	const check = checkHit({ shooter: body.model, ray: message, range: stats.Range, target, headShot, window });
	const result =
		check.refusal ??
		resolveShot({ ...fired, endPoint: check.endPoint, struck: true, target: target.model, headShot }, stats);
	return { result, evidence: { target, check } };
}
