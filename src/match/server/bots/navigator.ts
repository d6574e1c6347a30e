import type { Routes, Waypoint } from "./routes";

const ARRIVAL_STUDS = 3;
/** A bot that covers less than this much floor in this time is stuck. */
const PROGRESS_STUDS = 4;
const PROGRESS_SECONDS = 1.5;
/** After being stuck this many times in a row, a bot gives up its life and spawns again. */
const MOST_ESCAPE_TRIES = 5;
/** How often a bot with a goal takes a random link all the same, so that bots do not all follow one path. */
const WANDER_CHANCE = 0.1;
const FLAT = new Vector3(1, 0, 1);

export interface Steering {
	readonly moveTo?: Vector3;
	/** What a stuck bot does about it. */
	readonly recovery?: "Jump" | "Respawn";
}

/** Leads a bot from waypoint to waypoint, for one life. It changes nothing in the world. */
export class Navigator {
	private readonly random = new Random();
	private heading?: Waypoint;
	private progress?: { readonly position: Vector3; readonly at: number };
	private escapeTries = 0;

	constructor(private readonly routes: Routes) {}

	/** Without a goal, the bot roams. Without waypoints, it walks straight at its goal. */
	steer(position: Vector3, goal: Vector3 | undefined, now: number): Steering {
		const { heading, routes, random } = this;
		let recovery: Steering["recovery"];
		if (this.isStuck(position, now) && (heading || goal)) {
			this.escapeTries += 1;
			this.heading = routes.reachableWaypoint(position, heading);
			recovery = this.escapeTries > MOST_ESCAPE_TRIES ? "Respawn" : "Jump";
		} else if (!heading) {
			this.heading = routes.reachableWaypoint(position);
		} else if (heading.position.sub(position).mul(FLAT).Magnitude < ARRIVAL_STUDS) {
			const links = routes.linksOf(heading);
			this.heading = goal && random.NextNumber() > WANDER_CHANCE ? routes.stepToward(heading, goal) : undefined;
			this.heading ??= links.isEmpty()
				? routes.reachableWaypoint(position, heading)
				: links[random.NextInteger(0, links.size() - 1)];
		}
		return { moveTo: this.heading?.position ?? goal, recovery };
	}

	private isStuck(position: Vector3, now: number): boolean {
		const { progress } = this;
		const advanced = !progress || progress.position.sub(position).mul(FLAT).Magnitude >= PROGRESS_STUDS;
		if (!advanced && now - progress.at < PROGRESS_SECONDS) return false;
		this.progress = { position, at: now };
		if (advanced) this.escapeTries = 0;
		return !advanced;
	}
}
