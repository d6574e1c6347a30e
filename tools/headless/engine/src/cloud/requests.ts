import type { World } from "../core/model";
import { fail } from "../datatypes/kinds";
import { Operation, RequestType, spend } from "./budgets";
import { membershipOf, travel } from "./experience";

const LONGEST_NAME = 50;
const FAILURES = {
	Down: "502: API Services rejected the request with error InternalServerError.",
	Throttled: "DatastoreThrottled: The request rate exceeds the allowed maximum for the datastore.",
	Unanswered: "504: Data store request was successful but the response wasn't formatted correctly.",
};

export function checkName(name: string, what: string): void {
	if (name === "") fail(`101: ${what} can't be empty.`);
	if (name.size() > LONGEST_NAME) fail(`102: ${what} exceeds the ${LONGEST_NAME} character limit.`);
}

/** What a request needs before it may leave the server. */
export function admit(world: World, operation: Operation, types: readonly RequestType[]): void {
	if (world.options.apiAccess === "Denied") {
		fail("403: Can't write to DataStore from Studio because API access is not enabled.");
	}
	spend(world, operation, types);
}

/** One trip to the data stores, where `work` is done, and back. A write can be made and still be reported as failed. */
export function exchange<T>(world: World, way: "read" | "write", work: () => T): T {
	travel(world);
	const state = membershipOf(world).conditions.dataStores;
	if (state === "Down" || state === "Throttled") fail(FAILURES[state]);
	const result = work();
	travel(world);
	return state === "Unanswered" && way === "write" ? fail(FAILURES[state]) : result;
}
