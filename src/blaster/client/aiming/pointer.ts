import { GuiService, UserInputService, Workspace } from "@rbxts/services";

/** A place on the screen that is being aimed at. */
export interface Pointer {
	/** In viewport space. */
	readonly point: Vector2;
	readonly ray: Ray;
	readonly assisted: boolean;
}

const NO_LIFT_RADIANS = 1e-4;
const PROJECTION_STUDS = 100;

let lift = 0;

/** Raises every pointer by an angle: the recoil that the camera does not show. */
export function setPointerLift(radians: number): void {
	lift = radians;
}

// Roblox has two screen spaces, a top bar apart. Each source below goes with its own kind of ray.

export function mousePointer(): Pointer {
	return lifted(viewportPointer(UserInputService.GetMouseLocation(), false));
}

export function fingerPointer({ Position }: InputObject): Pointer {
	const [inset] = GuiService.GetGuiInset();
	const ray = Workspace.CurrentCamera!.ScreenPointToRay(Position.X, Position.Y);
	return lifted({ point: new Vector2(Position.X, Position.Y).add(inset), ray, assisted: true });
}

export function centrePointer(): Pointer {
	return lifted(viewportPointer(Workspace.CurrentCamera!.ViewportSize.div(2), true));
}

export function viewportPointer(point: Vector2, assisted: boolean): Pointer {
	return { point, ray: Workspace.CurrentCamera!.ViewportPointToRay(point.X, point.Y), assisted };
}

function lifted(pointer: Pointer): Pointer {
	if (lift < NO_LIFT_RADIANS) return pointer;
	const camera = Workspace.CurrentCamera!;
	const { Position, RightVector } = camera.CFrame;
	const direction = CFrame.fromAxisAngle(RightVector, lift).VectorToWorldSpace(pointer.ray.Direction);
	const [{ X, Y }] = camera.WorldToViewportPoint(Position.add(direction.mul(PROJECTION_STUDS)));
	return viewportPointer(new Vector2(X, Y), pointer.assisted);
}
