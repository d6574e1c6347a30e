import { readFileSync } from "node:fs";
import type { Client } from "../../tools/headless";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

export const STAND_INS = `local fresh, vide, source, log, gives, noted, signal, with = (function()
	${readFileSync(new URL("stand-ins.luau", import.meta.url), "utf8")}
end)()`;
const WORDS = `
	local camera, player, v2 = workspace.CurrentCamera, game.Players.LocalPlayer, Vector2.new
	local function blasterWith(stats)
		local tool = new("Tool")
		return { character = player.Character, tool = tool, stats = with(import("shared/blasters").readStats(tool), stats) }
	end
	local function scoped(use)
		local result
		local unmount = vide.mount(function() result = use() end)
		local function close() if unmount then unmount() end unmount = nil end
		afterwards(close)
		return result, close
	end`;

/** As `sharedGame`, on the client of an unarmed player at the origin, with the words of stand-ins.luau. */
export function sharedClient() {
	let client: Client;
	const given = sharedGame(async (game) => {
		client = await addPlayer(game, { name: "A", at: [0, 3, 0] });
		await game.step(0.3);
	});
	return (setUp: string) => given(`${STAND_INS} ${WORDS} ${setUp}`, () => client);
}
