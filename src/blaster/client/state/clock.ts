import { Workspace } from "@rbxts/services";
import type { Verdict } from "../../shared/verdicts";
import { roundTime } from "../../shared/wire/shot-message";

/** Two shots that are late by amounts this close show a slow clock. A lag spike delays each by a different amount. */
const STEADY_SECONDS = 0.04;

/** Gives timestamps. GetServerTimeNow has no stated error bound and corrects itself slowly, so refusals adjust it. */
export class ServerClock {
	offset = 0;
	private lastStaleOffset?: number;

	constructor(private readonly serverTime = () => Workspace.GetServerTimeNow()) {}

	now(): number {
		return roundTime(this.serverTime() + this.offset);
	}

	/** `rightOffset` is the offset with which the shot would have reached the server on time. */
	adjust(verdict: Verdict, rightOffset: number): void {
		const isSteady = math.abs(rightOffset - (this.lastStaleOffset ?? math.huge)) < STEADY_SECONDS;
		if (verdict === "Future" || (verdict === "Stale" && isSteady)) this.offset = rightOffset;
		this.lastStaleOffset = verdict === "Stale" ? rightOffset : undefined;
	}
}
