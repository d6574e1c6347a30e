import { call } from "../calls";
import { humanoidOf } from "../common/anatomy";
import { Finding, milliseconds, Report, runChecks, skip } from "../common/checks";
import { TOLERANCES } from "../common/tolerances";
import { begin } from "../common/waiting";
import { otherThan } from "../person/arrivals";
import { addBot, awaitSeen, enter, STANDING_STUDS } from "../stage/placing";
import { Delay, delayBetween, LINES, timeCrossings } from "./crossings";
import { measureEchoes } from "./echo";
import { measureLink } from "./link";

/** Ahead of the pad, in view of whoever stands on it, and with a run-up to the first line. */
const WALKER_AT = new Vector3(LINES.first - 14, STANDING_STUDS + 0.5, -40);
const BOT_AT = WALKER_AT.add(new Vector3(0, 0, -8));
const RUN_STUDS = 2 * 14 + LINES.spacing * LINES.count;
/** Under this, the server's copy is too little late for the two relays to differ. */
const LEAST_TELLING_SECONDS = 0.06;
/** Under this, a round trip is mostly waiting for frames. */
const LEAST_NETWORK_SECONDS = 5 / 60;
const { LONGEST_LEAD_SECONDS, LONGEST_SERVER_DELAY_SECONDS, LONGEST_VIEW_DELAY_SECONDS } = TOLERANCES;
const { CLOCK_SLACK_SECONDS, ECHO_SECONDS, LIMB_SWING, TARGET_MARGIN_STUDS } = TOLERANCES;

/**
 * A player and a bot run side by side, while the server and a second client watch. Each delay is what is left beyond a
 * remote's own trip, and the clients' clocks are corrected, so it is the same with any added lag, or none.
 */
export function checkLag(walker: Player, report: Report): void {
	const second = otherThan(walker);
	const character = enter(walker, WALKER_AT);
	const bot = addBot(BOT_AT, walker);
	const link = measureLink(walker);
	const watching = begin(() => {
		const player = second ?? skip("it needs a second client");
		awaitSeen(player, bot);
		awaitSeen(player, character, WALKER_AT);
		return { player, link: measureLink(player) };
	});
	// With no second client, the walker watches the bot, and the other checks go on.
	const [hasWatcher, watcher] = pcall(watching);
	const botWatcher = hasWatcher ? watcher : { player: walker, link };

	const seconds = RUN_STUDS / humanoidOf(character).WalkSpeed;
	const seenBy = (player: Player, body: Model): (() => number[]) => begin(() => call(player, "timeCrossings", body));
	const seen = {
		byWalker: seenBy(walker, character),
		byServer: begin(() => timeCrossings(character)),
		byWatcher: begin(() => call(watching().player, "timeCrossings", character)),
		botByServer: begin(() => timeCrossings(bot)),
		botByWatcher: seenBy(botWatcher.player, bot),
	};
	const limbs = begin(() => call(walker, "measureReach", seconds));
	const rates = (hasWatcher ? [walker, watcher.player] : [walker]).map((player) =>
		begin(() => call(player, "framesPerSecond")),
	);
	humanoidOf(bot).MoveTo(BOT_AT.add(new Vector3(RUN_STUDS, 0, 0)));
	call(walker, "stride", Vector3.xAxis, seconds, true);

	const serverDelay = (): Delay => delayBetween(seen.byWalker(), seen.byServer(), link.roundTrip / 2 - link.clockError);
	const viewDelay = (onServer: number[], onScreen: number[]): Delay =>
		delayBetween(onServer, onScreen, botWatcher.link.roundTrip / 2 + botWatcher.link.clockError);
	const playerView = (): Delay => viewDelay(seen.byServer(), seen.byWatcher());
	const botView = (): Delay => viewDelay(seen.botByServer(), seen.botByWatcher());
	const ping = walker.GetNetworkPing();

	runChecks(
		[
			["lag: frames a second, of the walker and any watcher", () => rates.map((rate) => rate()).join(" and ")],
			["lag: a remote's round trip", () => describeTrip(link.roundTrip, ping)],
			["lag: the server's copy of a player is late by", () => describe(serverDelay())],
			["lag: a screen shows a bot behind the server by", () => describe(botView())],
			["lag: a screen shows another player behind the server by", () => describe(playerView())],
			["lag: the relay", () => nameRelay(serverDelay().usual, botView().usual - playerView().usual)],
			[
				"lag: a client's clock is within CLOCK_SLACK_SECONDS",
				() => within(math.abs(link.clockError), CLOCK_SLACK_SECONDS),
			],
			[
				"lag: the server's copy is within LONGEST_SERVER_DELAY_SECONDS",
				() => within(serverDelay().most, LONGEST_SERVER_DELAY_SECONDS),
			],
			[
				"lag: a bot is shown within LONGEST_VIEW_DELAY_SECONDS",
				() => within(botView().most, LONGEST_VIEW_DELAY_SECONDS),
			],
			[
				"lag: a player is shown within LONGEST_VIEW_DELAY_SECONDS",
				() => within(playerView().most, LONGEST_VIEW_DELAY_SECONDS),
			],
			[
				"lag: a screen is ahead of the server by no more than LONGEST_LEAD_SECONDS",
				() => within(-playerView().least, LONGEST_LEAD_SECONDS),
			],
			["lag: running and jumping limbs stay in the hit box", () => judgeReach(limbs())],
			[
				"lag: what the server does shows in a player's path within ECHO_SECONDS",
				() => judgeEchoes(walker, link.roundTrip),
			],
		],
		report,
	);
}

/**
 * A bot has only the server's copy. Another player is shown as late as a bot if that copy of them is what others are
 * sent, and sooner by all of its lateness if they are sent the player's own updates.
 */
function nameRelay(serverDelay: number, soonerThanBot: number): string {
	if (serverDelay < LEAST_TELLING_SECONDS)
		return "cannot be told, and does not matter, since the server's copy is hardly late";
	const evidence = `a player is shown ${milliseconds(soonerThanBot)} sooner than a bot`;
	return soonerThanBot > serverDelay / 2
		? `Direct, so others get a player's own updates (${evidence})`
		: `Server, so others get the server's late copy (${evidence})`;
}

function judgeEchoes(player: Player, roundTrip: number): Finding {
	// The guard allows twice the ping for the trip, and with no ping nothing.
	const trip = math.min(roundTrip, 2 * player.GetNetworkPing());
	const { start, teleport, stop } = measureEchoes(player, trip + 2 * ECHO_SECONDS);
	const [toStart, toTeleport, toStop] = [start, teleport, stop].map((seconds) =>
		milliseconds(math.max(seconds - trip, 0)),
	);
	return [
		math.max(start, teleport, stop) - trip <= ECHO_SECONDS,
		`a start ${toStart}, a teleport ${toTeleport}, a stop ${toStop}, of ${milliseconds(ECHO_SECONDS)}`,
	];
}

function judgeReach({ reach, height }: { reach: Vector3; height: number }): Finding {
	const allowed = LIMB_SWING.mul(height).add(Vector3.one.mul(TARGET_MARGIN_STUDS));
	return [
		reach.Max(allowed) === allowed,
		"%.1f studs sideways, %.1f above the head, %.1f ahead".format(reach.X, reach.Y, reach.Z),
	];
}

function within(seconds: number, allowed: number): Finding {
	return [seconds <= allowed, `${milliseconds(math.max(seconds, 0))} of ${milliseconds(allowed)}`];
}

function describe({ least, usual, most }: Delay): string {
	return `${milliseconds(usual)}, from ${milliseconds(least)} to ${milliseconds(most)}`;
}

function describeTrip(roundTrip: number, ping: number): string {
	const share =
		roundTrip < LEAST_NETWORK_SECONDS ? "add network delay to compare them" : "%.2f of it".format(ping / roundTrip);
	return `${milliseconds(roundTrip)}, and GetNetworkPing ${milliseconds(ping)} (${share})`;
}
