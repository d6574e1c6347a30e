import { call } from "../calls";
import { runChecks, waitUntil } from "../checks";
import { meanLag, timeCrossings } from "./crossings";
import { TOLERANCES } from "../tolerances";

const ECHOES = 20;
const FRAME_SECONDS = 1 / 60;
const { LONGEST_VIEW_DELAY_SECONDS, LONGEST_WAIT_SECONDS, LIMB_SWING, TARGET_MARGIN_STUDS } = TOLERANCES;

/** Has one player walk while the server and another player watch, and times how late each sees it. */
export function measureLatency(walker: Player, watcher: Player, report: (line: string) => void): void {
	const [walkerTrip, watcherTrip] = [roundTrip(walker), roundTrip(watcher)];
	const reported = walker.GetNetworkPing();
	report(`MEASURED a remote's round trip: ${milliseconds(walkerTrip)}; GetNetworkPing: ${milliseconds(reported)}`);
	if (walkerTrip < 5 * FRAME_SECONDS) report("NOTE add network delay in Studio's settings to see how those two relate");
	else report(`MEASURED GetNetworkPing over the round trip: ${"%.2f".format(reported / walkerTrip)}`);

	const character = walker.Character!;
	character.PivotTo(new CFrame(-10, 4, 20));
	task.wait(2);
	let seenByServer: number[] | undefined;
	let seenByWatcher: number[] | undefined;
	task.spawn(() => (seenByServer = timeCrossings(character)));
	task.spawn(() => (seenByWatcher = call(watcher, "watch", character)));
	const { crossings, reach, height } = call(walker, "pace");
	waitUntil(() => seenByServer && seenByWatcher, 5);

	const up = meanLag(crossings, seenByServer!) - walkerTrip / 2;
	const down = meanLag(seenByServer!, seenByWatcher!) - watcherTrip / 2;
	report(`MEASURED view delay: ${milliseconds(up)} from owner to server, ${milliseconds(down)} from server to others`);
	report(
		`MEASURED limb reach: ${"%.1f sideways, %.1f above the head, %.1f ahead".format(reach.X, reach.Y, reach.Z)} studs`,
	);
	const allowed = LIMB_SWING.mul(height).add(Vector3.one.mul(TARGET_MARGIN_STUDS));
	runChecks(
		[
			["lag: the server's copy of a shooter catches up within the wait", () => up < LONGEST_WAIT_SECONDS],
			["lag: the view delay is within the rewind window", () => down < LONGEST_VIEW_DELAY_SECONDS],
			["lag: running and jumping limbs stay in the hit box", () => reach.Max(allowed) === allowed],
		],
		report,
	);
}

/** The fastest of several, which has the least waiting for a frame in it. */
function roundTrip(player: Player): number {
	let fastest = math.huge;
	for (const _ of $range(1, ECHOES)) {
		const sentAt = os.clock();
		call(player, "echo");
		fastest = math.min(fastest, os.clock() - sentAt);
	}
	return fastest;
}

function milliseconds(seconds: number): string {
	return `${math.round(seconds * 1000)} ms`;
}
