import * as client from "./client/api";
import * as server from "./server/api";

/** For server scripts. */
export const Server = server;
/** For client scripts. */
export const Client = client;

export { LaserRenderer } from "./client/effects/laser-renderer";
export { readAttributes } from "./shared/attributes";
export { castLaser } from "./shared/laser";
export { areTeammates } from "./shared/teams";

export type { ScreenFit } from "./client/hud/screen-fit";
export type { ShotResult } from "./client/shot-sender";
export type { BlasterStatus, Device, FiredShot, Preferences } from "./client/state";
export type { MovementFault } from "./server/movement/fault";
export type { DamageModifier, DamageRule, PendingHit } from "./server/outcome/damage";
export type { Hit, RefusedShot, Shot } from "./server/outcome/events";
export type { AttributeRules, AttributeValues } from "./shared/attributes";
export type { LaserHit } from "./shared/laser";
export type { FaultKind } from "./shared/movement";
export type { Settings } from "./shared/settings";
export type { Outcome, Refusal, Verdict } from "./shared/verdicts";
