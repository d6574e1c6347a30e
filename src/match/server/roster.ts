import { Teams } from "@rbxts/services";
import { Side, SIDES } from "../shared/sides";
import type { Legs } from "./bots/legs";

/** What a bot keeps in mind during one life. */
export interface Brain {
	readonly legs: Legs;
	target?: Model;
	reactsAt: number;
}

/** A player or a bot. */
export interface Competitor {
	readonly name: string;
	readonly player?: Player;
	side?: Side;
	tags: number;
	outs: number;
	character?: Model;
	/** The one before, whose last shots may still be on their way. */
	formerCharacter?: Model;
	brain?: Brain;
	/** Server time, while waiting to spawn. */
	respawnAt?: number;
	/** While their client is still loading: the server time at which they spawn regardless. */
	awaitedUntil?: number;
	/** The last of their characters whose end has been scored. */
	scoredCharacter?: Model;
	/** Whether Roblox is loading their character. */
	loading?: boolean;
}

/** In order of joining. */
export const roster = new Array<Competitor>();

export function competitorOf(character: Model): Competitor | undefined {
	return roster.find((competitor) => competitor.character === character);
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

export function areRivals(first: Competitor, second: Competitor): boolean {
	return first !== second && (first.side === undefined || first.side !== second.side);
}

export function livingRivalsOf(competitor: Competitor): Model[] {
	return roster.mapFiltered((other) => (areRivals(competitor, other) ? livingCharacter(other) : undefined));
}

export function teamOf(side: Side | undefined): Team | undefined {
	return Teams.GetTeams().find((team) => team.Name === side);
}

export function setSide(competitor: Competitor, side: Side | undefined): void {
	competitor.side = side;
	if (!competitor.player) return;
	competitor.player.Team = teamOf(side);
	competitor.player.Neutral = side === undefined;
}

export function warnOfMissingTeams(): void {
	for (const side of SIDES) if (!teamOf(side)) warn(`[LaserTag] Teams needs a Team named ${side}.`);
}
