import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeError } from "../../tools/build/source-files";
import { type Game, startPlace, type StartOptions } from "../../tools/headless";
import { BASEPLATE_FILE } from "../../tools/staging/baseplate";

const RUNNER = readFileSync(new URL("cases.luau", import.meta.url), "utf8");
const WORDS = `
	local v, huge = Vector3.new, math.huge
	local function clock() return workspace:GetServerTimeNow() end
	local function solid(at, size, className)
		return new(className or "Part", workspace, { Anchored = true, Size = size, CFrame = CFrame.new(at) })
	end
	local function dummy(at, name)
		local model = new("Model", nil, { Name = name or "Dummy" })
		new("Part", model, { Name = "HumanoidRootPart", Anchored = true, Size = v(2, 2, 2), CFrame = CFrame.new(at) })
		new("Humanoid", model)
		model.Parent = workspace
		return model
	end`;

/**
 * Starts one game for a whole file. `given(setUp)` then makes tests from tables of Luau and what it should give, run
 * on the server or `peerOf()`. A case is an expression unless it has a `return`. What it
 * does through `new`, `set`, `solid` and `dummy` is undone after it. The first three words of any warning
 * follow its results.
 */
export function sharedGame(
	prepare?: (game: Game) => Promise<unknown>,
	options: StartOptions = {},
	buildPlace?: () => Promise<string>,
) {
	let game: Game;
	beforeAll(async () => {
		game = await startPlace((await buildPlace?.()) ?? BASEPLATE_FILE, { signals: "Immediate", ...options });
		await prepare?.(game);
	});
	afterAll(() => game.close());

	return function given(setUp: string, peerOf = (): Pick<Game["server"], "run"> => game.server) {
		return (behaviour: string, cases: Record<string, string>) =>
			test(behaviour, async () => {
				for (const [code, expected] of Object.entries(cases)) {
					const got = await peerOf().run(`return (function(...) ${RUNNER} end)(function(new, set, afterwards)
						${WORDS}
						${setUp}
						do ${/\breturn\b/.test(code) ? "" : "return"} ${code} end
					end)`);
					const warned = game.warnings.splice(0).map((warning) => warning.split(" ").slice(2, 5).join(" "));
					expect.soft(warned.length > 0 ? `${got} warned: ${warned.join("; ")}`.trim() : got, code).toBe(expected);
				}
				expect(game.errors.splice(0).map(describeError)).toEqual([]);
			});
	};
}
