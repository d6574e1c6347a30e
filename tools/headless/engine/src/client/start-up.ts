import type { Node, Peer } from "../core/model";
import { cloneNode } from "../core/snapshot";
import type { JoinOptions } from "../protocol";
import { ClientState, createClientState } from "./client-state";

/** Gives a client that has its DataModel a device, a PlayerGui and PlayerScripts. */
export function setUpClient(peer: Peer, options: JoinOptions): ClientState {
	const player = peer.localPlayer!;
	const client = createClientState(player, options);
	describeDevice(client);
	const chat = peer.service("TextChatService");
	for (const className of ["ChatWindowConfiguration", "ChatInputBarConfiguration"] as const) {
		if (!chat.childOfClass(className)) peer.create(className, chat);
	}

	const playerGui = peer.create("PlayerGui", player);
	const scripts = peer.create("PlayerScripts", player);
	for (const source of peer.service("StarterPlayer").childOfClass("StarterPlayerScripts")?.children ?? []) {
		cloneNode(source).setParent(scripts);
	}
	player.signal("CharacterAdded").Connect(() => resetGui(playerGui));
	return client;
}

function describeDevice({ player: { peer }, options, hasTouch }: ClientState): void {
	const input = peer.service("UserInputService");
	const gui = peer.service("GuiService");
	const isConsole = options.device === "console";
	input.set("TouchEnabled", hasTouch || options.touchScreen === true);
	input.set("GamepadEnabled", isConsole);
	for (const flag of ["KeyboardEnabled", "MouseEnabled"]) input.set(flag, !hasTouch && !isConsole);
	input.set("PreferredInput", Enum.PreferredInput[hasTouch ? "Touch" : isConsole ? "Gamepad" : "KeyboardAndMouse"]);
	const displaySize = options.displaySize ?? (hasTouch ? "Small" : isConsole ? "Large" : "Medium");
	gui.set("ViewportDisplaySize", Enum.DisplaySize[displaySize]);
	gui.set("ReducedMotionEnabled", options.reducedMotion ?? false);
}

function resetGui(playerGui: Node): void {
	const persists = (node: Node): boolean => node.isA("LayerCollector") && !node.api.ResetOnSpawn;
	for (const gui of playerGui.children.filter((child) => !persists(child))) gui.destroy();
	for (const source of playerGui.peer.service("StarterGui").children) {
		if (!playerGui.child(source.api.Name)) cloneNode(source).setParent(playerGui);
	}
}
