import { expect } from "vitest";
import type { Client, Game } from "../../tools/headless";

type Peer = Game["server"] | Client;

/** Runs each piece of Luau, which is an expression unless it has a `return`, and compares what its results print as. */
export async function expectPrinted(peer: Peer, cases: Record<string, string>) {
	const printed: Record<string, string> = {};
	for (const code of Object.keys(cases)) {
		printed[code] = await peer.run<string>(
			`local results = table.pack((function() ${/\breturn\b/.test(code) ? "" : "return"} ${code} end)())
			for index = 1, results.n do results[index] = tostring(results[index]) end
			return table.concat(results, " | ")`,
		);
	}
	expect(printed).toEqual(cases);
}

/** Runs each piece of Luau, and expects an error that holds the given words. */
export async function expectRefused(peer: Peer, cases: Record<string, string>) {
	for (const [code, words] of Object.entries(cases)) await expect.soft(peer.run(code), code).rejects.toThrow(words);
}
