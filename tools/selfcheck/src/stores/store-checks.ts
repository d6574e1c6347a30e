import { Check, Finding, Report, runChecks, skip } from "../common/checks";
import { waitUntil } from "../common/waiting";

/** No store of the game's has this name, so no player's data is touched. */
const STORE_NAME = "LaserBlasterSelfCheck";
const ORDERED_STORE_NAME = "LaserBlasterSelfCheckOrdered";
/** Roblox answers a read from its cache for 4 seconds after a write. */
const CACHE_SECONDS = 4.5;
/** How long a message, or a write to an ordered store, may take to show. */
const DELIVERY_SECONDS = 15;
/** By these words in an error, ProfileStore knows that there is no access, and the game plays on without saving. */
const NO_ACCESS_WORDS = ["403", "must publish"];
const HOW_TO_SWITCH_ON =
	"publish this place as a test experience, and turn on File > Experience Settings > Security > Enable Studio Access to API Services";
const BUDGETS = ["StandardWrite", "OrderedWrite", "OrderedRemove"] as const;

const service = game.GetService("DataStoreService");

/** What saving and the leaderboards rely on. The key is new in each run. */
export function checkStores(report: Report): void {
	const key = game.GetService("HttpService").GenerateGUID(false);
	const [wrote, problem] = pcall(() => service.GetDataStore(STORE_NAME).SetAsync(key, "first"));
	const isKnown = NO_ACCESS_WORDS.some((words) => tostring(problem).find(words, 1, true)[0] !== undefined);
	if (!wrote && (isKnown || game.PlaceId === 0)) {
		const reason = game.PlaceId === 0 ? "the place is not published" : "Studio has no API access";
		return runChecks(
			[
				[
					"stores: without access, the error has the words that ProfileStore looks for",
					() => [isKnown, tostring(problem)],
				],
				["stores: data stores and MessagingService", () => skip(`${reason}; ${HOW_TO_SWITCH_ON}`)],
			],
			report,
		);
	}
	runChecks(
		[
			["stores: SetAsync writes", () => wrote || [false, tostring(problem)]],
			...profileChecks(service.GetDataStore(STORE_NAME), key),
			...boardChecks(service.GetOrderedDataStore(ORDERED_STORE_NAME), key),
			["stores: the server has a budget for each kind of request that the game waits for", hasBudgets],
			["stores: MessagingService brings a table to a subscriber", () => deliversMessage(key)],
		],
		report,
	);
}

/** They run in this order, and the last removes the key. */
function profileChecks(store: DataStore, key: string): Check[] {
	// In the shape of ProfileStore's record: lists in tables, mixed kinds in a list, and empty tables.
	const record = {
		Data: { name: "ñ", tags: 3 },
		MetaData: { ActiveSession: [game.PlaceId, game.JobId, key], MetaTags: {} },
		GlobalUpdates: [0, []],
	};
	const [userIds, metadata] = [[1], { origin: "self-check" }];
	/** What UpdateAsync's function is given. It writes nothing. */
	const peek = (): { value: unknown; info?: DataStoreKeyInfo } => {
		let given: ReturnType<typeof peek> | undefined;
		store.UpdateAsync(key, (value: unknown, info?: DataStoreKeyInfo) => {
			given = { value, info };
			// eslint-disable-next-line roblox-ts/no-user-defined-lua-tuple -- As the game's adapter cancels a write.
			return $tuple(undefined, undefined, undefined);
		});
		return given ?? error("UpdateAsync did not call its function", 0);
	};
	const readPastCache = (): unknown => {
		task.wait(CACHE_SECONDS);
		return store.GetAsync(key)[0];
	};
	return [
		["stores: GetAsync reads it back", () => readPastCache() === "first"],
		[
			"stores: UpdateAsync replaces it, and the next is given the same record, with its user ids and metadata",
			() => {
				// eslint-disable-next-line roblox-ts/no-user-defined-lua-tuple -- Roblox takes the three as separate results.
				store.UpdateAsync(key, () => $tuple(record, userIds, metadata));
				const { value, info } = peek();
				return isSame(value, record) && isSame(info?.GetUserIds(), userIds) && isSame(info?.GetMetadata(), metadata);
			},
		],
		["stores: an update that gives nil writes nothing", () => peek() && isSame(readPastCache(), record)],
		[
			"stores: after RemoveAsync, which cleans up, UpdateAsync is given nil",
			() => {
				store.RemoveAsync(key);
				return peek().value === undefined;
			},
		],
	];
}

/** The last removes the keys. */
function boardChecks(store: OrderedDataStore, key: string): Check[] {
	// Beyond 32 bits, as a weekly score is, and far from what another run may have left.
	const zero = (2 ** 12 + math.random(2 ** 20)) * 1_000_000;
	const scores = [1, 2, 3];
	const lists = (expected: number[]): boolean =>
		waitUntil(() => {
			task.wait(2);
			const page = store.GetSortedAsync(false, 10, zero + 2, zero + 3).GetCurrentPage();
			return isSame(
				page.map(({ value }) => (value as number) - zero),
				expected,
			);
		}, DELIVERY_SECONDS);
	return [
		[
			"stores: an ordered store lists a range of large scores, best first",
			() => {
				for (const score of scores) store.UpdateAsync(`${key}_${score}`, () => zero + score);
				return lists([3, 2]);
			},
		],
		[
			"stores: RemoveAsync, which cleans up, takes them off that list",
			() => {
				for (const score of scores) store.RemoveAsync(`${key}_${score}`);
				return lists([]);
			},
		],
	];
}

function hasBudgets(): Finding {
	const budgets = BUDGETS.map((name) => service.GetRequestBudgetForRequestType(Enum.DataStoreRequestType[name]));
	return [budgets.every((budget) => budget >= 1), BUDGETS.map((name, index) => `${name} ${budgets[index]}`).join(", ")];
}

function deliversMessage(key: string): boolean {
	const messaging = game.GetService("MessagingService");
	const [topic, message] = [`${STORE_NAME}_${key}`, { LoadCount: 1, EndSession: true }];
	let received: unknown;
	const subscription = messaging.SubscribeAsync(topic, ({ Data }) => (received = Data));
	messaging.PublishAsync(topic, message);
	waitUntil(() => received, DELIVERY_SECONDS);
	subscription.Disconnect();
	return isSame(received, message);
}

function isSame(first: unknown, second: unknown): boolean {
	if (!typeIs(first, "table") || !typeIs(second, "table")) return first === second;
	const [a, b] = [first as Map<unknown, unknown>, second as Map<unknown, unknown>];
	return a.size() === b.size() && [...a].every(([key, value]) => isSame(value, b.get(key)));
}
