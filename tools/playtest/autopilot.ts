import type { Client } from "../headless";
import { readLuau } from "../luau/read";
import type { Dice } from "../staging/random";
import { type Gait, handsFor, type Hands } from "./hands";
import { perceive } from "./perception";

const AIM_ERROR_PIXELS = 8;
const HOTBAR = ["Blaster", "Lance", "Rapid"];

/** Plays the match through a client's input alone. */
export class Autopilot {
	private gait?: Gait;
	private readonly hands: Hands;

	constructor(
		readonly client: Client,
		private readonly dice: Dice,
	) {
		this.hands = handsFor(client);
	}

	/** One decision. Call it about ten times a second. Gives whether the trigger was pulled. */
	async act(): Promise<boolean> {
		const view = await perceive(this.client);
		if (!view) return this.rest().then(() => false);
		const [x, y] = view.enemyAt ?? [];
		const fired =
			x !== undefined &&
			y !== undefined &&
			(await this.hands.fire([x + this.dice.normal(AIM_ERROR_PIXELS), y + this.dice.normal(AIM_ERROR_PIXELS)], view));
		await this.hands.look(view);

		const dodging = this.gait === "A" || this.gait === "D";
		const gait = !view.seesEnemy
			? "W"
			: dodging && this.dice.next() >= 0.15
				? this.gait!
				: this.dice.pick<Gait>(["A", "D"]);
		if (gait !== this.gait) {
			if (this.gait) await this.hands.stop(this.gait);
			await this.hands.walk((this.gait = gait), view);
		}
		return fired;
	}

	/** Takes another blaster from the hotbar. */
	async swapBlaster(): Promise<void> {
		const slot = this.dice.pick([0, 1, 2]);
		const [heldName, width, height] = await this.client.run<[string, number, number]>(
			readLuau("playtest/held-blaster"),
		);
		if (heldName !== HOTBAR[slot]) await this.hands.choose(slot, HOTBAR.indexOf(heldName), [width, height]);
	}

	async rest(): Promise<void> {
		if (this.gait) await this.hands.stop(this.gait);
		this.gait = undefined;
		await this.hands.stopLooking?.();
	}
}
