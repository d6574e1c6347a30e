import { addPlayer } from "../../staging/stage";
import { luau } from "../luau";
import { type System, withGame } from "../systems";
import { type Gains, search, TARGET_AT } from "./gang";
import { NO_TRICK, type Trick, TRICKS } from "./tricks";

const PING_SECONDS = 0.05;
const VIEW_DELAY_SECONDS = 0.1;
const RUN_SPEED = 16;
const RUN_SECONDS = 1.5;
const WIDEST_STUDS = 16;
/** Where the cheats' screens show the target when they fire, were the view delay steady. */
const SHOWN_X = TARGET_AT[0] - RUN_SPEED * (RUN_SECONDS - PING_SECONDS - 2 * VIEW_DELAY_SECONDS);

const DIRECTIONS = { behind: [1, 0], above: [0, 1], ahead: [-1, 0] };
const PLAIN: Trick[] = [NO_TRICK, { ...NO_TRICK, wide: "above" }, { ...NO_TRICK, wide: "ahead" }];
export const MISSING_TRICKS: Trick[] = [
	...PLAIN,
	...TRICKS.filter((trick) => trick !== NO_TRICK && !trick.hold),
	...[2, 2.5, 3, 3.5].flatMap((raised): Trick[] => [
		{ leadUp: "steady", backdate: 0.25, raised },
		{ leadUp: "stall", backdate: 0.3, raised },
		{ leadUp: "steady", backdate: -0.08, wide: "ahead", raised },
	]),
	{ leadUp: "steady", backdate: -0.08, wide: "ahead" },
	{ ...NO_TRICK, hold: "lateOrigin", late: 0.2, wide: "ahead" },
	{ ...NO_TRICK, hold: "lateEquip", late: 0.4, wide: "ahead" },
	{ ...NO_TRICK, hold: "queued", wide: "ahead" },
];

const NOTE_GAPS = luau("cheats/note-gaps");

/**
 * The widest miss of a running target that a cheat can pass off as a hit. A full client with the cheats' ping stands in
 * for their screens: the miss is measured there, at the moment that the shot is sent.
 */
export function measureMovingMiss(
	system: System,
	seed: number,
	maxRewind?: number,
	tricks = MISSING_TRICKS,
): Promise<Gains> {
	return withGame(system, { seed, viewDelay: VIEW_DELAY_SECONDS }, async (game) => {
		if (maxRewind !== undefined) {
			await game.server.run(`game.ReplicatedStorage.LaserBlaster:SetAttribute("MaxRewind", ...)`, maxRewind);
		}
		const witness = await addPlayer(game, { name: "Witness", ping: PING_SECONDS, at: [50, 3, 50] });
		await witness.run(luau("duel/stop-scripts"));
		await witness.run(luau("cheats/gap"));
		return search(game, system, {
			tricks: system.richMessages ? tricks : PLAIN,
			ping: PING_SECONDS,
			most: WIDEST_STUDS,
			plan: ({ wide = "behind", raised = 0 }, studs, runAt) => {
				const [x, y] = DIRECTIONS[wide];
				return {
					sendAt: runAt + RUN_SECONDS,
					aim: [SHOWN_X + x * studs, TARGET_AT[1] + raised + y * studs, TARGET_AT[2]],
				};
			},
			prepare: (attempts) => witness.run(NOTE_GAPS, attempts),
			score: (_, index) => witness.run("return _G.gaps[...]", index + 1),
		});
	});
}
