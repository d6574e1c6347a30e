import { Players, Workspace } from "@rbxts/services";
import { heldBlaster, readStats } from "../../shared/blasters";
import { isAlive, rootOf } from "../../shared/bodies";
import { afterShot, Arsenal, dueAt, reasonToWait } from "../../shared/firing";
import { traceRays, traceShot } from "../../shared/trace";
import type { Verdict } from "../../shared/verdicts";
import { carryOut } from "../outcome/carry-out";
import { bodyOf, registerIfHumanoid } from "../history/body-registry";

interface Burst {
	readonly tool: Tool;
	aimPoint: Vector3;
	shotsLeft: number;
}

const bursts = new Map<Model, Burst>();

/**
 * Pulls an NPC's trigger, under a player's rules for rate, ammunition, spread and damage. The rest of a burst follows
 * by itself, and a call during it only aims it afresh.
 */
export function fire(npc: Model, aimPoint: Vector3): Verdict {
	assert(typeIs(npc, "Instance") && npc.IsA("Model"), "fire needs a Model with a Humanoid");
	assert(typeIs(aimPoint, "Vector3") && math.isfinite(aimPoint.Magnitude), "fire needs a finite Vector3 to aim at");
	assert(!Players.GetPlayerFromCharacter(npc), "fire is for NPCs; a player's own client fires their blaster");
	const burst = bursts.get(npc);
	if (!burst || !isAlive(npc)) return fireShot(npc, aimPoint, Workspace.GetServerTimeNow());
	burst.aimPoint = aimPoint;
	return "TooFast";
}

/** Anything but a burst's own pace, such as a reload, ends it. */
export function continueBursts(now: number): void {
	if (bursts.isEmpty()) return;
	// A listener to one of these shots may start another burst.
	for (const [npc, burst] of table.clone(bursts)) {
		const { shotsLeft } = burst;
		if (heldBlaster(npc) === burst.tool && fireShot(npc, burst.aimPoint, now, burst) === "TooFast") continue;
		if (burst.shotsLeft === 0 || burst.shotsLeft === shotsLeft) bursts.delete(npc);
	}
}

function fireShot(npc: Model, aimPoint: Vector3, now: number, burst?: Burst): Verdict {
	if (!isAlive(npc)) return "Dead";
	const tool = heldBlaster(npc);
	if (!tool?.Enabled) return "Unarmed";

	// With deferred signals, an NPC that was parented a moment ago has no record yet.
	registerIfHumanoid(npc.FindFirstChildOfClass("Humanoid")!);
	const body = bodyOf(npc)!;
	const arsenal = (body.arsenal ??= new Arsenal());
	const stats = readStats(tool);
	const before = arsenal.get(tool, stats);
	const wait = reasonToWait(before, stats, now);
	if (wait !== undefined) return wait;
	const aimed = traceShot(npc, tool, aimPoint, stats.Range);
	if (!aimed) return "Unarmed";

	// As on a client, a burst's shots are dated when they fell due, so that the frame rate does not slow it.
	const after = afterShot(before, stats, burst ? dueAt(before, stats) : now);
	arsenal.set(tool, after);
	if (burst) burst.shotsLeft -= 1;
	else if (after.burstLeft > 0) bursts.set(npc, { tool, aimPoint, shotsLeft: after.burstLeft });

	const rays = traceRays(npc, aimed, stats, before.strayCount).map(({ endPoint, hit, headShot }) => ({
		endPoint,
		struck: hit !== undefined,
		target: hit?.body,
		headShot,
		scenery: hit?.body ? undefined : hit,
	}));
	return carryOut({ body, tool, stats, origin: aimed.origin, stance: rootOf(npc)!.Position, rays })[0].verdict;
}
