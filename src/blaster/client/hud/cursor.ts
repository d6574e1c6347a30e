import { GuiService, Players, Teams, UserInputService, Workspace } from "@rbxts/services";
import { cleanup, derive, effect, source } from "@rbxts/vide";
import { isMouseLocked } from "../input/mouse-lock";
import type { ClientState } from "../state";
import { chatArea } from "./screen-fit";
import { useProperty } from "./widgets";

// Scripts cannot see Roblox's own interface. These are its largest sizes, since a needless cursor does no harm.
const HOTBAR = new Vector2(680, 80);
const PLAYER_LIST_WIDTH = 420;
const PLAYER_LIST_ROW_HEIGHT = 44;

/**
 * Hides the mouse cursor while the crosshair stands in for it, then puts back what was there. Roblox's interface is
 * drawn over the crosshair, so the cursor stays above that, and above anything else that takes the mouse.
 */
export function replaceCursor(state: ClientState, crosshair: () => Vector2 | undefined): void {
	const menuOpen = useProperty(GuiService, "MenuIsOpen");
	const overInterface = source(false);
	cleanup(
		UserInputService.InputChanged.Connect(({ UserInputType }, processed) => {
			if (UserInputType === Enum.UserInputType.MouseMovement) overInterface(processed);
		}),
	);
	const replaced = derive(() => {
		const point = crosshair();
		if (!point || state.device() !== "Mouse" || menuOpen() || overInterface()) return false;
		return isMouseLocked(state) || !mayBeCovered(point);
	});
	effect(() => {
		if (!replaced()) return;
		const wasEnabled = UserInputService.MouseIconEnabled;
		UserInputService.MouseIconEnabled = false;
		cleanup(() => {
			UserInputService.MouseIconEnabled = wasEnabled;
		});
	});
}

export function mayBeCovered(viewportPoint: Vector2): boolean {
	const [inset] = GuiService.GetGuiInset();
	const { X, Y } = viewportPoint.sub(inset);
	const screen = Workspace.CurrentCamera!.ViewportSize.sub(inset);
	const { Min, Max } = chatArea();
	const listRows = Players.GetPlayers().size() + Teams.GetTeams().size() + 1;
	return (
		Y < 0 ||
		(X >= Min.X && X <= Max.X && Y >= Min.Y && Y <= Max.Y) ||
		(X > screen.X - PLAYER_LIST_WIDTH && Y < listRows * PLAYER_LIST_ROW_HEIGHT) ||
		(math.abs(X - screen.X / 2) < HOTBAR.X / 2 && Y > screen.Y - HOTBAR.Y)
	);
}
