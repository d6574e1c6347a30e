import { isGuardOn, PULSE_INTERVAL_SECONDS } from "../../shared/movement";
import type { Remotes } from "../../shared/wire/remotes";
import { encodeGreeting } from "../../shared/wire/shot-message";

/** Tells the server that the connection is alive, whenever its movement guard is on. Never returns. */
export function sendPulses(remotes: Remotes): void {
	const pulse = encodeGreeting();
	for (;;) {
		task.wait(PULSE_INTERVAL_SECONDS);
		if (isGuardOn()) remotes.Shot.FireServer(pulse);
	}
}
