import type { Body } from "../history/body";
import type { Track } from "../history/track";
import type { Latency } from "../latency/latency";

/** What the guard needs from the rest of the server. */
export interface World {
	readonly bodies: () => ReadonlyMap<number, Body>;
	readonly onBodyAdded: (listener: (body: Body) => void) => unknown;
	/** Gives nothing for a player who has left. */
	readonly latencyOf: (player: Player) => Latency | undefined;
	/** What a solid part has done since a time. */
	readonly motionOf: (part: BasePart, from: number) => "Still" | Track | "Unknown";
	/** Visits every part that has lately moved, with the speed of its fastest point and the line that it moves along. */
	readonly visitMovingScenery: (visit: (part: BasePart, speed: number, heading: Vector3) => void) => void;
}
