import * as client from "./client/api";
import * as server from "./server/api";

/** For server scripts. */
export const Server = server;
/** For client scripts. */
export const Client = client;

export { LaserRenderer } from "./client/effects/laser-renderer";
export { createTranslate } from "./client/texts/translate";
export { readAttributes } from "./shared/attributes";
export { castLaser } from "./shared/laser";
export { pickPreferences } from "./shared/preferences";
export { areTeammates } from "./shared/teams";

export type { ScreenFit } from "./client/hud/screen-fit";
export type { ShotResult, TargetResult } from "./client/network/shot-sender";
export type { FiredShot } from "./client/firing/fired-shot";
export type { BlasterStatus, Device } from "./client/state";
export type { Translate } from "./client/texts/translate";
export type { MovementFault } from "./server/movement/fault";
export type { DamageModifier, DamageRule, PendingHit } from "./server/outcome/damage";
export type { Hit, RefusedShot, SceneryHit, Shot } from "./server/outcome/events";
export type { AttributeRules, AttributeValues } from "./shared/attributes";
export type { LaserHit } from "./shared/laser";
export type { FaultKind } from "./shared/movement";
export type { Preferences, View } from "./shared/preferences";
export type { Settings } from "./shared/settings";
export type { Outcome, Refusal, Verdict } from "./shared/verdicts";
