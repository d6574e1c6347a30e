import { heldBlaster, readStats } from "../../shared/blasters";
import { isAlive, rootOf } from "../../shared/bodies";
import { afterShot, Arsenal, dueAt, reasonToWait } from "../../shared/firing";
import { traceRays, traceShot } from "../../shared/trace";
import type { Verdict } from "../../shared/verdicts";
import type { Body } from "../history/body";
import type { BodyRegistry } from "../history/body-registry";
import type { Outcomes } from "../outcome/outcomes";

interface Burst {
	readonly tool: Tool;
	aimPoint: Vector3;
	shotsLeft: number;
}

/** Fires NPCs' blasters, under a player's rules for rate, ammunition, spread and damage. */
export class NpcFiring {
	private readonly bursts = new Map<Model, Burst>();
	/** An NPC's cooldown and ammunition last as long as its body's record does. */
	private readonly arsenals = setmetatable(new Map<Body, Arsenal>(), { __mode: "k" });

	constructor(
		private readonly bodies: BodyRegistry,
		private readonly outcomes: Outcomes,
	) {}

	/** The rest of a burst follows by itself, and a call during it only aims it afresh. */
	fire(npc: Model, aimPoint: Vector3, now: number): Verdict {
		const burst = this.bursts.get(npc);
		if (!burst || !isAlive(npc)) return this.fireShot(npc, aimPoint, now);
		burst.aimPoint = aimPoint;
		return "TooFast";
	}

	/** A burst waits only for its own next shot. Anything else that stops a shot, such as a reload, ends it. */
	continueBursts(now: number): void {
		if (this.bursts.isEmpty()) return;
		// A listener to one of these shots may start another burst.
		for (const [npc, burst] of table.clone(this.bursts)) {
			const { shotsLeft } = burst;
			if (heldBlaster(npc) === burst.tool && this.fireShot(npc, burst.aimPoint, now, burst) === "TooFast") continue;
			if (burst.shotsLeft === 0 || burst.shotsLeft === shotsLeft) this.bursts.delete(npc);
		}
	}

	private fireShot(npc: Model, aimPoint: Vector3, now: number, burst?: Burst): Verdict {
		if (!isAlive(npc)) return "Dead";
		const tool = heldBlaster(npc);
		if (!tool?.Enabled) return "Unarmed";

		const body = this.bodies.register(npc.FindFirstChildOfClass("Humanoid")!)!;
		const arsenal = this.arsenals.get(body) ?? new Arsenal();
		this.arsenals.set(body, arsenal);
		const stats = readStats(tool);
		const before = arsenal.get(tool, stats);
		const wait = reasonToWait(before, stats, now);
		if (wait !== undefined) return wait;
		const aimed = traceShot(npc, tool, aimPoint, stats.Range);
		if (!aimed) return "Unarmed";

		// As on a client, a burst's shots count from when they fell due, so that the frame rate does not slow it.
		const after = afterShot(before, stats, burst ? dueAt(before, stats) : now);
		arsenal.set(tool, after);
		if (burst) burst.shotsLeft -= 1;
		else if (after.burstLeft > 0) this.bursts.set(npc, { tool, aimPoint, shotsLeft: after.burstLeft });

		const rays = traceRays(npc, aimed, stats, before.strayCount).map(({ endPoint, hit, headShot }) => ({
			endPoint,
			struck: hit !== undefined,
			target: hit?.body,
			headShot,
			scenery: hit?.body ? undefined : hit,
		}));
		const shot = { body, tool, stats, origin: aimed.origin, shooterPosition: rootOf(npc)!.Position, rays };
		return this.outcomes.carryOut(shot, now)[0].verdict;
	}
}
