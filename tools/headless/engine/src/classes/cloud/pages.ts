import type { Store } from "../../cloud/entries";
import { admit, exchange } from "../../cloud/requests";
import { defineClass } from "../../core/class-registry";
import type { Node, Peer } from "../../core/model";
import { fail } from "../../datatypes/kinds";

const LARGEST_PAGE = 100;

interface Query {
	readonly ascending: boolean;
	readonly pageSize: number;
	readonly least?: number;
	readonly most?: number;
}

interface Row {
	readonly key: string;
	readonly value: number;
}

export function sortedPages(peer: Peer, store: Store, query: Query): DataStorePages {
	const { pageSize, least, most } = query;
	if (pageSize < 1 || pageSize > LARGEST_PAGE) fail("106: PageSize must be within a predefined range.");
	if ((least ?? 0) % 1 !== 0) fail("106: MinValue must be an integer.");
	if ((most ?? 0) % 1 !== 0) fail("106: MaxValue must be an integer.");
	if ((most ?? math.huge) < (least ?? -math.huge)) fail("107: MaxValue must be greater than or equal to MinValue.");
	const pages = peer.create("DataStorePages");
	pages.setHidden("store", store);
	pages.setHidden("query", query);
	turnPage(pages);
	return pages.api;
}

/** Each page is a request of its own, and starts after the last row of the one before. */
function turnPage(pages: Node): void {
	const { world } = pages.peer;
	const { ascending, pageSize, least = -math.huge, most = math.huge } = pages.hidden<Query>("query");
	const precedes = (a: Row, b: Row): boolean => (a.value !== b.value ? a.value < b.value === ascending : a.key < b.key);
	const last = pages.hidden<Row[] | undefined>("rows")?.[pageSize - 1];

	admit(world, "GetSorted", ["OrderedList"]);
	const rest = exchange(world, "read", () =>
		[...pages.hidden<Store>("store").entries]
			.map(([key, { value }]): Row => ({ key, value: value as number }))
			.filter((row) => row.value >= least && row.value <= most && (!last || precedes(last, row)))
			.sort(precedes),
	);
	pages.setHidden(
		"rows",
		rest.filter((_, index) => index < pageSize),
	);
	pages.set("IsFinished", rest.size() <= pageSize);
}

defineClass<DataStorePages>("DataStorePages", {
	readOnly: { IsFinished: false },
	methods: {
		GetCurrentPage: (node) => node.hidden<Row[]>("rows").map((row) => ({ ...row })),
		AdvanceToNextPageAsync: (node) => (node.api.IsFinished ? fail("No pages to advance to.") : turnPage(node)),
	},
});
