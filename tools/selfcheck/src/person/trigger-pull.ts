import { blaster } from "../common/blaster";
import { input } from "../common/services";
import { waitUntil } from "../common/waiting";

export interface Pull {
	/** Each travel that was reported before the full pull, from 0 to 1. */
	readonly travels: number[];
	full: boolean;
	/** The travel at the first shot. */
	firedAt?: number;
}

/** On a client: follows the right trigger until it is pulled all the way. */
export function watchTrigger(seconds: number): Pull {
	const pull: Pull = { travels: [], full: false };
	let travel = 0;
	const follow = (now: number): void => {
		travel = now;
		pull.full ||= now >= 1;
		if (now > 0 && !pull.full) pull.travels.push(now);
	};
	const connections = [
		input.InputChanged.Connect(({ KeyCode, Position }) => KeyCode === Enum.KeyCode.ButtonR2 && follow(Position.Z)),
		input.InputBegan.Connect(({ KeyCode }) => KeyCode === Enum.KeyCode.ButtonR2 && follow(1)),
	];
	const stopListening = blaster().Client.onShot(() =>
		// Deferred, so that it does not matter whether the blaster hears of the trigger before this file does.
		task.defer(() => {
			if (travel > 0) pull.firedAt ??= travel;
		}),
	);
	waitUntil(() => pull.full, seconds);
	task.wait(0.1);
	for (const connection of connections) connection.Disconnect();
	stopListening();
	return pull;
}
