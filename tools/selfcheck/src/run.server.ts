import { call } from "./calls";
import { players, runChecks, waitUntil, world } from "./checks";
import { guardChecks } from "./facts/guard-checks";
import { measureLatency } from "./facts/latency";
import { MOTION_CHECKS } from "./facts/motion-checks";
import { playTheRealThing } from "./play/play-checks";
import { playerChecks } from "./facts/player-checks";
import { WORLD_CHECKS } from "./facts/world-checks";

const SECOND_PLAYER_SECONDS = 15;

const lines = new Array<string>();

function report(line: string): void {
	lines.push(line);
	print(line);
}

function spawnedPlayers(): Player[] {
	return players.GetPlayers().filter((player) => player.Character?.Parent === world);
}

function count(prefix: string): number {
	return lines.filter((line) => line.sub(1, prefix.size()) === prefix).size();
}

runChecks([...WORLD_CHECKS, ...MOTION_CHECKS], report);

waitUntil(() => spawnedPlayers()[0], math.huge);
const [first] = spawnedPlayers();
// The first answer shows that the client has finished loading.
call(first, "echo");
task.wait(1);
call(first, "runOwnChecks").forEach(report);
playTheRealThing(first, report);
runChecks(playerChecks(first), report);
runChecks(guardChecks(first), report);

const findSecond = (): Player | undefined => spawnedPlayers().find((player) => player !== first);
if (waitUntil(findSecond, SECOND_PLAYER_SECONDS)) measureLatency(first, findSecond()!, report);
else report("SKIP lag: measuring the view delay needs two clients");

print(`Self-check done: ${count("PASS")} passed, ${count("FAIL")} failed, ${count("SKIP")} skipped.`);
