import { boardFolder } from "./board";
import { Listing } from "./listing";
import type { Side } from "./sides";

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

/** Every competitor, best first. Each row points at their character. */
export const scoreRows = new Listing<ScoreRow>(boardFolder.WaitForChild("Scores"));
