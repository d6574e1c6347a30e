import { Teams } from "@rbxts/services";
import { isSide, Side } from "../../shared/sides";

/** A competitor's counts in one round. */
export class RoundStats {
	/** What the mode has awarded. */
	points = 0;
	tags = 0;
	outs = 0;
	shots = 0;
	hits = 0;
}

/** A player or a bot. */
export class Competitor {
	stats = new RoundStats();
	/** The side that the match last gave them. A script may have changed a player's Team since, so ask `side()`. */
	assignedSide?: Side;
	character?: Model;
	/** The character before this one, whose last shots may still be on their way. */
	formerCharacter?: Model;
	/** Present from a spawn until that life's end has been scored, so that no life ends twice. */
	life?: { lastHit?: { readonly by: Competitor; readonly blaster: string; readonly at: number } };
	/** While they wait to spawn: the server time at which they will. A newcomer does not wait. */
	respawnAt?: number = 0;
	/** While their client is loading: the server time at which they spawn even if it has not finished. */
	loadDeadline?: number;
	isLoadingCharacter = false;

	constructor(
		readonly name: string,
		readonly player?: Player,
	) {}

	/** A player's side is their Team, whoever set it. */
	side(): Side | undefined {
		if (!this.player) return this.assignedSide;
		const name = this.player.Neutral ? undefined : this.player.Team?.Name;
		return isSide(name) ? name : undefined;
	}

	assignSide(side: Side | undefined): void {
		this.assignedSide = side;
		if (!this.player) return;
		this.player.Team = teamOf(side);
		this.player.Neutral = side === undefined;
	}

	isRivalOf(other: Competitor): boolean {
		const side = this.side();
		return other !== this && (side === undefined || side !== other.side());
	}

	livingCharacter(): Model | undefined {
		const humanoid = this.character?.Parent && this.character.FindFirstChildOfClass("Humanoid");
		return humanoid && humanoid.Health > 0 ? this.character : undefined;
	}
}

export function teamOf(side: Side | undefined): Team | undefined {
	return Teams.GetTeams().find((team) => team.Name === side);
}

/** Prefers a character's root to its pivot, which in an R6 character may be the head. */
export function rootFrameOf(subject: PVInstance): CFrame {
	return subject.FindFirstChildOfClass("Humanoid")?.RootPart?.CFrame ?? subject.GetPivot();
}
