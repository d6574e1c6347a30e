import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** By `--mode`: the tests that `npm test` leaves to a script of their own. */
const APART: Record<string, string> = { arena: "tests/scenes/arena/*.test.ts", dev: "tests/tools/dev/*.test.ts" };

export default defineConfig(({ mode }) => ({
	test: {
		chaiConfig: { truncateThreshold: 400 },
		include: [APART[mode] ?? "tests/**/*.test.ts"],
		exclude: mode in APART ? [] : Object.values(APART),
		globalSetup: mode in APART ? [] : "tests/support/build.ts",
		setupFiles: "tests/support/player-module.ts",
		// Files share a process, and with it one Luau VM and its compiled places. Games share nothing.
		isolate: false,
		maxWorkers: Math.min(availableParallelism(), 4),
		testTimeout: 120_000,
		hookTimeout: 120_000,
	},
}));
