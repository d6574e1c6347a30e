import { expect, test } from "vitest";
import { findGrowth } from "../../../tools/soak/census";
import { soak } from "../../../tools/soak/soak";
import { TEST_PLACE_FILE } from "../../../tools/staging/test-builds";

test("a short soak ends with no script error, true scores, true saved totals after an outage, and flat counts", async () => {
	const { failures, joins } = await soak(TEST_PLACE_FILE, {
		seconds: 16,
		players: 4,
		seed: 2,
		censuses: 2,
		roundSeconds: 180,
		health: 10,
	});
	expect(failures).toEqual([]);
	expect(joins).toBeGreaterThan(4);
});

test("the soak notices a single leaked connection", () => {
	const first = {
		minute: 1,
		serverInstances: 9,
		serverConnections: 9,
		clientInstances: 9,
		clientConnections: 9,
		heapKilobytes: 900,
	};
	expect(findGrowth([first, { ...first, minute: 2, clientConnections: 10 }])).toEqual([
		"clientConnections grew from 9 to 10 by minute 2.",
	]);
});
