import type { Node, Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { activateHeldTool } from "../activation";
import { ClientState, insetArea } from "../client-state";
import { buttonAmong, objectsAt, takesInput, visibleObjects } from "../gui-layout";
import { isOnCoreGui, pressHotbar } from "../hotbar";
import { createInput, placeInput, Route, routeInput } from "./routing";

const mouseOf = defineSlot((client: ClientState) => ({
	/** The buttons that are down, with what each was pressed on. */
	buttons: new Map<number, { readonly pressed?: Node<GuiObject> }>(),
	/** Where the hand has taken the mouse. A locked pointer does not go there. */
	hand: client.mouse,
}));

/** What Player:GetMouse gives. */
export const mouseObjectOf = defineSlot((peer: Peer) => peer.create("Mouse"));

export function mouseLocation(client: ClientState): Vector2 {
	if (lockOf(client) !== Enum.MouseBehavior.LockCenter) return client.mouse;
	const { width, height } = insetArea(client, Enum.ScreenInsets.DeviceSafeInsets);
	return new Vector2(width / 2, height / 2);
}

/** Only a locked mouse reports a Delta. Roblox joins the moves of one frame, so they add up. */
export function moveMouse(client: ClientState, point: Vector2): void {
	const mouse = mouseOf(client);
	const locked = lockOf(client) !== Enum.MouseBehavior.Default;
	if (locked) client.mouseDelta = client.mouseDelta.add(point.sub(mouse.hand));
	client.mouse = locked ? mouseLocation(client) : point;
	mouse.hand = point;
	const input = createInput(client, Enum.UserInputType.MouseMovement);
	placeInput(client, input, client.mouse, client.mouseDelta);
	routeInput(client, input, "Change", routeAtPointer(client));
}

export function pressMouse(client: ClientState, button: 1 | 2, down: boolean): void {
	const { buttons } = mouseOf(client);
	const input = createInput(client, button === 1 ? Enum.UserInputType.MouseButton1 : Enum.UserInputType.MouseButton2);
	const route = routeAtPointer(client);
	const under = buttonAmong(route.objects!);
	const pressed = buttons.get(button)?.pressed;
	if (down) buttons.set(button, { pressed: under });
	else buttons.delete(button);
	placeInput(client, input, mouseLocation(client));
	const sunk = routeInput(client, input, down ? "Begin" : "End", route);
	if (button !== 1 || !client.focused) return;

	const holdsControl = client.keys.has(Enum.KeyCode.LeftControl) || client.keys.has(Enum.KeyCode.RightControl);
	if (!down || !(sunk || holdsControl)) activateHeldTool(client, down);
	if (down) pressHotbar(client, mouseLocation(client));
	else if (pressed?.api.Active && pressed === under) pressed.fire("Activated", input.api, 0);
}

export function turnWheel(client: ClientState, clicks: number): void {
	const input = createInput(client, Enum.UserInputType.MouseWheel);
	placeInput(client, input, mouseLocation(client));
	input.set("Position", input.api.Position.add(new Vector3(0, 0, clicks)));
	const sunk = routeInput(client, input, "Change", routeAtPointer(client));
	if (client.focused)
		client.player.peer.service("UserInputService").signal("PointerAction").fire([clicks, Vector2.zero, 0, sunk]);
}

export function forgetMouseButtons(client: ClientState): void {
	mouseOf(client).buttons.clear();
}

function routeAtPointer(client: ClientState): Route {
	const point = mouseLocation(client);
	if (isOnCoreGui(client, point)) return { taken: true, objects: [] };
	const objects = objectsAt(client, point);
	return { taken: objects.some(takesInput), objects };
}

/** Roblox's menu frees a locked mouse. So does a Modal button, unless the right button is down. */
function lockOf(client: ClientState): Enum.MouseBehavior {
	const { peer } = client.player;
	const asked = peer.service("UserInputService").api.MouseBehavior;
	if (asked === Enum.MouseBehavior.Default) return asked;
	const freed =
		peer.service("GuiService").api.MenuIsOpen ||
		(!mouseOf(client).buttons.has(2) &&
			visibleObjects(client).some((object) => object.isA("GuiButton") && object.api.Modal));
	return freed ? Enum.MouseBehavior.Default : asked;
}
