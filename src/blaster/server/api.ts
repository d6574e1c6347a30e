import type { Refusal } from "../shared/verdicts";
import { movementFaultEvent } from "./guard/fault";
import { damageModifiers, damageRules } from "./outcome/damage";
import { hitEvent, refusalEvent, sceneryHitEvent, shotEvent, tagEvent } from "./outcome/events";
import { shooters } from "./players/shooters";

export { configure } from "../shared/settings";
export { aim } from "./npcs/aiming";
export { getStockBlaster, giveBlaster } from "./setup/armory";
export { fire } from "./npcs/firing";
export { watchSettings } from "./setup/misplaced";
export { setNpcTeam } from "./npcs/teams";
export { excuseMovement, start } from "./start";

// Each of these returns a function that removes the callback again.

/** Every accepted shot, hit or not. */
export const onShot = shotEvent.subscribe;
/** Each body that a shot dealt damage to. */
export const onHit = hitEvent.subscribe;
/** The one hit that takes a target's last health. */
export const onTag = tagEvent.subscribe;
/** Each part of the scenery that a shot struck. */
export const onSceneryHit = sceneryHitEvent.subscribe;
/** A player's message that was not accepted. Lag alone can cause one, so it proves no cheating. */
export const onRefusal = refusalEvent.subscribe;
/** A player whom the movement guard has put back. */
export const onMovementFault = movementFaultEvent.subscribe;
/** Decides who may damage whom. The rule must not yield. */
export const addDamageRule = damageRules.add;
/** Changes or vetoes a hit's damage. The modifier must not yield. */
export const addDamageModifier = damageModifiers.add;

/** How often each reason has refused this player since they joined. */
export function getRefusalCounts(player: Player): Map<Refusal, number> {
	return table.clone(shooters.get(player)?.refusals ?? new Map<Refusal, number>());
}
