import type { Client, Game, JoinOptions, Triple } from "../../headless";
import { addPlayer, addWall, TOUGH_HEALTH } from "../../staging/stage";
import { luau } from "../luau";
import { pace, type Pacing, STRAFE } from "./pacing";

interface LaneDesign {
	name: string;
	shooter: Pacing;
	target: Pacing;
	wall?: { at: Triple; size: Triple };
}

const DISTANCE_STUDS = 40;

/** Four duels. Everyone is always moving, and fires the moment there is something to hit. */
export const LANES: LaneDesign[] = [
	{ name: "Strafe", shooter: STRAFE, target: STRAFE },
	{ name: "Jump", shooter: { ...STRAFE, jumps: true }, target: { ...STRAFE, jumps: true } },
	{
		name: "Peek",
		shooter: { between: [-8, 3.5], bendsAt: 1.5 },
		target: { ...STRAFE, between: [-3, 6] },
		wall: { at: [-15, 10, -2], size: [30, 20, 1] },
	},
	{
		name: "Duck",
		shooter: { ...STRAFE, between: [-3, 3] },
		target: { between: [-8, 3] },
		wall: { at: [-15, 10, -36], size: [30, 20, 2] },
	},
];

export interface Lane {
	game: Game;
	shooter: Client;
	target: Client;
}

/** Stages one of the duels in an empty game. */
export async function buildLane(
	game: Game,
	index: number,
	{ link, speed, seed }: { link: Partial<JoinOptions>; speed: number; seed: number },
): Promise<Lane> {
	const { wall, ...pacings } = LANES[index];
	if (wall) await addWall(game, wall.at, wall.size);
	const add = (name: string, z: number, rig: "R15" | "R6"): Promise<Client> =>
		addPlayer(game, { ...link, name, rig, at: [0, 3, z], health: TOUGH_HEALTH });
	const clients = {
		shooter: await add("Shooter", 0, "R15"),
		target: await add("Target", -DISTANCE_STUDS, (index + seed) % 2 === 0 ? "R15" : "R6"),
	};
	await game.server.run(
		"for _, name in { 'Shooter', 'Target' } do workspace[name].Humanoid.WalkSpeed = ... end",
		speed,
	);
	await game.step(0.3);
	await clients.target.run(luau("duel/stop-scripts"));
	for (const role of ["shooter", "target"] as const) {
		await clients[role].pressKey("One");
		await pace(clients[role], pacings[role], seed * 100 + index * 2 + Number(role === "target"));
	}
	await game.step(1);
	return { game, ...clients };
}
