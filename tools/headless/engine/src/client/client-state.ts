import type { Node, Peer } from "../core/model";
import { defineSlot } from "../core/slots";
import type { Box, JoinOptions, Playback, ScreenOptions } from "../protocol";

const DEFAULT_TOP_INSET = 58;
const DEFAULT_SCREENS = {
	desktop: { width: 1920, height: 1080 },
	console: { width: 1920, height: 1080 },
	tablet: { width: 1024, height: 768 },
	phone: { width: 851, height: 392, notch: 59 },
};

export interface Finger {
	readonly input: Node<InputObject>;
	readonly role: "stick" | "camera" | "interface";
	readonly start: Vector2;
	readonly pressed?: Node<GuiObject>;
	at: Vector2;
}

/** A client's device and what is held on it. Points are in viewport space. */
export interface ClientState {
	readonly options: JoinOptions;
	readonly player: Node<Player>;
	readonly hasTouch: boolean;
	readonly fingers: Map<number, Finger>;
	readonly keys: Set<string>;
	readonly buttons: Map<number, { readonly pressed?: Node<GuiObject> }>;
	readonly playbacks: Playback[];
	screen: ScreenOptions;
	mouse: Vector2;
	lastInputType?: Enum.UserInputType;
	focused: boolean;
	chatBox?: Node<TextBox>;
	shiftLock: boolean;
	/** Degrees that the stock camera has yet to turn. */
	turn: Vector2;
	steering: Vector3;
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
	return (stateOf(player.peer).client = {
		options,
		player,
		hasTouch: device === "phone" || device === "tablet",
		fingers: new Map(),
		keys: new Set(),
		buttons: new Map(),
		playbacks: [],
		screen,
		mouse: new Vector2(screen.width / 2 - (screen.notch ?? 0), screen.height / 2),
		focused: true,
		shiftLock: false,
		turn: Vector2.zero,
		steering: Vector3.zero,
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

export function isFirstPerson({ player }: ClientState): boolean {
	return player.api.CameraMode === Enum.CameraMode.LockFirstPerson || player.api.CameraMaxZoomDistance <= 0.5;
}

export function isMouseLocked(client: ClientState): boolean {
	return client.shiftLock || isFirstPerson(client);
}

export function mouseLocation(client: ClientState): Vector2 {
	if (!isMouseLocked(client)) return client.mouse;
	const { width, height } = insetArea(client, Enum.ScreenInsets.DeviceSafeInsets);
	return new Vector2(width / 2, height / 2);
}
