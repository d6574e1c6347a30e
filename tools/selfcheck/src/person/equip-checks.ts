import { call } from "../calls";
import { gripOf } from "../common/anatomy";
import { blaster, STOCK_BLASTER, WIDEST_BEAM_DEGREES } from "../common/blaster";
import { Finding, milliseconds, Report, runChecks, skip } from "../common/checks";
import { world } from "../common/services";
import { TOLERANCES } from "../common/tolerances";
import { begin, waitUntil } from "../common/waiting";
import { measureLink } from "../lag/link";
import { addBot, BOT_AT, enter } from "../stage/placing";
import { prompt } from "./prompts";
import { judgeShots, logShots } from "./shot-log";

/** It is the first step, so the person has longer. */
const EQUIP_SECONDS = 30;
const { LONGEST_WAIT_SECONDS } = TOLERANCES;

/** The person takes the real blaster from Roblox's hotbar, and shoots the match's bot with it. */
export function checkEquip(player: Player, report: Report): void {
	const character = enter(player);
	const bot = addBot(BOT_AT, player);
	const link = measureLink(player);
	const closeLog = logShots(player);
	const practising = begin(() => call(player, "practiseOn", bot, EQUIP_SECONDS));
	const tool = blaster().Server.giveBlaster(player, STOCK_BLASTER);
	prompt(player, "Take the blaster from the hotbar, and shoot the robot", EQUIP_SECONDS);

	const timeOf = (condition: () => unknown): (() => number | undefined) =>
		begin(() => (waitUntil(condition, EQUIP_SECONDS + 2) ? world.GetServerTimeNow() : undefined));
	const arrivals = { equip: timeOf(() => tool.Parent === character), grip: timeOf(() => gripOf(character)) };
	const { equippedAt, tried, angles } = practising();
	prompt(player, "One moment");
	const shots = closeLog();

	const comesInTime = (what: keyof typeof arrivals): Finding => {
		if (equippedAt === undefined) skip("nobody took the blaster");
		const arrivedAt = arrivals[what]();
		if (arrivedAt === undefined) return [false, "it never came"];
		const late = arrivedAt - (equippedAt - link.clockError) - link.roundTrip / 2;
		return [late <= LONGEST_WAIT_SECONDS, `${milliseconds(late)} later than a remote`];
	};
	const isAlongBeam = (what: "barrel" | "facing"): Finding => {
		const degrees = (angles ?? skip("no shot met the robot"))[what];
		return [degrees < WIDEST_BEAM_DEGREES, `${math.round(degrees)} degrees off`];
	};
	runChecks(
		[
			["equip: the server has an equip from the hotbar within LONGEST_WAIT_SECONDS", () => comesInTime("equip")],
			["equip: the server has the grip within LONGEST_WAIT_SECONDS", () => comesInTime("grip")],
			["equip: the shot that follows counts", () => (tried ? judgeShots(shots, 1) : skip("nobody fired"))],
			["equip: the body turns to the shot", () => isAlongBeam("facing")],
			["equip: the beam leaves along the barrel", () => isAlongBeam("barrel")],
		],
		report,
	);
}
