// Runs each roblox-ts file here whose name ends in -spec. Each file gets a game of its own, in which nothing has been started.
// Those under a folder named client run on the client of a player A, and the rest on the server. The specs of the
// blaster's server have two players without characters, A and B.
import { readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { describeError } from "../../tools/build/source-files";
import { startPlace } from "../../tools/headless";
import { SPEC_PLACE_FILE } from "../support/spec-place";

const LOAD = `
	local specs = game.ReplicatedStorage.Specs
	local runtime = require(game.ReplicatedStorage.LaserBlaster.include.RuntimeLib)
	local spec = runtime.import(specs, specs.support.spec)
	local before = #spec.listTests()
	runtime.import(specs, specs, unpack(string.split(..., "/")))
	_G.runTest, _G.headless = spec.runTest, headless
	return { unpack(spec.listTests(), before + 1) }`;

const files = readdirSync(fromRoot("tests/unit"), { recursive: true, encoding: "utf8" })
	.map((file) => file.replaceAll("\\", "/"))
	.filter((file) => /-spec\.tsx?$/.test(file))
	.map((file) => file.replace(/\.tsx?$/, ""))
	.sort();

async function startGame(file: string) {
	const game = await startPlace(SPEC_PLACE_FILE, { signals: "Immediate" });
	const client = isForClient(file) ? await game.join({ name: "A" }) : undefined;
	if (file.startsWith("blaster/server/")) for (const name of ["A", "B"]) await game.join({ name, light: true });
	return { game, peerFor: (file: string) => (client && isForClient(file) ? client : game.server) };
}

function isForClient(file: string) {
	return file.includes("/client/");
}

const index = await startGame("any/client/spec");
const names = new Map<string, string[]>();
for (const file of files) names.set(file, await index.peerFor(file).run(LOAD, file));
await index.game.close();

describe.each(files)("%s", (file) => {
	let started: typeof index;
	beforeAll(async () => {
		started = await startGame(file);
		await started.peerFor(file).run(LOAD, file);
	});
	afterAll(() => started.game.close());

	for (const [number, name] of names.get(file)!.entries()) {
		test(name, async () => {
			const failure = await started.peerFor(file).run<string | undefined>("return _G.runTest(...)", number);
			if (failure) expect.fail(failure);
			expect(started.game.errors.splice(0).map(describeError)).toEqual([]);
		});
	}
});
