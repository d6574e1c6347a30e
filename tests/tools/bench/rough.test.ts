import { expect, test } from "vitest";
import { measureRough, SCENARIOS } from "../../../tools/bench/rough";
import { OURS } from "../../../tools/bench/systems";

// Enough hits to span one repeat of each scene. In a trade, every hit is one at risk.
test.each(SCENARIOS)("every honest hit counts: $name", async (scenario) => {
	const hits = scenario.returnsFire ? 3 : scenario.cooldown === 0.3 ? 8 : 20;
	const { accepted, claimed, losses } = await measureRough(OURS, scenario, { hits, seed: 7 });
	expect({ accepted, losses }).toEqual({ accepted: claimed, losses: {} });
	expect(claimed).toBeGreaterThanOrEqual(hits);
});
