import { checkBots } from "./bodies/bot-checks";
import { checkGuard } from "./bodies/guard-checks";
import { call } from "./calls";
import { gripOf } from "./common/anatomy";
import { plainTool } from "./common/blaster";
import { Report, runChecks } from "./common/checks";
import { waitUntil } from "./common/waiting";
import { MOTION_CHECKS } from "./facts/motion-checks";
import { checkPlayer } from "./facts/player-checks";
import { WORLD_CHECKS } from "./facts/world-checks";
import { prepareLabels } from "./labels/game-data";
import { checkLag } from "./lag/lag-checks";
import { checkEquip } from "./person/equip-checks";
import { checkFinger } from "./person/finger-checks";
import { checkPlay } from "./person/play-checks";
import { checkTrigger } from "./person/trigger-checks";
import { enter } from "./stage/placing";
import { checkStores } from "./stores/store-checks";

type Part<Run> = readonly [name: string, run: Run];
export type PlayerPart = Part<(player: Player, report: Report) => void>;

function checkScreen(player: Player, report: Report): void {
	enter(player);
	call(player, "checkScreen").forEach(report);
}

function checkJoints(player: Player, report: Report): void {
	const character = enter(player);
	plainTool().Parent = character;
	// The player's own client makes the grip, and then raises the arm.
	waitUntil(() => gripOf(character), 3);
	task.wait(0.5);
	call(player, "checkJoints").forEach(report);
}

/** These need no player, and run beside the others. */
export const SERVER_PARTS: readonly Part<(report: Report) => void>[] = [
	["world", (report) => runChecks([...WORLD_CHECKS, ...MOTION_CHECKS], report)],
	["stores", checkStores],
];

/** These come first and together, so that the person is then free. */
export const PROMPTED_PARTS: readonly PlayerPart[] = [
	["equip", checkEquip],
	["trigger", checkTrigger],
	["finger", checkFinger],
	["play", checkPlay],
];

export const HANDS_OFF_PARTS: readonly PlayerPart[] = [
	["screen", checkScreen],
	["sounds", (player, report) => call(player, "checkSounds").forEach(report)],
	["labels", (player, report) => call(player, "checkLabels", prepareLabels()).forEach(report)],
	["joints", checkJoints],
	["bots", checkBots],
	["player", checkPlayer],
	["guard", checkGuard],
	["lag", checkLag],
];
