// What ReplicatedStorage.MatchBoard holds. All but the feed travel as attributes, so that late joiners have them too.
import { Mode, MODES } from "../modes";
import type { Side } from "../sides";

export interface MatchBoard {
	readonly Phase: "Waiting" | "Playing" | "Result";
	readonly Mode: Mode["name"];
	/** Server time. */
	readonly EndsAt: number;
	readonly ScoreLimit: number;
	readonly BlueScore: number;
	readonly OrangeScore: number;
	/** The most points that any one competitor has. */
	readonly BestScore: number;
	/** The side or the competitor that won the last round, and empty after a draw. */
	readonly Winner: string;
	/** The last result in English, for scripts and logs. Players read it in their own language. */
	readonly Headline: string;
	readonly Standings: string;
}

export interface ScoreRow {
	readonly Name: string;
	/** A bot has none. */
	readonly UserId?: number;
	readonly Side?: Side;
	readonly Tags: number;
	readonly Outs: number;
	/** The percentage of shots that hurt somebody, once there has been a shot. */
	readonly Accuracy?: number;
}

/** A blaster that can be picked for the loadout. */
export interface Offer {
	readonly Name: string;
	readonly ToolTip: string;
	/** Of one pull of the trigger, if every ray hits a body at close range. */
	readonly Damage: number;
	/** Seconds from one pull to the next. */
	readonly Period: number;
	readonly Range: number;
}

export interface FeedEntry {
	readonly tagger: string;
	readonly tagged: string;
	/** User ids, since two players can have the same name. Bots have none. */
	readonly taggerId?: number;
	readonly taggedId?: number;
	/** The tagger's side. */
	readonly side?: Side;
	readonly headShot: boolean;
	/** Absent if something other than a laser did it. */
	readonly blaster?: string;
	/** What the tagger had left, and the most that they can have. */
	readonly health: number;
	readonly maxHealth: number;
}

const EMPTY_BOARD: MatchBoard = {
	Phase: "Waiting",
	Mode: MODES[0].name,
	EndsAt: 0,
	ScoreLimit: 0,
	BlueScore: 0,
	OrangeScore: 0,
	BestScore: 0,
	Winner: "",
	Headline: "",
	Standings: "",
};

export function writeBoard(folder: Instance, changes: Partial<MatchBoard>): void {
	for (const [name, value] of pairs(changes)) folder.SetAttribute(name, value);
}

export function readBoard(folder: Instance): MatchBoard {
	return { ...EMPTY_BOARD, ...(folder.GetAttributes() as unknown as Partial<MatchBoard>) };
}
