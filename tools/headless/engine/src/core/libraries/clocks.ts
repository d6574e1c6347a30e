import type { Peer } from "../model";

const HOUR = 3600;

/** Every clock follows the game's virtual time. Those that Roblox does not synchronise differ between peers. */
export function createClockGlobals({ world, random, isServer }: Peer): object {
	const { startTime } = world.options;
	const uptimeAtStart = random.NextNumber(100, 10_000);
	const uptime = (): number => uptimeAtStart + world.time;
	const unixTime = (): number => math.floor(startTime + world.time);
	// tick() follows the machine's time zone, and may be off by a second.
	const tickError = (uptimeAtStart % 1) + (isServer ? 0 : ((math.floor(uptimeAtStart) % 24) - 11) * HOUR);
	return {
		time: () => world.time,
		tick: () => startTime + world.time + tickError,
		elapsedTime: uptime,
		os: table.freeze({
			...os,
			clock: uptime,
			time: (date?: DateTable) => (date !== undefined ? os.time(date) : unixTime()),
			date: (format = "%c", at?: number) => os.date(format, at ?? unixTime()),
		}),
	};
}
