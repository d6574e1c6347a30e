import { nodeOf } from "../core/class-registry";
import type { Holder, Node, Peer } from "../core/model";
import { defineSlot } from "../core/slots";
import type { Box, JoinOptions, Playback, ScreenOptions } from "../protocol";

const DEFAULT_TOP_INSET = 58;
const DEFAULT_SCREENS = {
	desktop: { width: 1920, height: 1080 },
	console: { width: 1920, height: 1080 },
	tablet: { width: 1024, height: 768 },
	phone: { width: 851, height: 392, notch: 59 },
};
const TOUCH_MOVEMENT = { Dynamic: "Default", Classic: "Thumbstick", TapToMove: "ClickToMove" };

/** A client's device, and what scripts can ask about it. Points are in viewport space. */
export interface ClientState extends Holder {
	readonly options: JoinOptions;
	readonly player: Node<Player>;
	readonly settings: Node<UserGameSettings>;
	readonly hasTouch: boolean;
	readonly keys: Set<Enum.KeyCode>;
	readonly playbacks: Playback[];
	screen: ScreenOptions;
	mouse: Vector2;
	/** How far a locked mouse has tried to move in this frame. */
	mouseDelta: Vector2;
	lastInputType: Enum.UserInputType;
	focused: boolean;
	chatBox?: Node<TextBox>;
}

const stateOf = defineSlot((_: Peer): { client?: ClientState } => ({}));

export function clientOf(peer: Peer): ClientState | undefined {
	return stateOf(peer).client;
}

export function requireClient(peer: Peer, member: string): ClientState {
	peer.requireClient(member);
	return clientOf(peer)!;
}

export function createClientState(player: Node<Player>, options: JoinOptions): ClientState {
	const device = options.device ?? "desktop";
	const screen: ScreenOptions = options.screen ?? DEFAULT_SCREENS[device];
	const hasTouch = device === "phone" || device === "tablet";
	return (stateOf(player.peer).client = {
		options,
		player,
		settings: player.peer.create("UserGameSettings", undefined, {
			Name: "GameSettings",
			TouchMovementMode: TOUCH_MOVEMENT[options.thumbstick ?? "Dynamic"],
		}),
		hasTouch,
		keys: new Set(),
		playbacks: [],
		screen,
		mouse: new Vector2(screen.width / 2 - (screen.notch ?? 0), screen.height / 2),
		focused: true,
		mouseDelta: Vector2.zero,
		lastInputType: Enum.UserInputType[hasTouch ? "Touch" : device === "console" ? "Gamepad1" : "MouseMovement"],
	});
}

export function topInset({ screen }: ClientState): number {
	return screen.topInset ?? DEFAULT_TOP_INSET;
}

/** One of the nested screen rectangles, in viewport space. */
export function insetArea(client: ClientState, kind: Enum.ScreenInsets): Box {
	const { width, height, notch = 0 } = client.screen;
	const top = topInset(client);
	if (kind === Enum.ScreenInsets.None) return { x: -notch, y: 0, width, height };
	const safe = { x: 0, y: 0, width: width - 2 * notch, height };
	if (kind === Enum.ScreenInsets.DeviceSafeInsets) return safe;
	return kind === Enum.ScreenInsets.TopbarSafeInsets
		? { ...safe, height: top }
		: { ...safe, y: top, height: height - top };
}

export function contains(box: Box, point: Vector2): boolean {
	return point.X >= box.x && point.X <= box.x + box.width && point.Y >= box.y && point.Y <= box.y + box.height;
}

/** The character's Humanoid, once there is one. */
export function ownHumanoid({ player }: ClientState): Node<Humanoid> | undefined {
	const character = player.api.Character;
	return character && nodeOf(character).childOfClass("Humanoid");
}
