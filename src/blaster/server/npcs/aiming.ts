import { Players } from "@rbxts/services";
import { isAlive } from "../../shared/bodies";
import { AIM_INTERVAL_SECONDS, aimAt, isSoundAim, looksTheSame, restingAim, RestingAim } from "../../shared/pose/aim";
import { isHeldFast, isSeated } from "../../shared/pose/freedom";
import type { Body } from "../history/body";
import { bodyOf, registerIfHumanoid } from "../history/body-registry";
import { isLiving, setAim } from "../outcome/aim-relay";
import { Swivel } from "./swivel";

interface Order {
	point: Vector3;
	shown?: RestingAim;
	swivel?: Swivel;
}

const orders = new Map<Body, Order>();
let nextStepAt = 0;

/** Has an NPC turn to a point and hold its blaster on it, until it is given another. Without a point it stops. */
export function aim(npc: Model, point?: Vector3): void {
	assert(typeIs(npc, "Instance") && npc.IsA("Model"), "aim needs a Model with a Humanoid");
	assert(
		point === undefined || (typeIs(point, "Vector3") && math.isfinite(point.Magnitude)),
		"aim needs a finite Vector3 to aim at, or nil to stop",
	);
	assert(!Players.GetPlayerFromCharacter(npc), "aim is for NPCs; a player's own client aims their blaster");
	const humanoid = npc.FindFirstChildOfClass("Humanoid");
	assert(humanoid || !npc.Parent, `${npc.Name} has no Humanoid to aim with`);
	// With deferred signals, an NPC that was parented a moment ago has no record yet.
	if (humanoid) registerIfHumanoid(humanoid);
	const body = bodyOf(npc);
	if (!body) return;
	if (!point || !isAlive(npc)) return stop(body);

	const order = orders.get(body) ?? { point };
	order.point = point;
	orders.set(body, order);
	follow(body, order);
}

/** Keeps each NPC on its point as it walks. */
export function stepNpcAims(now: number): void {
	if (now < nextStepAt) return;
	nextStepAt = now + AIM_INTERVAL_SECONDS;
	for (const [body, order] of orders) {
		if (isLiving(body)) follow(body, order);
		else stop(body);
	}
}

function follow(body: Body, order: Order): void {
	const { humanoid } = body;
	const root = humanoid.RootPart;
	if (!root) return;
	if (isSeated(humanoid) || isHeldFast(root, body.model)) {
		order.swivel?.destroy();
		order.swivel = undefined;
	} else if (!order.swivel && humanoid.AutoRotate) {
		order.swivel = new Swivel(humanoid, root);
	}
	order.swivel?.face(order.point);

	const wanted = restingAim(aimAt(root.CFrame, order.point), !order.swivel);
	if (!isSoundAim(wanted) || looksTheSame(wanted, order.shown)) return;
	order.shown = wanted;
	setAim(body, wanted);
}

function stop(body: Body): void {
	const order = orders.get(body);
	if (!order) return;
	orders.delete(body);
	order.swivel?.destroy();
	setAim(body, undefined);
}
