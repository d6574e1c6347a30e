import { isAlive } from "../../shared/bodies";
import { AIM_INTERVAL_SECONDS, aimAt, isFiniteAim, looksTheSame, restingAim, RestingAim } from "../../shared/pose/aim";
import { isHeldFast, isSeated } from "../../shared/pose/freedom";
import { Throttle } from "../../util/throttle";
import { Body, isLiving } from "../history/body";
import type { AimRelay } from "../outcome/aim-relay";
import { Swivel } from "./swivel";

interface Order {
	point: Vector3;
	shown?: RestingAim;
	swivel?: Swivel;
}

/** Turns each NPC to the point that the game has given it, and holds its blaster on that point as it walks. */
export class NpcAiming {
	private readonly orders = new Map<Body, Order>();
	private readonly steps = new Throttle(AIM_INTERVAL_SECONDS);

	constructor(private readonly relay: AimRelay) {}

	/** Without a point, the NPC stops aiming. */
	aim(body: Body, point: Vector3 | undefined): void {
		if (!point || !isAlive(body.model)) return this.stop(body);
		const order = this.orders.get(body) ?? { point };
		order.point = point;
		this.orders.set(body, order);
		this.follow(body, order);
	}

	step(now: number): void {
		if (!this.steps.take(now)) return;
		for (const [body, order] of this.orders) {
			if (isLiving(body)) this.follow(body, order);
			else this.stop(body);
		}
	}

	private follow(body: Body, order: Order): void {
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
		if (!isFiniteAim(wanted) || looksTheSame(wanted, order.shown)) return;
		order.shown = wanted;
		this.relay.setAim(body, wanted);
	}

	private stop(body: Body): void {
		const order = this.orders.get(body);
		if (!order) return;
		this.orders.delete(body);
		order.swivel?.destroy();
		this.relay.setAim(body, undefined);
	}
}
