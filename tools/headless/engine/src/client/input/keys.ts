import { nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { fail } from "../../datatypes/kinds";
import { vec } from "../../datatypes/vector3";
import { activateHeldTool, activationKeysOf } from "../activation";
import type { ClientState } from "../client-state";
import { placementOf, visibleObjects } from "../gui-layout";
import { cycleTools, toggleSlot } from "../hotbar";
import { moveGamepadInput } from "./gamepad";
import { createInput, routeInput } from "./routing";

const SLOT_KEYS = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Zero"];
const NAVIGATION = new Map([
	["DPadUp", new Vector2(0, -1)],
	["DPadDown", new Vector2(0, 1)],
	["DPadLeft", new Vector2(-1, 0)],
	["DPadRight", new Vector2(1, 0)],
]);

const TRIGGERS = ["ButtonL2", "ButtonR2"];

/** For a trigger this is a full pull, or letting it go. */
export function pressKey(client: ClientState, key: string, down: boolean): void {
	if (TRIGGERS.includes(key)) pullTrigger(client, key, down ? 1 : 0);
	else reportPress(client, key, down);
}

/** A trigger reports every change of its travel. It begins only at a full pull, and ends at each return to 0. */
export function pullTrigger(client: ClientState, key: string, travel: number): void {
	if (!TRIGGERS.includes(key)) fail(`the triggers are ${TRIGGERS.join(" and ")}, not ${key}`);
	if (!typeIs(travel, "number") || !(travel >= 0 && travel <= 1)) fail("a trigger travels from 0 to 1");
	const input = moveGamepadInput(client, key, vec(0, 0, travel));
	if (input.api.Delta.Z === 0) return;
	routeInput(client, input, "Change", {
		taken: client.player.peer.service("GuiService").api.MenuIsOpen,
		marked: isMarked(client, key),
	});
	if (travel === 0 || travel === 1) reportPress(client, key, travel === 1);
}

function isMarked({ options }: ClientState, key: string): boolean {
	return key === "ButtonR2" && options.triggerProcessed === true;
}

function reportPress(client: ClientState, key: string, down: boolean): void {
	const gui = client.player.peer.service("GuiService").api;
	const onGamepad = key.match("^Button")[0] !== undefined || NAVIGATION.has(key);
	const input = onGamepad
		? moveGamepadInput(client, key, vec(0, 0, down ? 1 : 0))
		: createInput(client, Enum.UserInputType.Keyboard);
	const code = Enum.KeyCode[key as "A"];
	input.set("KeyCode", code);
	if (down) client.keys.add(code);
	else client.keys.delete(code);

	const captured = gui.MenuIsOpen || (client.chatBox !== undefined && !onGamepad);
	const selected = gui.SelectedObject && nodeOf(gui.SelectedObject);
	const navigates = selected !== undefined && (key === "ButtonA" || key === "ButtonB" || NAVIGATION.has(key));
	const cycles = key === "ButtonL1" || key === "ButtonR1";
	const activates = activationKeysOf(client).has(code);
	const processed = routeInput(client, input, down ? "Begin" : "End", {
		taken: captured || navigates || cycles,
		marked: isMarked(client, key),
	});
	if (captured || !client.focused) return;

	if (navigates) {
		if (key === "ButtonA" && !down) selected.fire("Activated", input.api, 0);
		const direction = NAVIGATION.get(key);
		if (direction && down) gui.SelectedObject = nearestSelectable(client, selected, direction).api;
	} else if (activates) {
		if (!processed) activateHeldTool(client, down);
	} else if (down && cycles) {
		cycleTools(client, key === "ButtonR1" ? 1 : -1);
	} else if (down && !processed && SLOT_KEYS.includes(key)) {
		toggleSlot(client, SLOT_KEYS.indexOf(key));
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
