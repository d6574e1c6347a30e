import type { World } from "../core/model";
import { defineSlot } from "../core/slots";
import { FRAME_SECONDS } from "../core/time";
import { fail } from "../datatypes/kinds";
import { SeededRandom } from "../datatypes/random";
import type { CloudConditions } from "../protocol";

/** Roblox's side of a published game: what its servers share, and what outlasts them. */
export interface Experience {
	/** Those that are running. Time passes for all of them together. */
	readonly servers: World[];
	/** Apart from any server's, so that a request shifts nothing else, and two servers with one seed still differ. */
	readonly random: SeededRandom;
	/** Everyone with an account who has joined, by user id. */
	readonly users: Map<number, UserInfo>;
	readonly startTime: number;
	frame: number;
	slots?: Map<object, unknown>;
}

/** One server's place in its experience. */
interface Membership {
	readonly experience: Experience;
	readonly jobId: string;
	conditions: Required<CloudConditions>;
}

const HEALTHY = { dataStores: "Up", messaging: "Up", users: "Up", delay: 0.2 } as const;
const CHOICES = {
	dataStores: ["Up", "Down", "Unanswered", "Throttled"],
	messaging: ["Up", "Down"],
	users: ["Up", "Down"],
};

const membershipSlot = defineSlot((_: World): { membership?: Membership } => ({}));

export function createExperience(seed: number, startTime: number): Experience {
	return { servers: [], random: new SeededRandom(seed).fork().fork(), users: new Map(), startTime, frame: 0 };
}

export function addServer(experience: Experience, world: World): void {
	experience.servers.push(world);
	const jobId = world.options.studio ? "" : generateGuid(experience).lower();
	membershipSlot(world).membership = { experience, jobId, conditions: HEALTHY };
	setConditions(world, world.options.cloud);
}

export function membershipOf(world: World): Membership {
	return membershipSlot(world).membership!;
}

export function experienceOf(world: World): Experience {
	return membershipOf(world).experience;
}

export function isRunning(world: World): boolean {
	return experienceOf(world).servers.includes(world);
}

/** From now it has no frames, so whatever it was waiting for never happens. */
export function stopServer(world: World): void {
	const { servers } = experienceOf(world);
	if (isRunning(world)) servers.remove(servers.indexOf(world));
}

export function setConditions(world: World, changes: CloudConditions): void {
	const conditions = { ...membershipOf(world).conditions, ...changes };
	for (const [name, choices] of pairs(CHOICES)) {
		if (!choices.includes(conditions[name])) fail(`${name} must be one of ${choices.join(", ")}`);
	}
	if (!(conditions.delay >= 0 && conditions.delay < math.huge)) fail("delay must be a number of seconds");
	membershipOf(world).conditions = conditions;
}

export function unixTimeOf({ startTime, frame }: Experience): number {
	return startTime + frame * FRAME_SECONDS;
}

export function playerCount({ server }: World): number {
	return server.service("Players").api.GetPlayers().size();
}

/** Holds the running thread for the way to Roblox's services, or back. */
export function travel(world: World): void {
	const { experience, conditions } = membershipOf(world);
	world.server.scheduler.wait((conditions.delay / 2) * experience.random.NextNumber(0.5, 1.5));
}

export function generateGuid({ random }: Experience): string {
	const digit = (mark: string): string =>
		"%X".format(mark === "x" ? random.NextInteger(0, 15) : random.NextInteger(8, 11));
	return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".gsub("[xy]", digit)[0];
}
