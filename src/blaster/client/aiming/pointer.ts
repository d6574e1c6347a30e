import { GuiService, UserInputService, Workspace } from "@rbxts/services";

/** A place on the screen that is being aimed at. */
export interface Pointer {
	/** In viewport space. */
	readonly point: Vector2;
	readonly ray: Ray;
	readonly assisted: boolean;
}

// Roblox has two screen spaces, a top bar apart. Each source below goes with its own kind of ray.

export function mousePointer(): Pointer {
	return viewportPointer(UserInputService.GetMouseLocation(), false);
}

export function fingerPointer({ Position }: InputObject): Pointer {
	const [inset] = GuiService.GetGuiInset();
	const ray = Workspace.CurrentCamera!.ScreenPointToRay(Position.X, Position.Y);
	return { point: new Vector2(Position.X, Position.Y).add(inset), ray, assisted: true };
}

export function centrePointer(): Pointer {
	return viewportPointer(Workspace.CurrentCamera!.ViewportSize.div(2), true);
}

export function viewportPointer(point: Vector2, assisted: boolean): Pointer {
	return { point, ray: Workspace.CurrentCamera!.ViewportPointToRay(point.X, point.Y), assisted };
}
