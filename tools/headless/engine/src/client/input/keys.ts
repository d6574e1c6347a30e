import { nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";
import { activateHeldTool, activationKeysOf } from "../activation";
import type { ClientState } from "../client-state";
import { placementOf, visibleObjects } from "../gui-layout";
import { cycleTools, toggleSlot } from "../hotbar";
import { createInput, routeInput } from "./routing";

const SLOT_KEYS = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Zero"];
const NAVIGATION = new Map([
	["DPadUp", new Vector2(0, -1)],
	["DPadDown", new Vector2(0, 1)],
	["DPadLeft", new Vector2(-1, 0)],
	["DPadRight", new Vector2(1, 0)],
]);

/** A stick is one InputObject for as long as the gamepad is connected. */
const sticksOf = defineSlot((_: ClientState) => new Map<string, Node<InputObject>>());

export function pressKey(client: ClientState, key: string, down: boolean): void {
	const gui = client.player.peer.service("GuiService").api;
	const onGamepad = key.match("^Button")[0] !== undefined || NAVIGATION.has(key);
	const input = createInput(client, onGamepad ? Enum.UserInputType.Gamepad1 : Enum.UserInputType.Keyboard);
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
		marked: key === "ButtonR2" && client.options.triggerProcessed === true,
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

export function moveStick(client: ClientState, stick: "Thumbstick1" | "Thumbstick2", to: Vector2): void {
	if (!(math.abs(to.X) <= 1 && math.abs(to.Y) <= 1)) fail("a stick reaches from -1 to 1 each way");
	const input = sticksOf(client).get(stick) ?? createInput(client, Enum.UserInputType.Gamepad1);
	sticksOf(client).set(stick, input);
	const position = new Vector3(to.X, to.Y, 0);
	input.set("KeyCode", Enum.KeyCode[stick]);
	input.set("Delta", position.sub(input.api.Position));
	input.set("Position", position);
	routeInput(client, input, "Change", { taken: client.player.peer.service("GuiService").api.MenuIsOpen });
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
