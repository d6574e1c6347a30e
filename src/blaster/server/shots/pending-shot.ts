import type { RefusalDetail } from "../../shared/refusals";
import type { Body } from "../history/body";
import type { History } from "../history/history";
import { Rewind } from "../history/rewind";
import type { AcceptedShot } from "../outcome/outcomes";
import { LONGEST_WAIT_SECONDS, SAMPLE_INTERVAL_SECONDS } from "../tolerances";
import type { AdmittedShot } from "./admission";
import { decide, Decision, Evidence } from "./decision";
import type { RayResult } from "./hit-check";
import { castRays, expiryOf, fallsShort, refusalOf, scoreOf } from "./rays";
import { ShooterCheck } from "./shooter-check";

/** A hit that leaves the rewind within this long may not last until the next frame. */
const FRAME_SECONDS = 0.025;
/** A trusted shot has this long to be confirmed. */
const AUDIT_SECONDS = 1;
/** If it is not, none of that player's shots is trusted for this long. */
const DISTRUST_SECONDS = 30;
/** A suspension of trust is longer than a frame, and the audit renews it in every frame. */
const SUSPENSION_SECONDS = 0.1;

/** What a shot asks of the movement guard. */
export interface MovementRules {
	checkShooter(body: Body, now: number): RefusalDetail | "Waiting" | undefined;
	checkPosition(body: Body, point: Vector3, now: number): RefusalDetail | undefined;
}

/** Gathers the evidence about an admitted shot, over as many frames as it takes, and has `decide` judge it. */
export class PendingShot {
	state?: Decision["state"];
	rays: readonly RayResult[];
	/** The rewind in which `rays` were cast. */
	rewind: Rewind;
	private shooterCheck: ShooterCheck;
	private castAt: number;

	constructor(
		readonly shot: AdmittedShot,
		private readonly history: History,
		private readonly guard: MovementRules,
		now: number,
	) {
		this.rewind = this.rewindAt(now);
		this.rays = castRays(shot, this.rewind);
		this.shooterCheck = new ShooterCheck(shot, this.rays, history);
		this.castAt = now;
	}

	/** Takes the shot as far as it can go in this frame. */
	judge(now: number): Decision {
		const decision = decide(this.gatherEvidence(now));
		this.state = decision.state;
		return decision;
	}

	/** The shot as it is carried out, once it counts. */
	accepted(now: number): AcceptedShot {
		const { shooter, body, blaster, stats, message } = this.shot;
		return {
			body,
			player: shooter.player,
			tool: blaster.tool,
			stats,
			origin: message.origin,
			shooterPosition: this.shooterCheck.firedFrom() ?? body.path.latest ?? message.origin,
			rays: this.shooterCheck.withProvenScenery(this.rays, now),
		};
	}

	/** Goes on checking a trusted shot, and gives whether that is over. A shooter whose shot is never confirmed loses the trust. */
	audit(now: number): boolean {
		const { shooter, body, timing } = this.shot;
		if (body.diedAt !== undefined || !body.present || !this.shooterCheck.run(now)) return true;
		if (now - timing.arrivedAt < LONGEST_WAIT_SECONDS) return false;
		// A stall just after the shot delays the proof, so at first the trust is only suspended.
		const isOver = now - timing.arrivedAt >= AUDIT_SECONDS;
		shooter.distrustedUntil = math.max(shooter.distrustedUntil, now + (isOver ? DISTRUST_SECONDS : SUSPENSION_SECONDS));
		return isOver;
	}

	private gatherEvidence(now: number): Evidence {
		const { body, shooter: owner, timing } = this.shot;
		const waitedSeconds = now - timing.arrivedAt;
		const movement = this.guard.checkShooter(body, now);
		if (movement !== undefined) return { waitedSeconds, movement };
		if (this.awaitTargets(now)) return { waitedSeconds, targetMayCatchUp: true };

		const expiry = this.renewHits(now);
		const rays = refusalOf(this.rays, this.rewind);
		const shooter = !rays || this.state === "AwaitingShooter" ? this.shooterCheck.run(now) : undefined;
		if (rays) return { waitedSeconds, rays, shooter };

		const deadline = shooter && (body.diedAt !== undefined ? "ShooterDied" : expiry);
		const trustworthy = deadline !== undefined && now >= owner.distrustedUntil && this.shooterCheck.couldBeAhead(now);
		const firedFrom = !shooter || trustworthy ? this.shooterCheck.firedFrom() : undefined;
		const position = firedFrom && this.guard.checkPosition(body, firedFrom, now);
		return { waitedSeconds, shooter, deadline, trustworthy, position };
	}

	/**
	 * A screen may show a player ahead of the server's copy, so rays that fall short of their claims are cast again while
	 * that copy catches up. Gives whether to go on waiting, which a hit that is about to expire ends.
	 */
	private awaitTargets(now: number): boolean {
		const { shot, rays, castAt } = this;
		const lastTryAt = shot.timing.arrivedAt + shot.timing.leadSeconds;
		if (!fallsShort(rays) || castAt >= lastTryAt || expiryOf(shot, rays) - now <= FRAME_SECONDS) return false;
		// Until the next sample there is nothing new to find.
		if (now < math.min(castAt + SAMPLE_INTERVAL_SECONDS, lastTryAt)) return true;

		this.castAt = now;
		const rewind = this.rewindAt(now);
		const again = castRays(shot, rewind);
		// A later rewind has lost its oldest poses, so its refusal would explain less than the first.
		if (scoreOf(again) > scoreOf(rays) || (scoreOf(rays) === 0 && !fallsShort(again))) {
			[this.rays, this.rewind] = [again, rewind];
			this.shooterCheck = new ShooterCheck(shot, again, this.history);
		}
		return fallsShort(this.rays) && now < lastTryAt;
	}

	/**
	 * Waiting never makes the rewind longer, so a hit on a pose that is about to leave it has to find a newer pose.
	 * If it finds none, this gives whether some or all of the hits will have expired by the next frame.
	 */
	private renewHits(now: number): Evidence["deadline"] {
		const secondsLeft = expiryOf(this.shot, this.rays) - now;
		if (secondsLeft > FRAME_SECONDS) return undefined;
		const rewind = this.rewindAt(now + FRAME_SECONDS);
		const renewed = castRays(this.shot, rewind, this.rays);
		const isLoss = scoreOf(renewed) < scoreOf(this.rays) && !renewed.some(({ targetGone }) => targetGone === true);
		if (isLoss && secondsLeft >= 0) return scoreOf(renewed) > 0 ? "SomeHitsExpire" : "AllHitsExpire";

		const limit = this.shot.timing.rewindSeconds;
		const refusal: RefusalDetail = { rule: "PoseAge", measured: limit - secondsLeft, limit };
		this.rays = renewed.map((ray) => (ray.refusal ? { ...ray, refusal } : ray));
		this.rewind = rewind;
	}

	private rewindAt(now: number): Rewind {
		return new Rewind(this.history, now - this.shot.timing.rewindSeconds, this.shot.message.origin);
	}
}
