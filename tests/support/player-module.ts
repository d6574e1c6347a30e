import { expect } from "vitest";

// Other tests move characters by script, which Roblox's own controls would overrule, so they keep the imitation.
const USES_PLAYER_MODULE = /[\\/](input[\\/][^\\/]+|playtest\.test\.ts)$/;

process.env.PLAYER_MODULE_FOR_INPUT ??= process.env.PLAYER_MODULE ?? "";
process.env.PLAYER_MODULE = USES_PLAYER_MODULE.test(expect.getState().testPath!)
	? process.env.PLAYER_MODULE_FOR_INPUT
	: "";
