// A shutdown removes the players, and Roblox does not say whether that comes before BindToClose. So it looks at first
// like players who quit, and what their going earns anybody is held back until the server is seen to go on.
import { Players } from "@rbxts/services";
import { isClosing } from "./service";

const DOUBT_SECONDS = 5;

let isScoringDeparture = false;
let lastDepartureAt = -math.huge;

/** Runs what the match scores when a player, or their body, has gone. `score` must not yield. */
export function scoreDeparture(score: () => void): void {
	[isScoringDeparture, lastDepartureAt] = [true, os.clock()];
	try {
		score();
	} finally {
		isScoringDeparture = false;
	}
}

/** Whether a count may be a shutdown's doing. A win may be so a little later, since it goes by who is left. */
export function isProvisional(isWin: boolean): boolean {
	return isScoringDeparture || (isWin && os.clock() - lastDepartureAt < DOUBT_SECONDS);
}

export function unlessShuttingDown(confirm: () => void): void {
	task.delay(DOUBT_SECONDS, () => {
		if (!isClosing() && !Players.GetPlayers().isEmpty()) confirm();
	});
}
