import { call } from "../calls";
import { humanoidOf } from "../common/anatomy";
import { blaster, BLASTER_MODEL, STOCK_BLASTER } from "../common/blaster";
import { Finding, Report, runChecks, skip } from "../common/checks";
import { waitUntil } from "../common/waiting";
import { enter } from "../stage/placing";
import { GAME_VIEW } from "../stage/props";
import { buildCourse } from "./course";
import { followExercise } from "./exercise";
import { prompt } from "./prompts";
import { judgeShots, logShots } from "./shot-log";

const PLAY_SECONDS = 60;
/** Less than ten seconds of walking. */
const LEAST_STUDS = 150;
/** Out of the room, from anywhere in it. */
const LEAP = new Vector3(-150, 0, 0);
const LONGEST_CATCH_SECONDS = 4;

/** A minute of the person's own play, in the game's own view, with the movement guard on. */
export function checkPlay(player: Player, report: Report): void {
	const { Server } = blaster();
	const character = enter(player);
	buildCourse(player);
	BLASTER_MODEL.SetAttribute("View", GAME_VIEW);
	BLASTER_MODEL.SetAttribute("MovementGuard", true);
	humanoidOf(character).EquipTool(Server.giveBlaster(player, STOCK_BLASTER));

	const faults = new Array<string>();
	const startedAt = os.clock();
	const stopListening = Server.onMovementFault(({ player: culprit, kind, studs, position: { X, Y, Z } }) => {
		const fault = "%s by %.1f studs at %.1f s, at %.0f %.0f %.0f".format(kind, studs, os.clock() - startedAt, X, Y, Z);
		if (culprit === player) faults.push(fault);
	});
	const closeLog = logShots(player);
	prompt(player, "Play: run, jump, climb the ramp, drop off, use cover, fire", PLAY_SECONDS);
	const { studs, flights, highestFloor } = followExercise(player, PLAY_SECONDS);
	prompt(player, "Thank you. Hands off now");
	const shots = closeLog();
	const inPlay = [...faults];

	const judgeMovement = (): Finding => {
		if (!inPlay.isEmpty()) return [false, inPlay.join("; ")];
		return studs >= LEAST_STUDS || skip(`the player hardly moved: ${math.round(studs)} studs`);
	};
	// A guard that is asleep finds no fault either.
	const catchesLeap = (): Finding => {
		faults.clear();
		call(player, "leap", LEAP);
		return [waitUntil(() => faults[0], LONGEST_CATCH_SECONDS), faults[0] ?? "it was not caught"];
	};
	runChecks(
		[
			[
				`play: ${PLAY_SECONDS} s in the ${GAME_VIEW} view`,
				() =>
					"%.0f studs walked, %d jumps and drops, floors up to %.0f studs high".format(studs, flights, highestFloor),
			],
			["play: the movement guard finds no fault", judgeMovement],
			[
				"play: no shot is refused",
				() => (shots.accepted + shots.refusals.size() > 0 ? judgeShots(shots, 0) : skip("nobody fired")),
			],
			["play: the guard was awake, and catches a teleport by the client", catchesLeap],
		],
		report,
	);
	stopListening();
}
