import type { Event, Unsubscribe } from "../../../blaster/util/event";
import type { Side } from "../sides";

/** All that differs between modes. The server calls the functions, and clients read `hasTeams` and `texts`. */
export interface ModeDefinition {
	/** The value of the Mode setting, and of MatchBoard's Mode attribute. */
	readonly name: string;
	/** Other words that the setting accepts for it. */
	readonly aliases: readonly string[];
	/** With teams, a side wins and the HUD shows both sides' points. Without them, a competitor wins. */
	readonly hasTeams: boolean;
	/** The points that win a round, given the ScoreLimit setting and the blasters on offer. */
	readonly limit: (scoreLimit: number, rack: readonly Tool[]) => number;
	/** What a living competitor should carry now, in hotbar order. */
	readonly blasters: (carrier: Carrier) => readonly Template[];
	/** Is called as a round starts. The function that it gives is called when that round is over. */
	readonly awardPoints: (round: ScoredRound) => Unsubscribe;
	/** What a bot walks toward, given its living rivals, nearest first. With nothing, it roams. */
	readonly botGoal: (rivals: readonly Model[]) => PVInstance | undefined;
	/** Keys of Texts.csv: the scoreboard's heading, the loadout's advice, and each device's hint on changing blasters. */
	readonly texts: Readonly<Record<"goal" | "loadout" | "swapKeys" | "swapButtons", string>>;
}

/** A Tool to copy, or the blaster that the model gives by itself. */
export type Template = Tool | "Default";

export interface Carrier {
	/** What a player has picked for this life, or what a bot has drawn for it. */
	readonly loadout: readonly Template[];
	readonly rack: readonly Tool[];
	readonly points: number;
}

/** What a mode sees of the server's `Rounds`. */
export interface ScoredRound {
	readonly tagged: Pick<Event<{ readonly tagger: Scorer }>, "subscribe">;
	/** Gives the server time, about ten times a second. */
	readonly ticked: Pick<Event<number>, "subscribe">;
	readonly roster: { readonly competitors: readonly Scorer[] };
	/** The points go to the competitor's side too. */
	award(scorer: Scorer, points: number): void;
}

/** What a mode sees of the server's `Competitor`. */
export interface Scorer {
	side(): Side | undefined;
	livingCharacter(): Model | undefined;
}
