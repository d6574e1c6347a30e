import { nodeOf } from "../core/class-registry";
import type { Node } from "../core/model";
import type { ClientState } from "./client-state";
import { placementOf, visibleObjects } from "./gui-layout";
import { createInput, emitInput } from "./input-events";
import { cycleTools, jump, toggleSlot } from "./stock-player";

const SLOT_KEYS = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Zero"];
const NAVIGATION = new Map([
	["DPadUp", new Vector2(0, -1)],
	["DPadDown", new Vector2(0, 1)],
	["DPadLeft", new Vector2(-1, 0)],
	["DPadRight", new Vector2(1, 0)],
]);

export function pressKey(client: ClientState, key: string, down: boolean): void {
	const gui = client.player.peer.service("GuiService").api;
	const onGamepad = key.match("^Button")[0] !== undefined || NAVIGATION.has(key);
	const input = createInput(client, onGamepad ? Enum.UserInputType.Gamepad1 : Enum.UserInputType.Keyboard);
	input.set("KeyCode", Enum.KeyCode[key as "A"]);

	const captured = gui.MenuIsOpen || (client.chatBox !== undefined && !onGamepad);
	const selected = gui.SelectedObject && nodeOf(gui.SelectedObject);
	const navigates = selected !== undefined && (key === "ButtonA" || key === "ButtonB" || NAVIGATION.has(key));
	if (down && !captured) client.keys.add(key);
	else client.keys.delete(key);
	emitInput(
		client,
		input,
		down ? "Begin" : "End",
		captured || navigates || (key === "ButtonR2" && client.options.triggerProcessed === true),
	);
	if (captured || !client.focused) return;

	if (navigates) {
		if (key === "ButtonA" && !down) selected.fire("Activated", input.api, 0);
		const direction = NAVIGATION.get(key);
		if (direction && down) gui.SelectedObject = nearestSelectable(client, selected, direction).api;
	} else if (down) {
		if (key === "Space" || key === "ButtonA") jump(client);
		if (key === "ButtonL1" || key === "ButtonR1") cycleTools(client, key === "ButtonR1" ? 1 : -1);
		if (SLOT_KEYS.includes(key)) toggleSlot(client, SLOT_KEYS.indexOf(key));
	}
}

function nearestSelectable(client: ClientState, from: Node<GuiObject>, direction: Vector2): Node<GuiObject> {
	const origin = centreOf(from);
	let [nearest, shortest] = [from, math.huge];
	for (const object of visibleObjects(client)) {
		const offset = centreOf(object).sub(origin);
		if (object.api.Selectable && offset.X * direction.X + offset.Y * direction.Y > 1 && offset.Magnitude < shortest) {
			[nearest, shortest] = [object, offset.Magnitude];
		}
	}
	return nearest;
}

function centreOf(object: Node): Vector2 {
	const { x, y, width, height } = placementOf(object);
	return new Vector2(x + width / 2, y + height / 2);
}
