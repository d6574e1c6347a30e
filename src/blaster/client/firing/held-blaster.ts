import { Players } from "@rbxts/services";
import { heldBlaster, readStats } from "../../shared/blasters";
import { isAlive } from "../../shared/bodies";
import { playToolSound } from "../effects/sounds";
import { arsenal, held } from "../state";

let lastCharacter: Model | undefined;
let statsWatch: RBXScriptConnection | undefined;

/**
 * Looks at what the local character holds. This is asked before every use and not tracked by events, because
 * Unequipped is not certain to fire on death, and deferred signals come late.
 */
export function refreshHeld(): void {
	const character = Players.LocalPlayer.Character;
	if (character !== lastCharacter) arsenal.refill();
	lastCharacter = character;

	const tool = character && isAlive(character) ? heldBlaster(character) : undefined;
	if (tool === held()?.tool) return;
	statsWatch?.Disconnect();
	if (!character || !tool) {
		held(undefined);
		return;
	}

	const hold = (): void => {
		held({ character, tool, stats: readStats(tool) });
	};
	statsWatch = tool.AttributeChanged.Connect(hold);
	hold();
	playToolSound(tool, "Equip", character.GetPivot().Position, true);
}
