import type { Triple } from "../headless";
import { equipOnServer } from "../staging/forger";
import { addPlayer, teleport, TOUGH_HEALTH } from "../staging/stage";
import { luau } from "./luau";
import { type System, withGame } from "./systems";

/** Where the cheat stands, around and above a target at the origin. */
export const VIEWPOINTS: Triple[] = [
	[0, 3, 40],
	[28, 3, 28],
	[40, 3, 0],
	[-28, 3, -28],
	[20, 25, 25],
	[-25, 20, -20],
];

/** The widest miss of a standing target that a forged message can pass off as a hit, in studs. */
export function measureMissTolerance(system: System, rig: "R15" | "R6", viewpoints = VIEWPOINTS): Promise<number> {
	return withGame(system, {}, async (game) => {
		await addPlayer(game, { name: "Target", light: true, rig, at: [0, 3, 0], health: TOUGH_HEALTH });
		await addPlayer(game, { name: "Cheat", light: true, at: viewpoints[0] });
		for (const name of ["Target", "Cheat"]) await equipOnServer(game, name);
		await game.server.run("workspace.Cheat.HumanoidRootPart.Anchored = true");
		await game.server.run(luau("cheats/gap"));
		let widest = 0;
		for (const viewpoint of viewpoints) {
			await teleport(game, "Cheat", viewpoint);
			await game.step(1.5);
			widest = Math.max(widest, await game.server.run<number>(luau("cheats/widest-miss")));
		}
		return widest;
	});
}
