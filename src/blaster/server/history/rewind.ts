import { AimedLimbs, findAimedLimbs } from "./aimed-limbs";
import type { AimRange } from "./aim-history";
import type { Body } from "./body";
import type { History } from "./history";

/** The part of the history that one shooter's screen may have been showing: from a moment until now. */
export class Rewind {
	private aimedLimbs?: Map<Body, AimedLimbs>;

	constructor(
		readonly history: History,
		readonly from: number,
		private readonly shooterPosition: Vector3,
	) {}

	/** Every aim that the screen may have shown a body in. */
	aimsOf({ aims, path }: Body): AimRange | undefined {
		return aims?.since(this.from, path.latest ? vector.magnitude(path.latest.sub(this.shooterPosition)) : 0);
	}

	/** Where those aims put its arm and head. This is worked out once, since every ray of a shot asks. */
	aimedLimbsOf(body: Body): AimedLimbs | undefined {
		if (!body.aims) return undefined;
		this.aimedLimbs ??= new Map();
		const limbs = this.aimedLimbs.get(body) ?? findAimedLimbs(body, this.aimsOf(body)!);
		if (limbs) this.aimedLimbs.set(body, limbs);
		return limbs;
	}
}
