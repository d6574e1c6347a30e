import type { BlasterStats } from "../shared/blasters";
import type { FiringState } from "../shared/firing";
import type { ShotMessage } from "../shared/wire/shot-message";
import type { Body } from "./body-registry";
import type { OriginClaim } from "./origin-rules";
import type { RewindWindow } from "./rewind";

/** A shot that has passed every check that needs no ray, and has been paid for. */
export interface AdmittedShot extends OriginClaim {
	readonly message: ShotMessage;
	readonly arrivedAt: number;
	readonly window: RewindWindow;
	readonly body: Body;
	readonly tool: Tool;
	readonly stats: BlasterStats;
	readonly state: FiringState;
}
