import * as client from "./client/api";
import * as server from "./server/api";
import * as attributes from "./shared/attributes";
import * as blasters from "./shared/blasters";
import * as laser from "./shared/laser";
import * as neon from "./shared/neon-color";
import * as preferences from "./shared/preferences";
import { forgiveColon, forgiveColons } from "./shared/slips/colons";
import * as teams from "./shared/teams";

/** For server scripts. */
export const Server = forgiveColons(server);
/** For client scripts. */
export const Client = forgiveColons(client.Client);

export const LaserRenderer = forgiveColons(client.LaserRenderer);
export const createTranslate = forgiveColon("createTranslate", client.createTranslate);
export const readAttributes = forgiveColon("readAttributes", attributes.readAttributes);
export const isBlaster = forgiveColon("isBlaster", blasters.isBlaster);
export const readStats = forgiveColon("readStats", blasters.readStats);
export const castLaser = forgiveColon("castLaser", laser.castLaser);
export const pickPreferences = forgiveColon("pickPreferences", preferences.pickPreferences);
export const areTeammates = forgiveColon("areTeammates", teams.areTeammates);
export const neonColor = forgiveColon("neonColor", neon.neonColor);

export type { ScreenFit } from "./client/hud/screen-fit";
export type { BlasterStatus, Device } from "./client/state";
export type { FiredShot, ShotResult, TargetResult } from "./client/state/shots";
export type { Translate } from "./client/texts/translate";
export type { MovementFault } from "./server/guard/fault";
export type { DamageModifier, DamageRule, PendingHit } from "./server/outcome/damage";
export type { ExplainedRefusal, Hit, RefusedShot, SceneryHit, Shot } from "./server/outcome/events";
export type { RefusalDetail, RuleName } from "./shared/refusals";
export type { AttributeRules, AttributeValues } from "./shared/attributes";
export type { BlasterStats } from "./shared/blasters";
export type { LaserHit } from "./shared/laser";
export type { FaultKind } from "./shared/movement";
export type { Preferences, View } from "./shared/preferences";
export type { Settings } from "./shared/settings";
export type { Outcome, Refusal, Verdict } from "./shared/verdicts";
