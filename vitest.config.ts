import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Folders that `npm test` leaves to a script of their own. */
const APART = ["arena", "dev"];

export default defineConfig(({ mode }) => ({
	test: {
		chaiConfig: { truncateThreshold: 400 },
		include: [APART.includes(mode) ? `tests/${mode}/*.test.ts` : `tests/!(${APART.join("|")})/**/*.test.ts`],
		globalSetup: APART.includes(mode) ? [] : "tests/support/build.ts",
		setupFiles: "tests/support/player-module.ts",
		// Files share a process, and with it one Luau VM and its compiled places. Games share nothing.
		isolate: false,
		maxWorkers: Math.min(availableParallelism(), 4),
		testTimeout: 120_000,
		hookTimeout: 120_000,
	},
}));
