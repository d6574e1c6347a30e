import { startClosing } from "./cloud/closing";
import { stopServer } from "./cloud/experience";
import type { World } from "./core/model";
import { stepFrame } from "./game";
import { leave } from "./joining";
import { sessionsOf } from "./network/session";
import type { ShutdownOptions } from "./protocol";

const LONGEST_CLOSE_SECONDS = 30;

/** Closes a server as Roblox does, and gives the seconds for which its bound functions held it open. */
export function shutDown(world: World, { playersLeave = "Before" }: ShutdownOptions): number {
	if (playersLeave === "Before") for (const session of [...sessionsOf(world)]) leave(world, session);
	const since = world.time;
	const isDone = startClosing(world);
	while (!isDone() && world.time - since < LONGEST_CLOSE_SECONDS - 1e-6) stepFrame(world);
	stopServer(world);
	return world.time - since;
}
