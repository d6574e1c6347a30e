import { GuiService, UserInputService, Workspace } from "@rbxts/services";
import type { ClientState } from "../state";

const NO_LIFT_RADIANS = 1e-4;
const PROJECTION_STUDS = 100;

/** A place on the screen that is being aimed at. */
export interface Pointer {
	/** In viewport space. */
	readonly point: Vector2;
	readonly ray: Ray;
	readonly assisted: boolean;
}

export function mousePointer(state: ClientState): Pointer {
	return lifted(state, viewportPointer(UserInputService.GetMouseLocation(), false));
}

/** A touch's position is measured from below the top bar, unlike the mouse's, so it needs the other kind of ray. */
export function fingerPointer(state: ClientState, { Position }: InputObject): Pointer {
	const [inset] = GuiService.GetGuiInset();
	const ray = Workspace.CurrentCamera!.ScreenPointToRay(Position.X, Position.Y);
	return lifted(state, { point: new Vector2(Position.X, Position.Y).add(inset), ray, assisted: true });
}

export function centrePointer(state: ClientState, assisted = true): Pointer {
	return lifted(state, viewportPointer(Workspace.CurrentCamera!.ViewportSize.div(2), assisted));
}

export function viewportPointer(point: Vector2, assisted: boolean): Pointer {
	return { point, ray: Workspace.CurrentCamera!.ViewportPointToRay(point.X, point.Y), assisted };
}

function lifted({ pointerLift }: ClientState, pointer: Pointer): Pointer {
	if (pointerLift < NO_LIFT_RADIANS) return pointer;
	const camera = Workspace.CurrentCamera!;
	const { Position, RightVector } = camera.CFrame;
	const direction = CFrame.fromAxisAngle(RightVector, pointerLift).VectorToWorldSpace(pointer.ray.Direction);
	const [{ X, Y }] = camera.WorldToViewportPoint(Position.add(direction.mul(PROJECTION_STUDS)));
	return viewportPointer(new Vector2(X, Y), pointer.assisted);
}
