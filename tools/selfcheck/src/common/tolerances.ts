import { load } from "./modules";
import { storage } from "./services";

/** The game's own compiled module, so that the real engine is held to what the server really allows. */
export const TOLERANCES = load<{
	readonly CLOCK_SLACK_SECONDS: number;
	readonly ECHO_SECONDS: number;
	readonly LONGEST_LEAD_SECONDS: number;
	readonly LONGEST_SERVER_DELAY_SECONDS: number;
	readonly LONGEST_VIEW_DELAY_SECONDS: number;
	readonly LONGEST_WAIT_SECONDS: number;
	readonly LIMB_SWING: Vector3;
	readonly TARGET_MARGIN_STUDS: number;
}>(storage, "LaserBlaster/server/tolerances");

export const MARGINS = load<{
	readonly SPEED_MARGIN: number;
	readonly BUNCHING_SECONDS: number;
	readonly SLACK_STUDS: number;
	readonly SUSPICION_SECONDS: number;
}>(storage, "LaserBlaster/server/guard/margins");
