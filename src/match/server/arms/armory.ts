import type { Competitor } from "../roster/competitor";
import type { Rounds } from "../round/rounds";
import type { Tick } from "../setup/tick";
import { paintBlaster, paintCharacter, wearsColorsOf } from "./colors";
import { Kit } from "./kit";
import type { Loadouts } from "./loadouts";

/** Keeps each living competitor holding what the mode says, and in the colours of the side that they are on now. */
export class Armory {
	private readonly kits = new Map<Competitor, Kit>();
	private readonly random = new Random();

	constructor(
		private readonly rounds: Rounds,
		private readonly loadouts: Loadouts,
	) {
		rounds.roster.left.subscribe((competitor) => this.kits.delete(competitor));
	}

	step(tick: Tick): void {
		for (const competitor of this.rounds.roster.competitors) this.equip(competitor, tick);
	}

	equip(competitor: Competitor, tick: Tick): void {
		const { player, stats } = competitor;
		const { rack } = tick;
		const character = competitor.livingCharacter();
		if (!character || competitor.isLoadingCharacter) return;
		const former = this.kits.get(competitor);
		const kit = former?.character === character ? former : new Kit(character);
		this.kits.set(competitor, kit);

		// After a shot, a new choice waits for the next life. Otherwise it would be a way to get a full magazine.
		if (player && !kit.hasFired) kit.loadout = ["Default", ...this.loadouts.grant(player, tick)];
		kit.loadout ??= [rack[this.random.NextInteger(0, rack.size())] ?? "Default"];
		const isRearmed = kit.fill(this.rounds.mode.blasters({ loadout: kit.loadout, rack, points: stats.points }));

		const side = competitor.side();
		if (!isRearmed && wearsColorsOf(character, side)) return;
		paintCharacter(character, competitor.name, side);
		if (side !== undefined) for (const { tool } of kit.slots) paintBlaster(tool, side);
	}

	noteShot(character: Model): void {
		for (const [, kit] of this.kits) if (kit.character === character) kit.hasFired = true;
	}
}
