import { DataStoreService } from "@rbxts/services";
import type { Shutdown } from "./shutdown";

const FIRST_RETRY_SECONDS = 2;
const LONGEST_RETRY_SECONDS = 60;

/**
 * Repeats a request, ever more slowly, until it succeeds, so the request must be safe to make twice. While the budget
 * is empty it waits here, since Roblox's own queue is short and drops what does not fit.
 */
export function retry(shutdown: Shutdown, what: string, budget: Enum.DataStoreRequestType, request: () => void): void {
	for (let seconds = FIRST_RETRY_SECONDS; ; seconds = math.min(seconds * 2, LONGEST_RETRY_SECONDS)) {
		while (DataStoreService.GetRequestBudgetForRequestType(budget) < 1) task.wait(1);
		const [done, problem] = pcall(request);
		if (done) return;
		if (seconds === FIRST_RETRY_SECONDS) warn(`[LaserTag] ${what} failed, and will be tried again: ${problem}`);
		// A closing server has no time for the longer waits.
		for (let waited = 0; waited < (shutdown.hasBegun ? FIRST_RETRY_SECONDS : seconds);) waited += task.wait(1);
	}
}
