import { startPlace } from "../headless";
import { Autopilot } from "../playtest/autopilot";
import { type Fault, startGuard, takeFaults } from "../staging/guard";
import { Dice } from "../staging/random";
import { setMatchSettings } from "../staging/stage";
import { type Census, findGrowth, takeCensus } from "./census";

const PLAYERS = 12;
const PINGS = [0.02, 0.06, 0.12, 0.2, 0.3];
const DECISION_SECONDS = 0.2;
/** On average, somebody leaves and somebody swaps blasters this often. */
const LEAVE_SECONDS = 10;
const SWAP_SECONDS = 1;
const AWAY_SECONDS = 4;

export interface SoakOptions {
	seconds: number;
	seed: number;
	censuses: number;
	/** Rounds are kept short enough for several to be played. */
	roundSeconds: number;
}

export interface SoakResult {
	censuses: Census[];
	joins: number;
	tags: number;
	rounds: number;
	failures: string[];
}

/** Plays a long match with players coming and going, and stops at intervals to count what is alive. */
export async function soak(
	place: string,
	options: SoakOptions,
	report: (census: Census) => void = () => {},
): Promise<SoakResult> {
	const game = await startPlace(place, { seed: options.seed });
	const dice = new Dice(options.seed);
	await setMatchSettings(game, { FillWithBotsTo: PLAYERS, RoundSeconds: options.roundSeconds, ResultSeconds: 2 });
	await game.server.run(AUDIT_SCORES);
	await startGuard(game);

	const pilots: Autopilot[] = [];
	let joins = 0;
	const fillUp = async (): Promise<void> => {
		while (pilots.length < PLAYERS) {
			const device = joins % 2 === 0 ? "desktop" : "phone";
			const client = await game.join({
				name: `Player${++joins}`,
				device,
				ping: dice.pick(PINGS),
				jitter: 0.03,
				loss: 0.01,
			});
			pilots.push(new Autopilot(client, dice));
		}
	};

	const censuses: Census[] = [];
	await fillUp();
	while (censuses.length < options.censuses) {
		let refillAt = Infinity;
		for (let played = 0; played < options.seconds / options.censuses; played += DECISION_SECONDS) {
			for (const pilot of pilots) await pilot.act();
			if (dice.next() < DECISION_SECONDS / SWAP_SECONDS) await dice.pick(pilots).swapBlaster();
			if (refillAt === Infinity && (played === 0 || dice.next() < DECISION_SECONDS / LEAVE_SECONDS)) {
				// The first player stays throughout, so that a leak on a client shows too.
				await pilots.splice(1 + Math.floor(dice.next() * (pilots.length - 1)), 1)[0].client.leave();
				refillAt = game.time + AWAY_SECONDS;
			}
			if (game.time >= refillAt) refillAt = await fillUp().then(() => Infinity);
			await game.step(DECISION_SECONDS);
		}
		await fillUp();
		censuses.push(await takeCensus(game, pilots));
		report(censuses[censuses.length - 1]);
	}

	const audit = await game.server.run<{ tags: number; rounds: number; mismatches: string[] }>("return _G.audit");
	const alarms = (await takeFaults(game)).map(describeAlarm);
	const failures = [...new Set(game.errors), ...audit.mismatches, ...alarms, ...findGrowth(censuses)];
	if (audit.tags === 0) failures.push("Nobody was tagged, so the scores were never tested.");
	await game.close();
	return { censuses, joins, tags: audit.tags, rounds: audit.rounds, failures };
}

function describeAlarm({ time, name, kind, position }: Fault): string {
	return `At ${time.toFixed(1)} s, the movement guard put ${name} back for ${kind}, at ${position}.`;
}

/** Counts tags for itself, and holds the board to that count in every frame. */
const AUDIT_SCORES = `
	local board = game.ReplicatedStorage.MatchBoard
	local audit, counts, phase = { tags = 0, rounds = 0, mismatches = {} }, {}, nil
	_G.audit = audit
	require(game.ReplicatedStorage.LaserBlaster).Server.onTag(function(hit)
		local side = hit.shooter.Humanoid.DisplayName:match("^%[(%a+)%]")
		counts[side] += 1
		audit.tags += 1
	end)
	game:GetService("RunService").PostSimulation:Connect(function()
		if board:GetAttribute("Phase") == "Playing" and phase ~= "Playing" then
			counts = { Blue = 0, Orange = 0 }
			audit.rounds += 1
		end
		phase = board:GetAttribute("Phase")
		for side, count in counts do
			local score = board:GetAttribute(side .. "Score")
			if score ~= count and #audit.mismatches == 0 then
				audit.mismatches[1] = string.format("At %.1f s, %s had %d points for %d tags.", time(), side, score, count)
			end
		end
	end)`;
