import { Players, UserInputService } from "@rbxts/services";
import { source, untrack } from "@rbxts/vide";
import { isAlive } from "../../shared/bodies";
import { isStockCamera } from "../camera/stock-camera";
import { activeView, device, held, openMenus, settingsOpen } from "../state";

export const FREE_MOUSE_KEY = Enum.KeyCode.M;
/** A new character has this long to arrive and take up a blaster, before the mouse is let go. */
const REARMING_SECONDS = 1;

/** Outlasts a life, so that a developer with two windows presses the key once. */
export const freedByKey = source(false);

let gamesBehavior: Enum.MouseBehavior = Enum.MouseBehavior.Default;
let locking = false;
let modalGui: ScreenGui | undefined;
/** The character that last had a view of the blaster's, and until when it counts as only just replaced. */
let viewer: { readonly character: Model; replacedUntil: number } | undefined;

/** Frees the mouse for a menu, until the function that this returns is called. */
export function freeMouse(): () => void {
	let open = true;
	settingsOpen(false);
	// Untracked, so that a caller's own Vide effect does not come to depend on the count.
	openMenus(untrack(openMenus) + 1);
	return () => {
		if (open) openMenus(untrack(openMenus) - 1);
		open = false;
	};
}

export function viewLocksMouse(): boolean {
	return (activeView() !== "Classic" || isBetweenLives()) && device() === "Mouse";
}

/** Whether moving the mouse turns the camera with no button down, by a view or by Roblox's shift lock. */
export function isMouseLocked(): boolean {
	return UserInputService.MouseBehavior === Enum.MouseBehavior.LockCenter && !isFreed();
}

/** Runs after the stock camera, which sets a lock of its own while the right button is down. */
export function stepMouseLock(): void {
	followViewer();
	showModalButton(isFreed());
	const locks = viewLocksMouse() && !isFreed();
	if (locks || locking) UserInputService.MouseBehavior = locks ? Enum.MouseBehavior.LockCenter : gamesBehavior;
	locking = locks;
}

/** For just before a view begins. The stock camera's own lock is not put back, since it sets that in every frame. */
export function noteGamesMouseBehavior(): void {
	if (locking) return;
	const isStockLock = UserSettings().GetService("UserGameSettings").RotationType === Enum.RotationType.CameraRelative;
	const isLocked = UserInputService.MouseBehavior === Enum.MouseBehavior.LockCenter;
	gamesBehavior = isLocked && !isStockLock ? Enum.MouseBehavior.LockCenter : Enum.MouseBehavior.Default;
}

/** A player who is tagged is usually still clicking, and a freed mouse would click on whatever is outside the window. */
function isBetweenLives(): boolean {
	return viewer !== undefined && !isAlive(viewer.character) && os.clock() < viewer.replacedUntil && isStockCamera();
}

function followViewer(): void {
	const { Character } = Players.LocalPlayer;
	if (Character && activeView() !== "Classic") viewer = { character: Character, replacedUntil: 0 };
	else if (viewer && isAlive(viewer.character) && viewer.character === Character) viewer = undefined;
	if (viewer && viewer.character === Character) viewer.replacedUntil = os.clock() + REARMING_SECONDS;
}

function isFreed(): boolean {
	return openMenus() > 0 || (held() !== undefined && settingsOpen()) || (freedByKey() && viewLocksMouse());
}

/** In first person and shift lock the stock camera locks the mouse, and only a Modal button overrules it. */
function showModalButton(shown: boolean): void {
	if (shown === (modalGui?.Parent !== undefined)) return;
	modalGui?.Destroy();
	if (!shown) return;
	modalGui = new Instance("ScreenGui");
	modalGui.Name = "LaserBlasterFreeMouse";
	modalGui.ResetOnSpawn = false;
	const button = new Instance("TextButton");
	button.Modal = true;
	button.Text = "";
	button.BackgroundTransparency = 1;
	button.Size = UDim2.fromOffset(1, 1);
	button.Selectable = false;
	button.Parent = modalGui;
	modalGui.Parent = Players.LocalPlayer.FindFirstChildOfClass("PlayerGui");
}
