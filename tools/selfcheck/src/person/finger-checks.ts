import { call } from "../calls";
import { humanoidOf } from "../common/anatomy";
import { blaster, STOCK_BLASTER } from "../common/blaster";
import { Report, runChecks, skip } from "../common/checks";
import { begin } from "../common/waiting";
import { addBot, enter, PLAYER_AT } from "../stage/placing";
import type { Slide } from "./finger-slide";
import { prompt, STEP_SECONDS } from "./prompts";

/** Near, so that it is large enough for a finger in a small window. */
const TARGET_AT = PLAYER_AT.add(new Vector3(8, 0, 0));
const STILL_DEGREES = 2;

/** The same slide three times: left to Roblox, sunk by an action, and with the blaster in hand. */
export function checkFinger(player: Player, report: Report): void {
	const target = begin(() => {
		if (!call(player, "hasDevice", "Touch")) skip("there is no touch screen; turn on the Device Emulator");
		enter(player);
		return addBot(TARGET_AT, player);
	});
	const slide = (count: number, sinks: boolean): Slide => {
		const bot = target();
		prompt(player, `Touch the robot, slide sideways and let go: ${count} of 3`, STEP_SECONDS);
		return call(player, "watchSlide", bot, sinks, STEP_SECONDS) ?? skip("no finger slid from the robot");
	};
	// Each waits for the one before, and is skipped with it, so a touch screen that nobody uses costs one wait.
	const plain = begin(() => slide(1, false));
	const sunk = begin(() => plain() && slide(2, true));
	const armed = begin(() => {
		sunk();
		humanoidOf(player.Character).EquipTool(blaster().Server.giveBlaster(player, STOCK_BLASTER));
		task.wait(0.5);
		return slide(3, false);
	});

	runChecks(
		[
			["finger: with empty hands, it turns the view", () => [plain().degrees > STILL_DEGREES, describe(plain())]],
			[
				"finger: the stock thumbstick's frame is in PlayerGui.TouchGui",
				() => plain() && call(player, "hasThumbstickFrame"),
			],
			[
				"finger: a ContextActionService sink hides it from the stock camera",
				() => `${sunk().degrees <= STILL_DEGREES ? "yes" : "no"} (${describe(sunk())})`,
			],
			["finger: one that lands on an enemy fires", () => armed().fired],
			[
				"finger: it then slides, and leaves the view alone",
				() => [armed().degrees <= STILL_DEGREES, describe(armed())],
			],
		],
		report,
	);
}

function describe({ degrees, pixels }: Slide): string {
	return `${math.round(degrees)} degrees for ${math.round(pixels)} pixels`;
}
