import { Arsenal } from "../../shared/firing";
import type { Refusal } from "../../shared/verdicts";
import { Throttle } from "../../util/throttle";
import type { Body } from "../history/body";
import { Latency } from "../latency/latency";
import { CLOCK_SLACK_SECONDS, OLDEST_SHOT_SECONDS } from "../tolerances";
import { Inventory } from "./inventory";

export const MESSAGES_PER_SECOND = 40;
const MESSAGES_AT_ONCE = 30;
/** A flood is counted in full, but announced this seldom, so that a listener that logs is not flooded too. */
const FLOOD_REPORT_SECONDS = 1;
/** A timestamp is rounded to this. */
const TIMESTAMP_STEP_SECONDS = 0.001;

/** What the server keeps about a player. It outlives their tools and their lives. */
export class Shooter {
	body?: Body;
	/** The body before, if it died so lately that its last shots may still be on their way. */
	private lastBody?: Body;
	readonly latency: Latency;
	readonly inventory: Inventory;
	readonly arsenal = new Arsenal();
	readonly messages = new Throttle(1 / MESSAGES_PER_SECOND, MESSAGES_AT_ONCE);
	readonly floodReports = new Throttle(FLOOD_REPORT_SECONDS);
	readonly refusals = new Map<Refusal, number>();
	/** Until then, none of their shots is taken on trust. */
	distrustedUntil = 0;
	/** Whether the client has been heard from, and so listens for beams. */
	listens = false;
	/** Whether the client says that its debug overlay is open. */
	watchesDebug = false;

	constructor(
		readonly player: Player,
		now: number,
	) {
		this.latency = new Latency(player, now);
		this.inventory = new Inventory(player);
	}

	setBody(body: Body): void {
		if (body === this.body) return;
		const diedAt = this.body?.diedAt ?? -math.huge;
		this.lastBody = body.bornAt - diedAt < OLDEST_SHOT_SECONDS ? this.body : undefined;
		this.body = body;
	}

	/** A body that has died since still fires its shot, even if the player has a new one by now. */
	bodyAliveAt(time: number): Body | undefined {
		const { body, lastBody } = this;
		if (lastBody && diedAfter(lastBody, time)) return lastBody;
		if (!body || time < body.bornAt - CLOCK_SLACK_SECONDS) return undefined;
		if (body.diedAt !== undefined) return diedAfter(body, time) ? body : undefined;
		return body.present && body.model === this.player.Character ? body : undefined;
	}

	/** Where their body is. A player without one may be watching from anywhere. */
	position(): Vector3 | undefined {
		return this.body?.present ? this.body.path.latest : undefined;
	}
}

function diedAfter({ diedAt }: Body, time: number): boolean {
	return diedAt !== undefined && time + TIMESTAMP_STEP_SECONDS < diedAt;
}
