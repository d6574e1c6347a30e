import { startPlace } from "../headless";
import { readLuau } from "../luau/read";
import { Autopilot } from "../playtest/autopilot";
import { type Fault, startGuard, takeFaults } from "../staging/guard";
import { Dice } from "../staging/random";
import { setMatchSettings } from "../staging/stage";
import { type Census, findGrowth, takeCensus } from "./census";
import { compareSavedTotals, type Dealt } from "./saved-totals";

/** Those who leave come back, in turn, after these others. */
const SPARE_ACCOUNTS = 2;
const PINGS = [0.02, 0.06, 0.12, 0.2, 0.3];
/** Clients' frames are nearly all of a soak's time, so only the client that is counted runs at the full rate. */
const FULL_FRAME_RATE = 60;
const FRAME_RATES = { desktop: 30, phone: 20 };
const DECISION_SECONDS = 0.2;
/** On average, somebody leaves and somebody swaps blasters this often. */
const LEAVE_SECONDS = 10;
const SWAP_SECONDS = 1;
const AWAY_SECONDS = 4;
/** Longer than the time between two saves of a profile. */
const LONGEST_OUTAGE_SECONDS = 150;
/** A tag of a player who has left is saved only if the server runs for this much longer. */
const HELD_BACK_SECONDS = 5;

export interface SoakOptions {
	seconds: number;
	players: number;
	seed: number;
	censuses: number;
	/** Rounds are kept short enough for several to be played. */
	roundSeconds: number;
	/** What everyone spawns with. With less than full health, even a short soak has tags. */
	health?: number;
}

export interface SoakResult {
	censuses: Census[];
	joins: number;
	tags: number;
	rounds: number;
	/** The tags that players dealt, of each other and of bots, which is what their profiles must hold. */
	savedTags: number;
	/** Requests that ProfileStore saw fail. */
	failedSaves: number;
	failures: string[];
}

interface Audit {
	tags: number;
	rounds: number;
	mismatches: string[];
	dealt: Dealt;
}

/** Plays a long match with players coming and going, and stops at intervals to count what is alive. */
export async function soak(
	place: string,
	options: SoakOptions,
	report: (census: Census) => void = () => {},
): Promise<SoakResult> {
	const game = await startPlace(place, { seed: options.seed });
	const dice = new Dice(options.seed);
	await setMatchSettings(game, {
		FillWithBotsTo: options.players,
		RoundSeconds: options.roundSeconds,
		ResultSeconds: 2,
	});
	await game.server.run(readLuau("soak/audit"));
	await game.server.run(readLuau("soak/fill-boards"));
	if (options.health !== undefined) await game.server.run(readLuau("soak/weaken"), options.health);
	await startGuard(game);

	const pilots: Autopilot[] = [];
	const away = Array.from({ length: options.players + SPARE_ACCOUNTS }, (_, index) => index + 1);
	let joins = 0;
	const fillUp = async (): Promise<void> => {
		while (pilots.length < options.players) {
			const device = joins++ % 2 === 0 ? "desktop" : "phone";
			const userId = away.shift()!;
			const client = await game.join({
				name: `Player${userId}`,
				userId,
				device,
				frameRate: pilots.length === 0 ? FULL_FRAME_RATE : FRAME_RATES[device],
				ping: dice.pick(PINGS),
				jitter: 0.03,
				loss: 0.01,
			});
			pilots.push(new Autopilot(client, dice));
		}
	};

	const censuses: Census[] = [];
	const stretchSeconds = options.seconds / options.censuses;
	const outageSeconds = Math.min(stretchSeconds * 0.75, LONGEST_OUTAGE_SECONDS);
	await fillUp();
	while (censuses.length < options.censuses) {
		let refillAt = Infinity;
		for (let played = 0; played < stretchSeconds; played += DECISION_SECONDS) {
			await game.setCloud({ dataStores: dataStoresAt(censuses.length, played, outageSeconds) });
			for (const pilot of pilots) await pilot.act();
			if (dice.next() < DECISION_SECONDS / SWAP_SECONDS) await dice.pick(pilots).swapBlaster();
			if (refillAt === Infinity && (played === 0 || dice.next() < DECISION_SECONDS / LEAVE_SECONDS)) {
				// The first player stays throughout, so that a leak on a client shows too.
				const [{ client }] = pilots.splice(1 + Math.floor(dice.next() * (pilots.length - 1)), 1);
				await game.server.run("_G.auditLeaving(...)", client.name);
				await client.leave();
				away.push(client.options.userId!);
				refillAt = game.time + AWAY_SECONDS;
			}
			if (game.time >= refillAt) refillAt = await fillUp().then(() => Infinity);
			await game.step(DECISION_SECONDS);
		}
		await fillUp();
		censuses.push(await takeCensus(game, pilots));
		report(censuses[censuses.length - 1]);
	}

	await game.step(HELD_BACK_SECONDS);
	const audit = await game.server.run<Audit>("return _G.audit");
	const alarms = (await takeFaults(game)).map(describeAlarm);
	const unsaved = await compareSavedTotals(game, place, audit.dealt);
	const failures = [...new Set(game.errors), ...audit.mismatches, ...unsaved, ...alarms, ...findGrowth(censuses)];
	const savedTags = Object.values(audit.dealt).reduce((sum, counts) => sum + counts!.tags + counts!.botTags, 0);
	const failedSaves = game.warnings.filter((warning) => warning.includes("DataStore API error")).length;
	if (failedSaves === 0) failures.push("No save failed, so the outage was never tested.");
	if (savedTags === 0) failures.push("No player tagged anyone, so the scores were never tested.");
	await game.close();
	return { censuses, joins, tags: audit.tags, rounds: audit.rounds, savedTags, failedSaves, failures };
}

function describeAlarm({ time, name, kind, position }: Fault): string {
	return `At ${time.toFixed(1)} s, the movement guard put ${name} back for ${kind}, at ${position}.`;
}

/** Every second stretch between censuses starts with an outage, in which writes first go unanswered and then fail. */
function dataStoresAt(stretch: number, played: number, outageSeconds: number): "Up" | "Down" | "Unanswered" {
	if (stretch % 2 === 0 || played >= outageSeconds) return "Up";
	return played < outageSeconds / 3 ? "Unanswered" : "Down";
}
