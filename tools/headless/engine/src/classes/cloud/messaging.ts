import { Allowance } from "../../cloud/allowance";
import { Experience, experienceOf, membershipOf, playerCount, travel, unixTimeOf } from "../../cloud/experience";
import { serialise } from "../../cloud/serialise";
import { defineClass } from "../../core/class-registry";
import type { Node, World } from "../../core/model";
import { Signal } from "../../core/signal";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";

const LONGEST_TOPIC = 80;
const LARGEST_MESSAGE = 1024;
const DELIVERY_SECONDS = [1, 2];

interface Topic {
	readonly signal: Signal;
	readonly receipts: Allowance;
}

const messagingOf = defineSlot((world: World) => {
	const [players, clock] = [(): number => playerCount(world), (): number => world.time];
	return {
		topics: new Map<string, Topic>(),
		sends: new Allowance([600, 240], players, clock),
		subscribes: new Allowance([240, 0], players, clock),
	};
});
const receiptsOf = defineSlot((experience: Experience) => byServers(experience, 400, 200));

function byServers(experience: Experience, base: number, perServer: number): Allowance {
	return new Allowance(
		[base, perServer],
		() => experience.servers.size(),
		() => unixTimeOf(experience),
	);
}

function reachService({ peer }: Node, topic: string, allowance: "sends" | "subscribes"): void {
	peer.requireServer("MessagingService");
	const { world } = peer;
	if (topic === "" || topic.size() > LONGEST_TOPIC) fail(`A topic must have 1 to ${LONGEST_TOPIC} characters.`);
	if (!messagingOf(world)[allowance].take()) fail("MessagingService: Too many requests.");
	travel(world);
	travel(world);
	if (world.options.apiAccess === "Unpublished" || !isUp(world)) fail("MessagingService: Service disconnected.");
}

function isUp(world: World): boolean {
	return membershipOf(world).conditions.messaging === "Up";
}

/** Delivery is not promised, so a message over a limit is dropped without a word. */
function deliver(world: World, name: string, data: unknown, sent: number): void {
	const topic = messagingOf(world).topics.get(name);
	if (!topic || !isUp(world) || !topic.receipts.take() || !receiptsOf(experienceOf(world)).take()) return;
	topic.signal.fire([{ Data: serialise(data).value, Sent: sent }]);
}

defineClass<MessagingService>("MessagingService", {
	role: "service",
	methods: {
		PublishAsync: (node, topic: string, message: unknown) => {
			const { value, bytes } = serialise(message);
			if (bytes > LARGEST_MESSAGE) fail("MessagingService: A message must be at most 1 kB.");
			reachService(node, topic, "sends");
			const experience = experienceOf(node.peer.world);
			const sent = math.floor(unixTimeOf(experience));
			for (const world of experience.servers) {
				const seconds = experience.random.NextNumber(DELIVERY_SECONDS[0], DELIVERY_SECONDS[1]);
				world.server.scheduler.after(seconds, () => deliver(world, topic, value, sent));
			}
		},
		SubscribeAsync: (node, name: string, callback: Callback) => {
			reachService(node, name, "subscribes");
			const { world, scheduler } = node.peer;
			const { topics } = messagingOf(world);
			let subscriptions = 0;
			for (const [other, { signal }] of topics) {
				subscriptions += signal.connections.size();
				if (signal.connections.isEmpty()) topics.delete(other);
			}
			if (subscriptions >= 20 + 8 * playerCount(world)) fail("MessagingService: Too many subscriptions.");
			if (!topics.has(name)) {
				topics.set(name, { signal: new Signal(scheduler, name), receipts: byServers(experienceOf(world), 40, 80) });
			}
			return topics.get(name)!.signal.view().Connect(callback);
		},
	},
});
