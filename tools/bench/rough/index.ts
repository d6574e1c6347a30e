import { BODY_SCENARIOS } from "./bodies";
import type { Scenario } from "./duel";
import { SCENERY_SCENARIOS } from "./scenery";

export { measureRough, type RoughResult } from "./duel";

export const SCENARIOS: Scenario[] = [...BODY_SCENARIOS, ...SCENERY_SCENARIOS];
