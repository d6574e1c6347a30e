import { ClientState, contains, topInset } from "../client/client-state";
import { placementOf } from "../client/gui-layout";
import { isOnInterface } from "../client/input/touch";
import { bind, flat } from "./bind";

// Degrees sideways and up, for a pixel or for a second.
const MOUSE_TURN = new Vector2(0.5, 0.385);
const TOUCH_TURN = new Vector2(1, 0.66);
const STICK_TURN = new Vector2(240, 184.8);
const KEY_TURN = 120;
const STICK_DEAD_ZONE = 0.1;
// In clicks of the wheel, for a pixel or for a frame.
const PINCH_ZOOM = 0.04;
const KEY_ZOOM = 0.1;

/** What the player has asked of the stock camera since its last step. */
export class LookInput {
	/** Whether the right mouse button is down. */
	private dragging = false;
	private mouse = Vector2.zero;
	private swipe = Vector2.zero;
	private stick = Vector2.zero;
	private zoom = 0;
	private readonly keys = new Set<string>();
	/** The fingers that were not kept from the camera when they landed, the thumbstick's aside. */
	private fingers = new Array<InputObject>();
	private stickFinger?: InputObject;
	private pinchWidth?: number;

	constructor(private readonly client: ClientState) {
		const { peer } = client.player;
		const input = peer.service("UserInputService").api;
		input.InputBegan.Connect((object, sunk) => this.begin(object, sunk));
		input.InputChanged.Connect((object) => this.change(object));
		input.InputEnded.Connect((object) => this.finish(object));
		input.PointerAction.Connect((wheel, _pan, _pinch, sunk) => (this.zoom -= sunk ? 0 : wheel));
		input.WindowFocusReleased.Connect(() => this.letGoOfDevices());
		peer.service("GuiService").api.MenuOpened.Connect(() => this.letGoOfFingers());

		bind(client, [Enum.KeyCode.Thumbstick2], ({ Position }) => {
			this.stick = new Vector2(stickResponse(Position.X), -stickResponse(Position.Y));
			return false;
		});
		bind(client, [Enum.KeyCode.Left, Enum.KeyCode.Right, Enum.KeyCode.I, Enum.KeyCode.O], ({ KeyCode }, begins) => {
			if (begins) this.keys.add(KeyCode.Name);
			else this.keys.delete(KeyCode.Name);
			return true;
		});
	}

	isTurning(): boolean {
		return this.dragging || !this.fingers.isEmpty() || this.stick.X !== 0 || this.stick.Y !== 0;
	}

	/** Degrees to the right and down, and clicks outward. Looking farther up or down by touch gets slower. */
	take(seconds: number, pitch: number): LuaTuple<[right: number, down: number, zoom: number]> {
		const { mouse, swipe, stick } = this;
		const slowing = swipe.Y * pitch < 0 ? 1 - 0.75 * (math.abs(pitch) / (math.pi / 2)) ** 0.75 : 1;
		const held = (stick.X * STICK_TURN.X + this.axis("Right", "Left") * KEY_TURN) * seconds;
		const right = mouse.X * MOUSE_TURN.X + swipe.X * TOUCH_TURN.X + held;
		const down = mouse.Y * MOUSE_TURN.Y + swipe.Y * TOUCH_TURN.Y * slowing + stick.Y * STICK_TURN.Y * seconds;
		const zoom = this.zoom + this.axis("O", "I") * KEY_ZOOM;
		this.mouse = this.swipe = Vector2.zero;
		this.zoom = 0;
		return $tuple(right, down, zoom);
	}

	letGoOfDevices(): void {
		this.mouse = this.swipe = this.stick = Vector2.zero;
		this.zoom = 0;
		this.dragging = false;
		this.keys.clear();
	}

	letGoOfFingers(): void {
		this.fingers = [];
		this.dragging = false;
		this.stickFinger = this.pinchWidth = undefined;
	}

	private axis(more: string, less: string): number {
		return (this.keys.has(more) ? 1 : 0) - (this.keys.has(less) ? 1 : 0);
	}

	private begin(input: InputObject, sunk: boolean): void {
		const isFinger = input.UserInputType === Enum.UserInputType.Touch;
		const ignoresSinks = isFinger && this.client.player.peer.world.options.playerScripts === "InputActionsPastSinks";
		if (ignoresSinks ? isOnInterface(this.client, input) : sunk) return;
		if (input.UserInputType === Enum.UserInputType.MouseButton2) this.dragging = true;
		if (!isFinger) return;
		if (!this.stickFinger && this.isInStickFrame(input)) this.stickFinger = input;
		else this.fingers.push(input);
	}

	private change(input: InputObject): void {
		if (input.UserInputType === Enum.UserInputType.MouseMovement) this.mouse = flat(input.Delta);
		if (input.UserInputType !== Enum.UserInputType.Touch || input === this.stickFinger) return;
		const { fingers } = this;
		// Whether TouchDelta rests during a pinch is not documented, so here it goes on, with the fingers' mean.
		const turns = fingers.size() === 1 || this.client.player.peer.world.options.playerScripts !== "Legacy";
		if (turns && fingers.includes(input)) this.swipe = this.swipe.add(flat(input.Delta).div(fingers.size()));
		const width = fingers.size() === 2 ? fingers[0].Position.sub(fingers[1].Position).Magnitude : undefined;
		if (width !== undefined) this.zoom -= (width - (this.pinchWidth ?? width)) * PINCH_ZOOM;
		this.pinchWidth = width;
	}

	private finish(input: InputObject): void {
		if (input.UserInputType === Enum.UserInputType.MouseButton2) this.dragging = false;
		if (input === this.stickFinger) this.stickFinger = undefined;
		if (!this.fingers.includes(input)) return;
		this.fingers = this.fingers.filter((finger) => finger !== input);
		this.pinchWidth = undefined;
	}

	/** The frame counts even while it is hidden. */
	private isInStickFrame({ Position }: InputObject): boolean {
		const gui = this.client.player.child("PlayerGui")!.child("TouchGui");
		const frame =
			gui?.isA("ScreenGui") && gui.api.Enabled
				? gui.child("TouchControlFrame")?.child("DynamicThumbstickFrame")
				: undefined;
		return (
			frame !== undefined && contains(placementOf(frame), new Vector2(Position.X, Position.Y + topInset(this.client)))
		);
	}
}

/** Gentle near the middle, and 1 at the rim. */
function stickResponse(travel: number): number {
	const live = math.clamp((math.abs(travel) - STICK_DEAD_ZONE) / (1 - STICK_DEAD_ZONE), 0, 1);
	return (math.sign(travel) * (math.exp(2 * live) - 1)) / (math.exp(2) - 1);
}
