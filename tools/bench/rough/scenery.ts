import type { Client } from "../../headless";
import { pace, STRAFE } from "../duel/pacing";
import { strafeTarget } from "./bodies";
import type { Duel, Scenario } from "./duel";
import { build, cabin, type Route, type Structure, travel } from "./structures";

const LIFT: Route = { velocity: [0, 20, 0], shuttle: [1.5, 0.5] };
const DOOR: Structure = { name: "Door", boxes: [{ at: [0, 6, -20], size: [14, 12, 1] }] };
const CAR_SPEED = 80;

const shuffleTarget = ({ target, seed }: Duel): Promise<void> => pace(target, { ...STRAFE, between: [-2, 2] }, seed);
const slideDoor = (duel: Duel): Promise<void> =>
	shuffleTarget(duel).then(() => travel(duel.game, "Door", { velocity: [40, 0, 0], shuttle: [0.3, 0.5] }));

/** An open car with a wall at its front and its back, welded round a player who stands at that Z. */
function car(rider: string, z: number, thickness: number): Structure {
	return {
		name: `${rider}Car`,
		rider,
		boxes: [
			{ at: [0, 1, z], size: [12, thickness, 6] },
			{ at: [-3.5, 4, z], size: [thickness, 6, 6] },
			{ at: [3.5, 4, z], size: [thickness, 6, 6] },
		],
	};
}

/** A car this light goes where its rider walks, so that it is their client that moves it, as a driver's does. */
async function drive({ game, seed }: Duel, client: Client, z: number): Promise<void> {
	await build(game, car(client.name, z, 0.2));
	await client.run(
		"local humanoid = game.Players.LocalPlayer.Character.Humanoid humanoid.AutoRotate, humanoid.WalkSpeed = false, ...",
		CAR_SPEED,
	);
	await pace(client, { between: [-100, 100] }, seed);
}

async function chauffeur({ game }: Duel, { name }: Client, z: number, speed: number): Promise<void> {
	await build(game, car(name, z, 1));
	await travel(game, `${name}Car`, { velocity: [speed, 0, 0], shuttle: [1.2, 0.3] });
}

/** Scenarios in which solid scenery moves, and so is in different places on the server and on the shooter's screen. */
export const SCENERY_SCENARIOS: Scenario[] = [
	{
		name: "deck",
		about: "Both ride an anchored deck that a script moves at 60 studs a second, with a wall behind the shooter",
		shooter: { at: [0, 23, 0] },
		target: { at: [0, 23, -70] },
		build: (game) =>
			build(game, {
				name: "Deck",
				boxes: [
					{ at: [0, 19.5, -40], size: [40, 1, 90] },
					{ at: [0, 26, 3], size: [40, 12, 1] },
				],
			}),
		start: (duel) => strafeTarget(duel).then(() => travel(duel.game, "Deck", { velocity: [0, 0, -60] })),
	},
	{
		name: "roundabout",
		about: "Both ride an anchored floor that turns 90° a second, with a wall beside each",
		shooter: { at: [0, 5, 0] },
		target: { at: [0, 5, -40] },
		build: (game) =>
			build(game, {
				name: "Roundabout",
				boxes: [
					{ at: [0, 1.5, -20], size: [60, 1, 60] },
					{ at: [-3, 7, -2], size: [1, 10, 10] },
					{ at: [-4, 7, -38], size: [1, 10, 10] },
				],
			}),
		start: ({ game }) => travel(game, "Roundabout", { spin: 90 }),
	},
	{
		name: "lift",
		about: "The shooter rides a roofed lift up and down at 20 studs a second; ping 200",
		shooter: { ping: 0.2, at: [0, 4, 0] },
		build: (game) => build(game, { name: "Lift", boxes: cabin([0, 1, 0], -1) }),
		start: (duel) => strafeTarget(duel).then(() => travel(duel.game, "Lift", LIFT)),
	},
	{
		name: "liftTarget",
		about: "The target rides that lift; ping 200",
		shooter: { ping: 0.2 },
		target: { at: [0, 4, -40] },
		build: (game) => build(game, { name: "Lift", boxes: cabin([0, 1, -40], 1) }),
		start: (duel) => shuffleTarget(duel).then(() => travel(duel.game, "Lift", LIFT)),
	},
	{
		name: "truck",
		about: "The shooter stands in a loose truck that the server drives to and fro at 50 studs a second",
		shooter: { at: [0, 4, 0] },
		target: { at: [0, 3, -100] },
		build: (game) => build(game, { name: "Truck", loose: true, boxes: cabin([0, 1, 0], -1) }),
		start: (duel) =>
			strafeTarget(duel).then(() => travel(duel.game, "Truck", { velocity: [0, 0, -50], shuttle: [1.4, 0.4] })),
	},
	{
		name: "cars",
		about: `Each drives a car of their own, side by side at ${CAR_SPEED} studs a second`,
		start: (duel) => drive(duel, duel.shooter, 0).then(() => drive(duel, duel.target, -40)),
	},
	{
		name: "passengers",
		about: `Each sits in a car that the server drives to and fro, at 60 and ${CAR_SPEED} studs a second`,
		start: (duel) => chauffeur(duel, duel.shooter, 0, 60).then(() => chauffeur(duel, duel.target, -40, CAR_SPEED)),
	},
	{
		name: "slidingDoor",
		about: "An anchored door between them slides open in 0.3 s, rests, slides shut and rests; ping 200",
		shooter: { ping: 0.2 },
		build: (game) => build(game, DOOR),
		start: slideDoor,
	},
	{
		name: "looseDoor",
		about: "The same door is loose, and moved by physics; ping 200",
		shooter: { ping: 0.2 },
		build: (game) => build(game, { ...DOOR, loose: true }),
		start: slideDoor,
	},
	{
		name: "swingingDoor",
		about: "The anchored door swings on a hinge; ping 200",
		shooter: { ping: 0.2 },
		build: (game) => build(game, DOOR),
		start: (duel) =>
			shuffleTarget(duel).then(() => travel(duel.game, "Door", { spin: 300, hinge: [7, 6, -20], shuttle: [0.3, 0.5] })),
	},
];
