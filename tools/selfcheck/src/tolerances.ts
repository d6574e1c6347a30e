import { storage } from "./checks";

/** The game's own compiled module, so that the real engine is held to what the server really allows. */
export const TOLERANCES = require(storage.WaitForChild("Tolerances") as ModuleScript) as {
	readonly CLOCK_SLACK_SECONDS: number;
	readonly LONGEST_VIEW_DELAY_SECONDS: number;
	readonly LONGEST_WAIT_SECONDS: number;
	readonly LIMB_SWING: Vector3;
	readonly TARGET_MARGIN_STUDS: number;
};

export const MARGINS = require(storage.WaitForChild("Margins") as ModuleScript) as {
	readonly SPEED_MARGIN: number;
	readonly BUNCHING_SECONDS: number;
	readonly SLACK_STUDS: number;
	readonly SUSPICION_SECONDS: number;
};
