import { createEvent } from "../../../blaster/util/event";
import { Competitor, rootFrameOf } from "./competitor";

/** Everyone who is in the match. */
export class Roster {
	/** In order of joining. */
	readonly competitors = new Array<Competitor>();
	readonly joined = createEvent<Competitor>();
	readonly left = createEvent<Competitor>();
	readonly spawned = createEvent<Competitor>();

	add(competitor: Competitor): void {
		this.competitors.push(competitor);
		this.joined.emit(competitor);
	}

	/** Roblox removes a player's character itself. */
	remove(competitor: Competitor): void {
		this.competitors.remove(this.competitors.indexOf(competitor));
		if (!competitor.player) competitor.character?.Destroy();
		this.left.emit(competitor);
	}

	humans(): Competitor[] {
		return this.competitors.filter(({ player }) => player !== undefined);
	}

	bots(): Competitor[] {
		return this.competitors.filter(({ player }) => player === undefined);
	}

	/** By their Player or their present character. */
	find(subject: Instance): Competitor | undefined {
		return this.competitors.find(({ character, player }) => character === subject || player === subject);
	}

	/** A shot can arrive after its shooter has respawned, so this knows their former character too. */
	findShooter(character: Model): Competitor | undefined {
		return this.find(character) ?? this.competitors.find(({ formerCharacter }) => formerCharacter === character);
	}

	/** Leaves out a character whose client has put it at NaN, since no distance to that can be compared. */
	livingRivalsOf(competitor: Competitor): Model[] {
		return this.competitors
			.mapFiltered((other) => (competitor.isRivalOf(other) ? other.livingCharacter() : undefined))
			.filter((rival) => math.isfinite(rootFrameOf(rival).Position.Magnitude));
	}

	/** Most tags first, then fewest outs, then whoever joined first. */
	ranking(): Competitor[] {
		const { competitors } = this;
		return [...competitors].sort((a, b) => {
			if (a.stats.tags !== b.stats.tags) return a.stats.tags > b.stats.tags;
			if (a.stats.outs !== b.stats.outs) return a.stats.outs < b.stats.outs;
			return competitors.indexOf(a) < competitors.indexOf(b);
		});
	}
}
