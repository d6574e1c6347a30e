import { Workspace } from "@rbxts/services";
import { otherSide, Side } from "../shared/sides";
import { hasEmptySide, smallerSide, surplusMember } from "./balance";
import { Competitor, emptyTally, roster, setSide, sideOf } from "./roster";

/** Nobody should be shot behind their loading screen, but a client that never reports in must still spawn. */
const LONGEST_LOAD_SECONDS = 20;
const BOT_NAMES = "Ace Bolt Cog Dot Echo Flux Gizmo Hex Ion Jet Kilo Lux Mote Neo Ohm Pix".split(" ");

export function humans(): Competitor[] {
	return roster.filter(({ player }) => player !== undefined);
}

/** Humans are spread first, so that two who join together always face each other. */
export function addPlayer(player: Player, inTeams: boolean, trailing: Side): void {
	const awaitedUntil = Workspace.GetServerTimeNow() + LONGEST_LOAD_SECONDS;
	const competitor = { name: player.DisplayName, player, tally: emptyTally(), respawnAt: 0, awaitedUntil };
	setSide(competitor, inTeams ? smallerSide(humans(), smallerSide(roster, trailing)) : undefined);
	roster.push(competitor);
}

export function remove(competitor: Competitor): void {
	roster.remove(roster.indexOf(competitor));
	if (!competitor.player) competitor.character?.Destroy();
}

/** Between rounds: gives every human a side or none, and evens the sides. The bots are dealt again after it. */
export function dealSides(inTeams: boolean): void {
	for (const bot of bots()) remove(bot);
	for (const human of roster) setSide(human, inTeams ? (sideOf(human) ?? smallerSide(roster)) : undefined);
	for (let moved = surplusMember(roster); moved; moved = surplusMember(roster)) changeSide(moved);
}

/** During a round: bots come and go to keep the numbers, and a human only moves if a side has nobody left. */
export function keepLineup(fillTo: number, inTeams: boolean): void {
	const wanted = math.max(fillTo - humans().size(), 0);
	while (bots().size() > wanted) remove(botOn(otherSide(smallerSide(roster))) ?? bots().pop()!);
	while (bots().size() < wanted) addBot(inTeams);

	if (!inTeams) return;
	const moved = surplusMember(roster, isBot) ?? (hasEmptySide(roster) ? surplusMember(roster, isAsDealt) : undefined);
	if (moved) changeSide(moved);
}

function bots(): Competitor[] {
	return roster.filter(isBot);
}

function isBot({ player }: Competitor): boolean {
	return player === undefined;
}

/** A player whom a script has put on a team stays there for the round. */
function isAsDealt(competitor: Competitor): boolean {
	return sideOf(competitor) === competitor.dealtSide;
}

function botOn(side: Side): Competitor | undefined {
	return bots()
		.filter((bot) => sideOf(bot) === side)
		.pop();
}

function addBot(inTeams: boolean): void {
	const name = BOT_NAMES.map((short) => `Bot ${short}`).find((free) => !bots().some((bot) => bot.name === free))!;
	roster.push({ name, dealtSide: inTeams ? smallerSide(roster) : undefined, tally: emptyTally(), respawnAt: 0 });
}

function changeSide(competitor: Competitor): void {
	setSide(competitor, otherSide(sideOf(competitor)!));
	competitor.respawnAt = 0;
}
