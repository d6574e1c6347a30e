import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
	test: {
		chaiConfig: { truncateThreshold: 400 },
		include: [mode === "arena" ? "tests/arena/*.test.ts" : "tests/!(arena)/**/*.test.ts"],
		globalSetup: "tests/support/build.ts",
		setupFiles: "tests/support/player-module.ts",
		// Files share a process, and with it one Luau VM and its compiled places. Games share nothing.
		isolate: false,
		maxWorkers: Math.min(availableParallelism(), 4),
		testTimeout: 120_000,
		hookTimeout: 120_000,
	},
}));
