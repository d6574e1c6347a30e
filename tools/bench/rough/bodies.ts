import type { Client, Peer } from "../../headless";
import { pace, type Pacing, STRAFE } from "../duel/pacing";
import { luau } from "../luau";
import { FRAME, type Duel, type Scenario } from "./duel";
import { holdFire } from "./held-fire";
import { trade } from "./trade";

const RUN: Pacing = { between: [-40, 40] };
const FALL_SPEED = 300;
const FALL_HEIGHT = 9000;

const blink = (peer: Peer, name: string, studs: number, period: number): Promise<unknown> =>
	peer.run(luau("rough/scenes/blink"), name, studs, period);
const crouch = ({ game }: Duel): Promise<unknown> => game.server.run(luau("rough/scenes/crouch"), "Target", 0.8);
export const strafeTarget = ({ target, seed }: Duel): Promise<void> => pace(target, STRAFE, seed);
const strafeBoth = (duel: Duel): Promise<void> =>
	strafeTarget(duel).then(() => pace(duel.shooter, STRAFE, duel.seed + 1));

async function dash(client: Client, seed: number): Promise<void> {
	await pace(client, { ...STRAFE, between: [-30, 30] }, seed);
	await client.run(luau("rough/scenes/dash"), 120, seed);
}

/** Scenarios on an empty floor, where it is the players or their connections that are awkward. */
export const BODY_SCENARIOS: Scenario[] = [
	{
		name: "blink",
		about: "The target strafes, and blinks 12 studs once a second; ping 250",
		shooter: { ping: 0.25 },
		start: (duel) => strafeTarget(duel).then(() => blink(duel.target, "Target", 12, 1)),
	},
	{
		name: "shortTeleport",
		about: "The server teleports the target 9 studs four times a second, which screens show as a glide",
		start: ({ game }) => blink(game.server, "Target", 9, 0.25),
	},
	{
		name: "targetStall",
		about: "The target's connection stalls for 1 s, every 2 to 3 s, while it runs",
		start: ({ target, seed }) => pace(target, RUN, seed),
		stalls: { who: "target", seconds: 1, every: [2, 3] },
	},
	{
		name: "hop",
		about: "A modified client hops 11 studs ten times a second",
		target: { rig: "R6" },
		start: ({ target }) => blink(target, "Target", 11, 0.1),
	},
	{
		name: "crouch",
		about: "Head shots at a target that crouches or stands every 0.8 s; ping 150",
		shooter: { ping: 0.15 },
		part: "Head",
		start: crouch,
	},
	{
		name: "crouchRun",
		about: "The same at an R6 target that also strafes",
		shooter: { ping: 0.15 },
		target: { rig: "R6" },
		part: "Head",
		start: (duel) => strafeTarget(duel).then(() => crouch(duel)),
	},
	{
		name: "dive",
		about: "Head shots at a strafing target that dives and rises, by an animation that each machine plays for itself",
		part: "Head",
		start: async (duel) => {
			await strafeTarget(duel);
			for (const peer of [duel.game.server, duel.shooter, duel.target])
				await peer.run(luau("rough/scenes/dive"), "Target");
		},
	},
	{
		name: "flail",
		about: "Shots at a part that swings on a 7 stud arm, on a strafing target; ping 150",
		shooter: { ping: 0.15 },
		part: "Flail",
		start: (duel) => strafeTarget(duel).then(() => duel.game.server.run(luau("rough/scenes/flail"), "Target")),
	},
	{
		name: "dash",
		about: "Both strafe, and dash at 120 studs a second",
		start: ({ shooter, target, seed }) => dash(shooter, seed).then(() => dash(target, seed + 1)),
	},
	{
		name: "fall",
		about: `Both fall at ${FALL_SPEED} studs a second`,
		shooter: { at: [0, FALL_HEIGHT, 0] },
		target: { at: [0, FALL_HEIGHT, -40] },
		build: (game) => game.server.run("workspace.Gravity = 0"),
		start: async ({ shooter, target }) => {
			for (const client of [shooter, target]) {
				await client.run(
					"game.Players.LocalPlayer.Character.PrimaryPart.AssemblyLinearVelocity = Vector3.yAxis * -...",
					FALL_SPEED,
				);
			}
		},
	},
	{
		name: "teleported",
		about: "The server teleports the shooter 30 studs every 0.7 s; ping 200",
		shooter: { ping: 0.2 },
		start: (duel) => strafeTarget(duel).then(() => blink(duel.game.server, "Shooter", 30, 0.7)),
	},
	{
		name: "carried",
		about: "The server carries the shooter at 60 studs a second; ping 200",
		shooter: { ping: 0.2 },
		// Something would hold the shooter up.
		build: (game) => game.server.run("workspace.Gravity = 0"),
		start: (duel) => strafeTarget(duel).then(() => duel.game.server.run(luau("rough/scenes/carry"), "Shooter", 60)),
	},
	{
		name: "trade",
		about: "Ping 200 fires a lethal shot 67 ms before ping 20 does",
		shooter: { ping: 0.2 },
		target: { ping: 0.02 },
		returnsFire: true,
		play: (duel, hits) => trade(duel, hits, 4 * FRAME, false),
	},
	{
		name: "tradeJumping",
		about: "At equal pings, one fires a lethal shot in a jump, 33 ms before the other does",
		returnsFire: true,
		play: (duel, hits) => trade(duel, hits, 2 * FRAME, true),
	},
	{
		name: "shooterStall",
		about: "The shooter's connection stalls for 0.3 s, every 1 to 3 s; both strafe",
		start: strafeBoth,
		stalls: { who: "shooter", seconds: 0.3, every: [1, 3] },
	},
	{
		name: "shooterStallNear",
		about: "The same every 1 to 1.5 s, at a ping of 20 and the stock cooldown",
		shooter: { ping: 0.02, jitter: 0 },
		cooldown: 0.3,
		start: strafeBoth,
		stalls: { who: "shooter", seconds: 0.3, every: [1, 1.5] },
	},
	{
		name: "slowFrames",
		about: "Held fire with a cooldown of 0.05 s at 12 frames a second, against the shots that the cooldown allows",
		shooter: { frameRate: 12 },
		cooldown: 0.05,
		start: strafeTarget,
		play: holdFire,
	},
];
