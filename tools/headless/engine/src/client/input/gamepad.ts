import type { Node } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";
import { vec } from "../../datatypes/vector3";
import type { Stick } from "../../protocol";
import type { ClientState } from "../client-state";
import { createInput, routeInput } from "./routing";

const STICKS: readonly Stick[] = ["Thumbstick1", "Thumbstick2"];
/** A stick counts as the last input from this far off its centre. */
const NOTICED_TRAVEL = 0.2;
/** A stick at rest has no dead zone, and flickers between these a few times a second. */
const JITTER = [0.02, 0.03];
const JITTER_SECONDS = 0.25;

const padOf = defineSlot((_: ClientState) => ({
	inputs: new Map<string, Node<InputObject>>(),
	held: new Set<Stick>(),
	jitters: 0,
}));

/** Each button, trigger and stick is one InputObject, which is changed in place. */
export function moveGamepadInput(client: ClientState, key: string, position: Vector3): Node<InputObject> {
	const { inputs } = padOf(client);
	const input = inputs.get(key) ?? createInput(client, Enum.UserInputType.Gamepad1);
	inputs.set(key, input);
	input.set("KeyCode", Enum.KeyCode[key as "A"]);
	input.set("Delta", position.sub(input.api.Position));
	input.set("Position", position);
	return input;
}

export function moveStick(client: ClientState, stick: Stick, to: Vector2): void {
	if (!(math.abs(to.X) <= 1 && math.abs(to.Y) <= 1)) fail("a stick reaches from -1 to 1 each way");
	if (to.Magnitude > 0) padOf(client).held.add(stick);
	else padOf(client).held.delete(stick);
	reportStick(client, stick, vec(to.X, to.Y, 0));
}

export function forgetGamepadButtons(client: ClientState): void {
	padOf(client).inputs.clear();
}

/** For the start of each frame. */
export function jitterSticks(client: ClientState): void {
	const { peer } = client.player;
	const pad = padOf(client);
	const jitters = math.floor(peer.world.time / JITTER_SECONDS);
	if (jitters === pad.jitters || !peer.service("UserInputService").api.GamepadEnabled) return;
	pad.jitters = jitters;
	for (const stick of STICKS) if (!pad.held.has(stick)) reportStick(client, stick, vec(JITTER[jitters % 2], 0, 0));
}

function reportStick(client: ClientState, stick: Stick, position: Vector3): void {
	routeInput(client, moveGamepadInput(client, stick, position), "Change", {
		taken: client.player.peer.service("GuiService").api.MenuIsOpen,
		slight: position.Magnitude < NOTICED_TRAVEL - 1e-6,
	});
}
