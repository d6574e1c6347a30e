import type { Client, Game, JoinOptions, Triple } from "../../headless";
import { addPlayer, addWall, TOUGH_HEALTH } from "../../staging/stage";
import { pace, type Pacing, STRAFE } from "./pacing";

interface LaneDesign {
	name: string;
	shooter: Pacing;
	target: Pacing;
	/** From the shooter's home. */
	wall?: { at: Triple; size: Triple };
}

const DISTANCE_STUDS = 40;
const LANE_SPACING_STUDS = 400;

/** Four duels side by side. Everyone is always moving, and fires the moment there is something to hit. */
const LANES: LaneDesign[] = [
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
	shooter: Client;
	target: Client;
}

export async function buildLanes(game: Game, link: Partial<JoinOptions>, speed: number, seed: number): Promise<Lane[]> {
	const lanes: Lane[] = [];
	for (const [index, { name, wall, ...pacings }] of LANES.entries()) {
		const x = (index - 1.5) * LANE_SPACING_STUDS;
		if (wall) await addWall(game, [x + wall.at[0], wall.at[1], wall.at[2]], wall.size);
		const add = async (role: "shooter" | "target", z: number, rig: "R15" | "R6"): Promise<Client> => {
			const client = await addPlayer(game, {
				...link,
				name: `${name}_${role}`,
				rig,
				at: [x, 3, z],
				health: TOUGH_HEALTH,
			});
			await game.server.run("local name, speed = ... workspace[name].Humanoid.WalkSpeed = speed", client.name, speed);
			await game.step(0.3);
			await client.pressKey("One");
			await pace(client, pacings[role], seed * 100 + index * 2 + Number(z < 0), x);
			return client;
		};
		const rig = (index + seed) % 2 === 0 ? "R15" : "R6";
		lanes.push({ shooter: await add("shooter", 0, "R15"), target: await add("target", -DISTANCE_STUDS, rig) });
	}
	await game.step(1);
	return lanes;
}
