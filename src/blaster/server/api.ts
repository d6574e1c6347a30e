import { Players, RunService, Workspace } from "@rbxts/services";
import type { AttributeRules } from "../shared/attributes";
import { configure, Settings } from "../shared/settings";
import type { Refusal, Verdict } from "../shared/verdicts";
import { movementFaultEvent } from "./guard/fault";
import { damageModifiers, damageRules } from "./outcome/damage";
import { hitEvent, refusalEvent, sceneryHitEvent, shotEvent, tagEvent } from "./outcome/events";
import { BlasterServer } from "./server";
import { giveCopy } from "./setup/armory";

export { configure };
export { setNpcTeam } from "./npcs/teams";

let instance: BlasterServer | undefined;

/** A game's own script may run before the one that calls `start`, so whichever call comes first makes the state. */
function server(): BlasterServer {
	return (instance ??= new BlasterServer());
}

/** Starts the server's half. The model calls this itself; a game that uses the package calls it once. */
export function start(settings: Partial<Settings> = {}): void {
	assert(RunService.IsServer(), "Server.start must be called from a server script");
	configure(settings);
	server().start();
}

// Each of these returns a function that removes the callback again.

/** Every accepted shot, hit or not. */
export const onShot = shotEvent.subscribe;
/** Each body that a shot dealt damage to. */
export const onHit = hitEvent.subscribe;
/** The one hit that takes a target's last health. */
export const onTag = tagEvent.subscribe;
/** Each part of the scenery that a shot struck. */
export const onSceneryHit = sceneryHitEvent.subscribe;
/** A player's message that was not accepted, and by which rule. Lag alone can cause one, so it proves no cheating. */
export const onRefusal = refusalEvent.subscribe;
/** A player whom the movement guard has put back. */
export const onMovementFault = movementFaultEvent.subscribe;
/** Decides who may damage whom. The rule must not yield. */
export const addDamageRule = damageRules.add;
/** Changes or vetoes a hit's damage. The modifier must not yield. */
export const addDamageModifier = damageModifiers.add;

/** How often each reason has refused this player since they joined. */
export function getRefusalCounts(player: Player): Map<Refusal, number> {
	return table.clone(server().shooters.byPlayer.get(player)?.refusals ?? new Map<Refusal, number>());
}

/** The Tool that players get copies of. In the package it is inside node_modules, so only a script can change it. */
export function getStockBlaster(): Tool {
	return (
		server().armory.stockBlaster() ?? error("There is no stock blaster: the Blasters folder of LaserBlaster holds none")
	);
}

/** Gives a copy of a blaster, by default the stock one: to a player's Backpack, or in place of an NPC's own. */
export function giveBlaster(holder: Player | Model, template?: Tool): Tool {
	return giveCopy(holder, template ?? server().armory.stockBlaster());
}

/**
 * Pulls an NPC's trigger, under a player's rules for rate, ammunition, spread and damage. The rest of a burst follows
 * by itself, and a call during it only aims it afresh.
 */
export function fire(npc: Model, aimPoint: Vector3): Verdict {
	assertNpc("fire", npc);
	assert(isPoint(aimPoint), "fire needs a finite Vector3 to aim at");
	return server().npcFiring.fire(npc, aimPoint, Workspace.GetServerTimeNow());
}

/** Has an NPC turn to a point and hold its blaster on it, until it is given another. Without a point it stops. */
export function aim(npc: Model, point?: Vector3): void {
	assertNpc("aim", npc);
	assert(point === undefined || isPoint(point), "aim needs a finite Vector3 to aim at, or nil to stop");
	const humanoid = npc.FindFirstChildOfClass("Humanoid");
	assert(humanoid || !npc.Parent, `${npc.Name} has no Humanoid to aim with`);
	const body = humanoid && server().history.bodies.register(humanoid);
	if (body) server().npcAiming.aim(body, point);
}

/** Lets a player move in any way for a time, and for as much longer as their lag needs. `studs` limits how far. */
export function excuseMovement(player: Player, seconds: number, studs?: number): void {
	server().guard().excuse(player, seconds, studs);
}

/**
 * Warns of slips in an instance's attributes, now and at each change. It also warns of the blaster's settings that are
 * put on this instance, and of its settings that are put on a blaster.
 */
export function watchSettings(holder: Instance, rules: AttributeRules): void {
	assert(typeIs(holder, "Instance") && typeIs(rules, "table"), "watchSettings needs an instance and a table of rules");
	server().settings.watch(holder, rules);
}

function assertNpc(call: "fire" | "aim", npc: unknown): void {
	assert(typeIs(npc, "Instance") && npc.IsA("Model"), `${call} needs a Model with a Humanoid`);
	assert(!Players.GetPlayerFromCharacter(npc), `${call} is for NPCs; a player's own client ${call}s their blaster`);
}

function isPoint(value: unknown): boolean {
	return typeIs(value, "Vector3") && math.isfinite(value.Magnitude);
}
