import type { World } from "../core/model";
import { defineSlot } from "../core/slots";
import { fail } from "../datatypes/kinds";
import type { CloudUsage } from "../protocol";
import { Allowance, Limit } from "./allowance";
import { Experience, experienceOf, playerCount, unixTimeOf } from "./experience";

const QUEUE_LENGTH = 30;

/** Requests a minute, by the names of Enum.DataStoreRequestType. */
const LIMITS = {
	StandardRead: { server: [60, 40], experience: [300, 40] },
	StandardWrite: { server: [60, 40], experience: [300, 20] },
	StandardRemove: { server: [60, 40], experience: [300, 40] },
	OrderedRead: { server: [60, 40], experience: [300, 40] },
	OrderedWrite: { server: [30, 5], experience: [300, 20] },
	OrderedList: { server: [5, 2], experience: [300, 2] },
	OrderedRemove: { server: [30, 5], experience: [300, 40] },
} satisfies Record<string, Record<"server" | "experience", Limit>>;

const DROPPED_CODES = {
	GetAsync: 301,
	SetAsync: 302,
	IncrementAsync: 303,
	UpdateAsync: 304,
	GetSorted: 305,
	RemoveAsync: 306,
};

export type RequestType = keyof typeof LIMITS;
export type Operation = keyof typeof DROPPED_CODES;

export const usageOf = defineSlot((_: World): CloudUsage => ({ requests: {}, queued: 0, refused: 0 }));
const queuesOf = defineSlot((_: World) => new Map<string, thread[]>());

const serverAllowances = defineSlot((world: World) =>
	allowances(
		"server",
		() => playerCount(world),
		() => world.time,
	),
);
const experienceAllowances = defineSlot((experience: Experience) =>
	allowances(
		"experience",
		() => experience.servers.reduce((sum, server) => sum + playerCount(server), 0),
		() => unixTimeOf(experience),
	),
);

function allowances(
	scope: "server" | "experience",
	players: () => number,
	clock: () => number,
): Map<string, Allowance> {
	const byType = new Map<string, Allowance>();
	for (const [name, limits] of pairs(LIMITS)) byType.set(name, new Allowance(limits[scope], players, clock));
	return byType;
}

export function budgetFor(world: World, requestType: string): number {
	return (
		serverAllowances(world).get(requestType) ?? fail(`the budget for ${requestType} is not simulated`)
	).available();
}

/** Spends one request of each type. Over the server's limit that waits in a queue, and over the experience's it fails. */
export function spend(world: World, operation: Operation, types: readonly RequestType[]): void {
	const usage = usageOf(world);
	const reads = operation === "GetAsync" || operation === "GetSorted";
	const queueName = `${types[0].match("^%u%l+")[0]} ${reads ? "get" : "set"}`;
	const queue = queuesOf(world).get(queueName) ?? [];
	queuesOf(world).set(queueName, queue);
	const affordable = (): boolean => types.every((name) => budgetFor(world, name) >= 1);

	if (!queue.isEmpty() || !affordable()) {
		if (queue.size() >= QUEUE_LENGTH) {
			usage.refused += 1;
			fail(`${DROPPED_CODES[operation]}: ${operation} request dropped. Request was throttled but queue was full.`);
		}
		usage.queued += 1;
		waitInQueue(world, queue, affordable);
	}
	for (const name of types) {
		serverAllowances(world).get(name)!.take();
		usage.requests[name] = (usage.requests[name] ?? 0) + 1;
	}
	for (const name of types) {
		if (experienceAllowances(experienceOf(world)).get(name)!.take()) continue;
		usage.refused += 1;
		fail(`${name}ExperienceThrottled: ${name} request was throttled by experience limits.`);
	}
}

/** The scheduler does the looking, so that a thread that is cancelled meanwhile still gives up its place. */
function waitInQueue({ server: { scheduler } }: World, queue: thread[], affordable: () => boolean): void {
	const thread = coroutine.running();
	const look = (): void => {
		if (queue[0] !== thread || !affordable()) return scheduler.after(0, look);
		queue.shift();
		scheduler.resume(thread);
	};
	queue.push(thread);
	scheduler.after(0, look);
	coroutine.yield();
}
