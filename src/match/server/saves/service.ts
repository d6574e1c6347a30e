import { DataStoreService } from "@rbxts/services";

const FIRST_RETRY_SECONDS = 2;
const LONGEST_RETRY_SECONDS = 60;

let closing = false;
let unfinished = 0;

/** Every store has its keys in this form, which an erasure template can match. */
export function keyOf(userId: number): string {
	return `User_${userId}`;
}

export function userIdOf(key: string): number | undefined {
	return tonumber(key.match("^User_(%-?%d+)$")[0] ?? "");
}

export function isClosing(): boolean {
	return closing;
}

/** Starts work that a shutdown has to wait for. */
export function finishBeforeClosing(work: () => void): void {
	unfinished += 1;
	task.spawn(() => {
		try {
			work();
		} finally {
			unfinished -= 1;
		}
	});
}

/** `wrapUp` starts the last work. The server then stays open until all is done, or for as long as Roblox allows. */
export function onClosing(wrapUp: () => void): void {
	game.BindToClose(() => {
		closing = true;
		wrapUp();
		while (unfinished > 0) task.wait();
	});
}

/** Repeats a request until it succeeds, ever more slowly, so it must be safe to make twice. It leaves Roblox's queues alone. */
export function persist(what: string, budget: Enum.DataStoreRequestType, request: () => void): void {
	for (let seconds = FIRST_RETRY_SECONDS; ; seconds = math.min(seconds * 2, LONGEST_RETRY_SECONDS)) {
		while (DataStoreService.GetRequestBudgetForRequestType(budget) < 1) task.wait(1);
		const [done, problem] = pcall(request);
		if (done) return;
		if (seconds === FIRST_RETRY_SECONDS) warn(`[LaserTag] ${what} failed, and will be tried again: ${problem}`);
		// A closing server has no time for the longer waits.
		for (let waited = 0; waited < (closing ? FIRST_RETRY_SECONDS : seconds);) waited += task.wait(1);
	}
}
