import { Workspace } from "@rbxts/services";
import { createCallbackList } from "../../util/event";
import { readSetting } from "../../shared/settings";
import { areTeammates } from "../../shared/teams";
import type { Outcome } from "../../shared/verdicts";
import type { Credits } from "./credits";

export interface PendingHit {
	readonly shooter: Model;
	readonly player?: Player;
	readonly tool: Tool;
	readonly target: Model;
	readonly headShot: boolean;
	readonly damage: number;
}

/** True allows, false forbids, and nothing leaves it to teams and FriendlyFire. */
export type DamageRule = (shooter: Model, target: Model) => boolean | undefined;
/** Gives the new damage, false or 0 to veto the hit, or nothing to leave it. */
export type DamageModifier = (hit: PendingHit) => number | false | undefined;

export interface Damage {
	readonly verdict: Outcome;
	readonly damage: number;
	readonly tagged: boolean;
}

export const damageRules = createCallbackList<DamageRule>();
export const damageModifiers = createCallbackList<DamageModifier>();

/** The one place where a laser hurts anything. */
export function dealDamage(hit: PendingHit, credits: Credits, now: number): Damage {
	const { shooter, target } = hit;
	const humanoid = target.FindFirstChildOfClass("Humanoid");
	if (!humanoid || humanoid.Health <= 0 || !target.IsDescendantOf(Workspace)) return harmless("TargetGone");
	if (!mayDamage(hit)) return harmless("Friendly");
	if (hasForceField(humanoid)) return harmless("Shielded");
	const amount = modifiedDamage(hit);
	if (amount === undefined) return harmless("Vetoed");

	// A modifier may have killed the target.
	const health = humanoid.Health;
	if (health <= 0) return harmless("TargetGone");
	// Died may fire inside TakeDamage, so the credit has to be there first.
	credits.give(humanoid, hit.player ?? shooter, now);
	humanoid.TakeDamage(amount);
	return { verdict: "Hit", damage: math.min(amount, health), tagged: humanoid.Health <= 0 };
}

export function harmless(verdict: Outcome): Damage {
	return { verdict, damage: 0, tagged: false };
}

/** Any rule that forbids wins over those that allow. */
function mayDamage({ shooter, player, target }: PendingHit): boolean {
	let allowed = !areTeammates(player ?? shooter, target) || readSetting("FriendlyFire");
	for (const rule of damageRules.all()) {
		const answer = ask(() => rule(shooter, target));
		if (answer === false) return false;
		if (answer === true) allowed = true;
	}
	return allowed;
}

function modifiedDamage(hit: PendingHit): number | undefined {
	let { damage } = hit;
	for (const modifier of damageModifiers.all()) {
		const answer = ask(() => modifier({ ...hit, damage }));
		if (answer === false || answer === 0) return undefined;
		if (typeIs(answer, "number") && answer > 0) damage = answer;
		else if (answer !== undefined) warn(`[LaserBlaster] A damage modifier returned ${answer}, which is ignored.`);
	}
	return damage;
}

/** Runs a game's callback on its own thread: an error shows in the output, and counts as no answer. */
function ask(callback: () => unknown): unknown {
	let answer: unknown;
	const thread = task.spawn(() => {
		answer = callback();
	});
	if (coroutine.status(thread) === "suspended") {
		warn("[LaserBlaster] A damage rule or modifier yielded, so its answer is ignored.");
	}
	return answer;
}

function hasForceField(humanoid: Humanoid): boolean {
	for (let holder = humanoid.Parent; holder && holder !== Workspace; holder = holder.Parent) {
		if (holder.FindFirstChildOfClass("ForceField")) return true;
	}
	return humanoid.RootPart?.FindFirstChildOfClass("ForceField") !== undefined;
}
