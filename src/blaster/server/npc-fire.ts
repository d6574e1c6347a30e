import { Players, Workspace } from "@rbxts/services";
import { heldBlaster, readStats } from "../shared/blasters";
import { isAlive } from "../shared/bodies";
import { afterShot, Arsenal, reasonToWait } from "../shared/firing";
import { traceShot } from "../shared/trace";
import type { Verdict } from "../shared/verdicts";
import { carryOut } from "./outcome/carry-out";
import { bodyOf, registerIfHumanoid } from "./rewind/body-registry";

/** Fires an NPC's blaster toward a point, under a player's rules for rate, ammunition and damage. */
export function fire(npc: Model, aimPoint: Vector3): Verdict {
	assert(typeIs(npc, "Instance") && npc.IsA("Model"), "fire needs a Model with a Humanoid");
	assert(typeIs(aimPoint, "Vector3") && math.isfinite(aimPoint.Magnitude), "fire needs a finite Vector3 to aim at");
	assert(!Players.GetPlayerFromCharacter(npc), "fire is for NPCs; a player's own client fires their blaster");
	if (!isAlive(npc)) return "Dead";
	const tool = heldBlaster(npc);
	if (!tool?.Enabled) return "Unarmed";

	// With deferred signals, an NPC that was parented a moment ago has no record yet.
	registerIfHumanoid(npc.FindFirstChildOfClass("Humanoid")!);
	const body = bodyOf(npc)!;
	const arsenal = (body.arsenal ??= new Arsenal());
	const stats = readStats(tool);
	const state = arsenal.get(tool, stats);
	const now = Workspace.GetServerTimeNow();
	const wait = reasonToWait(state, now);
	if (wait !== undefined) return wait;
	const trace = traceShot(npc, tool, aimPoint, stats.Range);
	if (!trace) return "Unarmed";

	arsenal.set(tool, stats, afterShot(state, stats, now));
	const { origin, endPoint, hit, headShot } = trace;
	const target = hit?.body;
	const struck = hit !== undefined;
	return carryOut({ body, tool, stats, origin, endPoint, struck, target, headShot, withoutTarget: "Miss" }).verdict;
}
