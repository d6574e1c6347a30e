import { call } from "../calls";
import { humanoidOf } from "../common/anatomy";
import { blaster, STOCK_BLASTER } from "../common/blaster";
import { Report, runChecks, skip } from "../common/checks";
import { begin } from "../common/waiting";
import { enter } from "../stage/placing";
import { prompt, STEP_SECONDS } from "./prompts";

const HALF_PULL = new NumberRange(0.4, 0.9);

export function checkTrigger(player: Player, report: Report): void {
	const pull = begin(() => {
		if (!call(player, "hasDevice", "Gamepad")) skip("no gamepad is connected");
		humanoidOf(enter(player)).EquipTool(blaster().Server.giveBlaster(player, STOCK_BLASTER));
		prompt(player, "Pull the gamepad's right trigger slowly, all the way", STEP_SECONDS);
		const seen = call(player, "watchTrigger", STEP_SECONDS);
		return seen.full || !seen.travels.isEmpty() ? seen : skip("nobody pulled the trigger");
	});
	runChecks(
		[
			[
				"trigger: its travel is reported before a full pull",
				() => {
					const count = pull().travels.size();
					return [count > 0, count > 0 ? `${count} times` : "never, as with a trigger that is only a switch"];
				},
			],
			[
				"trigger: the blaster fires by half a pull",
				() => {
					const { travels, firedAt, full } = pull();
					if (firedAt === undefined && full) return [false, "even a full pull did not fire"];
					if (!travels.some((travel) => travel >= HALF_PULL.Min && travel <= HALF_PULL.Max))
						skip("no half pull was reported");
					if (firedAt === undefined) return [false, "it did not fire"];
					return [firedAt <= HALF_PULL.Max, "at a travel of %.2f".format(firedAt)];
				},
			],
		],
		report,
	);
}
