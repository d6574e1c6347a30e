import { Teams } from "@rbxts/services";
import { isSide, Side } from "../shared/sides";
import type { Legs } from "./bots/legs";

/** What a bot keeps in mind during one life. */
export interface Brain {
	readonly legs: Legs;
	target?: Model;
	reactsAt: number;
}

/** A Tool to copy, or the one that the blaster model gives by itself. */
export type Template = Tool | "Default";

/** The blasters that one character has been given, in hotbar order. */
export interface Kit {
	readonly items: { readonly template: Template; readonly tool: Tool }[];
	hasFired?: boolean;
}

/** A life whose end has yet to be scored. */
export interface OpenLife {
	lastHit?: { readonly by: Competitor; readonly blaster: string; readonly at: number };
}

/** One round's counts. */
export interface Tally {
	tags: number;
	outs: number;
	shots: number;
	hits: number;
}

/** A player or a bot. */
export interface Competitor {
	readonly name: string;
	readonly player?: Player;
	/** The side that the match last chose. A script may have changed a player's since, so ask `sideOf`. */
	dealtSide?: Side;
	tally: Tally;
	character?: Model;
	/** The one before, whose last shots may still be on their way. */
	formerCharacter?: Model;
	kit?: Kit;
	life?: OpenLife;
	brain?: Brain;
	/** Server time, while waiting to spawn. */
	respawnAt?: number;
	/** While their client is still loading: the server time at which they spawn regardless. */
	awaitedUntil?: number;
	/** Whether Roblox is loading their character. */
	loading?: boolean;
}

/** In order of joining. */
export const roster = new Array<Competitor>();

export function emptyTally(): Tally {
	return { tags: 0, outs: 0, shots: 0, hits: 0 };
}

export function competitorOf(subject: Instance): Competitor | undefined {
	return roster.find(({ character, player }) => character === subject || player === subject);
}

export function shooterOf(character: Model): Competitor | undefined {
	return competitorOf(character) ?? roster.find((competitor) => competitor.formerCharacter === character);
}

export function livingCharacter({ character }: Competitor): Model | undefined {
	const humanoid = character?.Parent && character.FindFirstChildOfClass("Humanoid");
	return humanoid && humanoid.Health > 0 ? character : undefined;
}

/** An R6 character's pivot may be its head. */
export function rootFrameOf(character: Model): CFrame {
	return character.FindFirstChildOfClass("Humanoid")?.RootPart?.CFrame ?? character.GetPivot();
}

/** A player's side is their Team, whoever set it. */
export function sideOf({ player, dealtSide }: Competitor): Side | undefined {
	if (!player) return dealtSide;
	const name = player.Neutral ? undefined : player.Team?.Name;
	return isSide(name) ? name : undefined;
}

export function areRivals(first: Competitor, second: Competitor): boolean {
	const side = sideOf(first);
	return first !== second && (side === undefined || side !== sideOf(second));
}

export function livingRivalsOf(competitor: Competitor): Model[] {
	return roster.mapFiltered((other) => (areRivals(competitor, other) ? livingCharacter(other) : undefined));
}

export function teamOf(side: Side | undefined): Team | undefined {
	return Teams.GetTeams().find((team) => team.Name === side);
}

export function setSide(competitor: Competitor, side: Side | undefined): void {
	competitor.dealtSide = side;
	if (!competitor.player) return;
	competitor.player.Team = teamOf(side);
	competitor.player.Neutral = side === undefined;
}
