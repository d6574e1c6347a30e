import { Players } from "@rbxts/services";
import { heldBlaster, readStats } from "../../shared/blasters";
import { isAlive } from "../../shared/bodies";
import { afterReload } from "../../shared/firing";
import { Cleanup } from "../../util/cleanup";
import type { Sounds } from "../effects/sounds";
import type { ShotSender } from "../network/shot-sender";
import type { ClientState } from "../state";

/** Keeps track of the blaster in the player's hand, and reloads it. */
export class Equipment {
	private readonly whileHeld = new Cleanup();
	private character?: Model;

	constructor(
		private readonly state: ClientState,
		private readonly sounds: Sounds,
		private readonly sender: ShotSender,
	) {}

	/** This is called before every use, because Unequipped may not fire on death, and deferred signals come late. */
	refresh(): void {
		const { held, arsenal } = this.state;
		const character = Players.LocalPlayer.Character;
		if (character !== this.character) arsenal.refill();
		this.character = character;

		const tool = character && isAlive(character) ? heldBlaster(character) : undefined;
		if (tool === held()?.tool) return;
		this.whileHeld.run();
		const hold = (): unknown => held(character && tool && { character, tool, stats: readStats(tool) });
		hold();
		if (!character || !tool) return;
		this.whileHeld.add(tool.AttributeChanged.Connect(hold));
		this.sounds.playFromTool(tool, "Equip", character.GetPivot().Position, true);
	}

	reload(): void {
		this.refresh();
		const blaster = this.state.held();
		if (!blaster) return;
		const [firing, timestamp] = [this.state.arsenal.get(blaster.tool, blaster.stats), this.state.clock.now()];
		if (afterReload(firing, blaster.stats, timestamp) !== firing) this.sender.sendReload(blaster, timestamp);
	}
}
