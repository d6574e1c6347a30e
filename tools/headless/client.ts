import type {
	InputEvent,
	JoinOptions,
	PeerStats,
	Playback,
	Scene,
	ScreenOptions,
	Stick,
	Traffic,
} from "./engine/src/protocol";
import type { EngineHost } from "./engine-host";

/** The game that a peer belongs to. */
interface Commander {
	readonly host: EngineHost;
	command<T>(name: string, ...args: unknown[]): Promise<T>;
}

/** The server, or the scriptable side of a client. */
export class Peer {
	constructor(
		protected readonly game: Commander,
		private readonly player?: string,
	) {}

	/** Runs Luau like Studio's command bar, with `args` as `...`, and gives its first result. */
	async run<T = unknown>(source: string, ...args: unknown[]): Promise<T> {
		return this.game.command("run", this.player, await this.game.host.chunkFor(source), args, args.length);
	}

	stats(): Promise<PeerStats> {
		return this.game.command("stats", this.player);
	}
}

/** A joined player. Screen points are in viewport space. */
export class Client extends Peer {
	readonly name: string;

	constructor(
		game: Commander,
		readonly options: JoinOptions,
	) {
		super(game, options.name);
		this.name = options.name;
	}

	mouseMove(x: number, y: number): Promise<void> {
		return this.send({ kind: "mouseMove", x, y });
	}

	/** Button 2 locks the mouse from the next frame on, and moving it then turns the camera. */
	mouseDown(button: 1 | 2 = 1): Promise<void> {
		return this.send({ kind: "mouseButton", button, down: true });
	}

	mouseUp(button: 1 | 2 = 1): Promise<void> {
		return this.send({ kind: "mouseButton", button, down: false });
	}

	/** Positive clicks scroll up, which zooms in. */
	mouseWheel(clicks: number): Promise<void> {
		return this.send({ kind: "mouseWheel", clicks });
	}

	/** Holds a gamepad's stick, from -1 to 1 each way; up is positive. Thumbstick1 walks and Thumbstick2 looks. */
	moveStick(stick: Stick, x: number, y: number): Promise<void> {
		return this.send({ kind: "stick", stick, x, y });
	}

	/** Holds a gamepad's trigger at a travel from 0 to 1. `keyDown` is a full pull. */
	pullTrigger(key: "ButtonL2" | "ButtonR2", travel: number): Promise<void> {
		return this.send({ kind: "trigger", key, travel });
	}

	touchStart(finger: number, x: number, y: number): Promise<void> {
		return this.send({ kind: "touch", phase: "Begin", finger, x, y });
	}

	touchMove(finger: number, x: number, y: number): Promise<void> {
		return this.send({ kind: "touch", phase: "Change", finger, x, y });
	}

	touchEnd(finger: number): Promise<void> {
		return this.send({ kind: "touch", phase: "End", finger, x: 0, y: 0 });
	}

	keyDown(key: string): Promise<void> {
		return this.send({ kind: "key", key, down: true });
	}

	keyUp(key: string): Promise<void> {
		return this.send({ kind: "key", key, down: false });
	}

	async pressKey(key: string): Promise<void> {
		await this.keyDown(key);
		await this.keyUp(key);
	}

	openMenu(): Promise<void> {
		return this.send({ kind: "menu", on: true });
	}

	closeMenu(): Promise<void> {
		return this.send({ kind: "menu", on: false });
	}

	setWindowFocus(on: boolean): Promise<void> {
		return this.send({ kind: "focus", on });
	}

	setChatFocus(on: boolean): Promise<void> {
		return this.send({ kind: "chat", on });
	}

	/** Switches the setting on and presses Shift, or switches it off. It shows from the next frame. */
	setShiftLock(on: boolean): Promise<void> {
		return this.send({ kind: "shiftLock", on });
	}

	/** Resizes the window, or turns the device. */
	setScreen(screen: ScreenOptions): Promise<void> {
		return this.send({ kind: "screen", screen });
	}

	/** Picks another language in Roblox's menu. */
	setLocale(locale: string): Promise<void> {
		return this.game.command("locale", this.name, locale);
	}

	scene(): Promise<Scene> {
		return this.game.command("scene", this.name);
	}

	/** The latest sounds, haptics and particle bursts on this client. */
	playbacks(): Promise<Playback[]> {
		return this.game.command("playbacks", this.name);
	}

	/** Remote traffic since the player joined. */
	traffic(): Promise<Traffic> {
		return this.game.command("traffic", this.name);
	}

	/** From now nothing passes either way for this long, movement included; then the backlog arrives. It does not step. */
	stall(seconds: number): Promise<void> {
		return this.game.command("stall", this.name, seconds);
	}

	leave(): Promise<void> {
		return this.game.command("leave", this.name);
	}

	private send(event: InputEvent): Promise<void> {
		return this.game.command("input", this.name, event);
	}
}
