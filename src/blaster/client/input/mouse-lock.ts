import { Players, UserInputService } from "@rbxts/services";
import { untrack } from "@rbxts/vide";
import { isAlive } from "../../shared/bodies";
import { turnsWithCamera } from "../body/turning";
import { isStockCamera } from "../camera/stock-camera";
import type { ClientState } from "../state";

/** A new character has this long to arrive and take out a blaster, before the mouse is let go. */
const REARMING_SECONDS = 1;

/** Locks the mouse to the centre in the Shoulder and FirstPerson views, unless a menu or a key has freed it. */
export class MouseLock {
	private gamesBehavior: Enum.MouseBehavior = Enum.MouseBehavior.Default;
	private wasClassic = true;
	private isLocking = false;
	private modalGui?: ScreenGui;
	/** The character that last had one of those views, and when it was last the player's. */
	private lastLife?: { readonly character: Model; seenAt: number };

	constructor(private readonly state: ClientState) {}

	/** As a view begins, notes a lock of the game's own to put back. The stock camera renews its own in every frame. */
	noteGamesBehavior(): void {
		const isClassic = this.state.activeView() === "Classic";
		if (this.wasClassic && !isClassic && !this.isLocking) {
			const { LockCenter, Default } = Enum.MouseBehavior;
			this.gamesBehavior = UserInputService.MouseBehavior === LockCenter && !turnsWithCamera() ? LockCenter : Default;
		}
		this.wasClassic = isClassic;
	}

	/** This overrules the lock that the stock camera sets while the right button is down. */
	step(now: number): void {
		this.state.awaitsRespawn(this.awaitsRespawn(now));
		const freed = isFreed(this.state);
		if (freed !== (this.modalGui?.Parent !== undefined)) {
			this.modalGui?.Destroy();
			this.modalGui = freed ? createModalGui() : undefined;
		}
		const locks = viewLocksMouse(this.state) && !freed;
		if (locks) UserInputService.MouseBehavior = Enum.MouseBehavior.LockCenter;
		else if (this.isLocking) UserInputService.MouseBehavior = this.gamesBehavior;
		this.isLocking = locks;
	}

	/** A player who is tagged is usually still clicking, and a freed mouse would click on what is outside the window. */
	private awaitsRespawn(now: number): boolean {
		const { Character } = Players.LocalPlayer;
		if (Character && this.state.activeView() !== "Classic") this.lastLife = { character: Character, seenAt: now };
		else if (Character && Character === this.lastLife?.character && isAlive(Character)) this.lastLife = undefined;
		const life = this.lastLife;
		if (!life || isAlive(life.character)) return false;
		if (life.character === Character) life.seenAt = now;
		return now - life.seenAt < REARMING_SECONDS && isStockCamera();
	}
}

export function freeMouse({ settingsOpen, openMenus }: ClientState): () => void {
	let open = true;
	settingsOpen(false);
	// Untracked, so that a caller's own Vide effect does not come to depend on the count.
	openMenus(untrack(openMenus) + 1);
	return () => {
		if (open) openMenus(untrack(openMenus) - 1);
		open = false;
	};
}

export function viewLocksMouse({ activeView, awaitsRespawn, device }: ClientState): boolean {
	return (activeView() !== "Classic" || awaitsRespawn()) && device() === "Mouse";
}

/** Whether moving the mouse turns the camera with no button down, by a view or by Roblox's shift lock. */
export function isMouseLocked(state: ClientState): boolean {
	return UserInputService.MouseBehavior === Enum.MouseBehavior.LockCenter && !isFreed(state);
}

function isFreed(state: ClientState): boolean {
	const { openMenus, held, settingsOpen, mouseFreedByKey } = state;
	return openMenus() > 0 || (held() !== undefined && settingsOpen()) || (mouseFreedByKey() && viewLocksMouse(state));
}

/** In first person and shift lock the stock camera locks the mouse, and only a Modal button overrules it. */
function createModalGui(): ScreenGui {
	const gui = new Instance("ScreenGui");
	gui.Name = "LaserBlasterFreeMouse";
	gui.ResetOnSpawn = false;
	const button = new Instance("TextButton");
	button.Modal = true;
	button.Text = "";
	button.BackgroundTransparency = 1;
	button.Size = UDim2.fromOffset(1, 1);
	button.Selectable = false;
	button.Parent = gui;
	gui.Parent = Players.LocalPlayer.FindFirstChildOfClass("PlayerGui");
	return gui;
}
