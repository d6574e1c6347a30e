import type { Mode } from "../../shared/modes";
import { otherSide, Side, SIDES } from "../../shared/sides";
import { Competitor } from "./competitor";
import type { Roster } from "./roster";

/** Nobody should be shot behind their loading screen, but a client that never reports in must still spawn. */
const LONGEST_LOAD_SECONDS = 20;
const BOT_NAMES = "Ace Bolt Cog Dot Echo Flux Gizmo Hex Ion Jet Kilo Lux Mote Neo Ohm Pix".split(" ");

/** Players are spread before bots are counted, so that two who join together always face each other. */
export function addPlayer(roster: Roster, player: Player, mode: Mode, trailing: Side, now: number): Competitor {
	const competitor = new Competitor(player.DisplayName, player);
	competitor.loadDeadline = now + LONGEST_LOAD_SECONDS;
	const side = smallerSide(roster.humans(), smallerSide(roster.competitors, trailing));
	competitor.assignSide(mode.hasTeams ? side : undefined);
	roster.add(competitor);
	return competitor;
}

/** For a new round: drops the bots, gives every player a side or none, and evens the sides. */
export function assignSides(roster: Roster, mode: Mode): void {
	for (const bot of roster.bots()) roster.remove(bot);
	const humans = roster.humans();
	for (const human of humans) human.assignSide(mode.hasTeams ? (human.side() ?? smallerSide(humans)) : undefined);
	for (let moved = surplus(humans).pop(); moved; moved = surplus(humans).pop()) changeSide(moved);
}

/** During a round: bots come and go to keep the numbers up, and a player only moves if a side has nobody left. */
export function keepLineup(roster: Roster, mode: Mode, fillTo: number): void {
	const { competitors } = roster;
	const humanCount = roster.humans().size();
	const botCount = humanCount > 0 ? math.max(fillTo - humanCount, 0) : 0;
	while (roster.bots().size() > botCount) {
		roster.remove(onSide(roster.bots(), otherSide(smallerSide(competitors))).pop() ?? roster.bots().pop()!);
	}
	while (roster.bots().size() < botCount) addBot(roster, mode);
	if (!mode.hasTeams) return;

	const candidates = surplus(competitors);
	const hasEmptySide = SIDES.some((side) => onSide(competitors, side).isEmpty());
	// A player whom a script has put on a team stays there for the round.
	const moved =
		candidates.filter(({ player }) => !player).pop() ??
		candidates.filter((human) => hasEmptySide && human.side() === human.assignedSide).pop();
	if (moved) changeSide(moved);
}

function addBot(roster: Roster, mode: Mode): void {
	const taken = roster.bots().map(({ name }) => name);
	const bot = new Competitor(BOT_NAMES.map((name) => `Bot ${name}`).find((name) => !taken.includes(name))!);
	if (mode.hasTeams) bot.assignSide(smallerSide(roster.competitors));
	roster.add(bot);
}

function changeSide(competitor: Competitor): void {
	competitor.assignSide(otherSide(competitor.side()!));
	competitor.respawnAt = 0;
}

/** The members of a side that is at least two ahead, newest last. Moving any one of them makes the sides more even. */
function surplus(competitors: readonly Competitor[]): Competitor[] {
	const smaller = smallerSide(competitors);
	const larger = onSide(competitors, otherSide(smaller));
	return larger.size() - onSide(competitors, smaller).size() >= 2 ? larger : [];
}

/** The side with fewer of these competitors, and on a tie `preferred`. */
function smallerSide(competitors: readonly Competitor[], preferred: Side = "Blue"): Side {
	const other = otherSide(preferred);
	return onSide(competitors, other).size() < onSide(competitors, preferred).size() ? other : preferred;
}

function onSide(competitors: readonly Competitor[], side: Side): Competitor[] {
	return competitors.filter((competitor) => competitor.side() === side);
}
