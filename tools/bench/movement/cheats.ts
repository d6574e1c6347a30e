import type { Client, Triple } from "../../headless";
import { equipOnServer } from "../../staging/forger";
import { type Fault, startGuard, takeFaults } from "../../staging/guard";
import { addPlayer, addWall, healthOf, TOUGH_HEALTH } from "../../staging/stage";
import { luau } from "../luau";
import { OURS, withGame } from "../systems";
import { addMover } from "./mover";

const START: Triple = [0, 3, 0];

/** A modified client goes in a straight line and holds its place there, whatever the server says. */
export interface Route {
	to: Triple;
	/** In studs a second. Without one, it teleports. */
	speed?: number;
	/** It holds its fire until it is somewhere that it could not be. */
	fireAfter: number;
	returnAfter?: number;
	/** It comes back to its start this often, fires once, and leaves again. */
	visitEvery?: number;
}

export interface Cheat extends Route {
	name: string;
	/** The fault that it earns, if it stays long enough to earn one. */
	kind?: string;
	target: Triple;
	from?: Triple;
	solid?: [at: Triple, size: Triple];
	/** It begins this long after the player spawns. Default 1.5. */
	startAfter?: number;
	/** Default 5. */
	seconds?: number;
	/** It sends no pulses. */
	silent?: boolean;
	/** Other modified clients go the same way, at these offsets from it, and hold their fire. */
	partners?: Triple[];
}

const THIN_WALL: Cheat["solid"] = [
	[0, 10, -3],
	[40, 20, 0.5],
];

const OFF_A_TOWER: Omit<Cheat, "name"> = {
	kind: "Flight",
	from: [0, 43, 0],
	solid: [
		[0, 20, 0],
		[8, 40, 4],
	],
	to: [0, 43, -80],
	speed: 16,
	fireAfter: 2.5,
	target: [-30, 3, -80],
};

export const CHEATS: Cheat[] = [
	{ name: "teleport 200 studs", kind: "Teleport", to: [0, 3, -200], fireAfter: 0, target: [5, 3, -210] },
	{ name: "teleport 25 studs", kind: "Teleport", to: [0, 3, -25], fireAfter: 0, target: [5, 3, -40] },
	{
		name: "teleport 0.4 s after spawning",
		kind: "Teleport",
		to: [0, 3, -100],
		fireAfter: 0,
		target: [5, 3, -110],
		startAfter: 0.4,
	},
	{
		name: "teleport and back",
		kind: "Teleport",
		to: [0, 3, -80],
		fireAfter: 0,
		returnAfter: 0.15,
		target: [5, 3, -90],
	},
	{ name: "3 times the speed", kind: "Speed", to: [0, 3, -240], speed: 48, fireAfter: 0.8, target: [30, 3, -120] },
	{ name: "150 studs a second", kind: "Speed", to: [0, 3, -200], speed: 150, fireAfter: 0.2, target: [30, 3, -120] },
	{ name: "rise and hover", kind: "Flight", to: [0, 30, 0], speed: 16, fireAfter: 0.9, target: [5, 3, -40] },
	{ name: "hover within a jump's height", kind: "Flight", to: [0, 9, 0], fireAfter: 0.8, target: [5, 3, -40] },
	{ name: "fly off a tower", ...OFF_A_TOWER },
	{ name: "fly off a tower beside another", ...OFF_A_TOWER, partners: [[2.5, 0, 0]] },
	{
		name: "send no pulses, hide under the floor, and come up every 3 s",
		kind: "Wall",
		silent: true,
		to: [0, -20, 0],
		visitEvery: 3,
		fireAfter: 0,
		// By then its silence has used up its budget. Until then, one visit would count.
		startAfter: 5,
		seconds: 25,
		target: [5, 3, -40],
	},
	{
		name: "walk through a wall",
		kind: "Wall",
		solid: THIN_WALL,
		to: [0, 3, -12],
		speed: 16,
		fireAfter: 0.22,
		target: [5, 3, -40],
	},
	{
		name: "step through a wall and back",
		solid: THIN_WALL,
		to: [0, 3, -5],
		fireAfter: 0,
		returnAfter: 0.15,
		target: [5, 3, -40],
	},
	{
		name: "stand in a wall",
		kind: "Wall",
		solid: [
			[0, 10, -6],
			[40, 20, 8],
		],
		to: [0, 3, -9],
		speed: 16,
		fireAfter: 0.2,
		target: [5, 3, -40],
	},
];

export interface CheatResult {
	name: string;
	ping: number;
	shots: number;
	damage: number;
	faults: Fault[];
}

export function tryCheat(cheat: Cheat, ping: number, guarded: boolean): Promise<CheatResult> {
	return withGame(OURS, {}, async (game) => {
		await startGuard(game, guarded);
		if (cheat.solid) await addWall(game, ...cheat.solid);
		await addPlayer(game, { name: "Target", light: true, at: cheat.target, health: TOUGH_HEALTH });
		await game.step(2);
		const { from = START, to, seconds = 5 } = cheat;
		const client = await addMover(game, { name: "Cheat", ping, at: from }, !cheat.silent);
		const routes = new Map<Client, Route>([[client, cheat]]);
		for (const offset of cheat.partners ?? []) {
			const partner = await addMover(game, { name: `Partner${routes.size}`, ping, at: plus(from, offset) });
			routes.set(partner, { ...cheat, to: plus(to, offset), fireAfter: seconds });
		}
		await equipOnServer(game, client.name);
		await game.step(cheat.startAfter ?? 1.5 + 2 * ping);
		for (const [each, route] of routes) await each.run(luau("movement/cheat"), route, seconds);
		await game.step(seconds);
		const damage = TOUGH_HEALTH - (await healthOf(game, "Target"));
		return {
			name: cheat.name,
			ping,
			shots: await client.run("return _G.shots"),
			damage,
			faults: await takeFaults(game),
		};
	});
}

function plus([x, y, z]: Triple, by: Triple): Triple {
	return [x + by[0], y + by[1], z + by[2]];
}
