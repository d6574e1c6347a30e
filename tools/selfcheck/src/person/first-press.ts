import { guiService, input } from "../common/services";

export interface Press {
	/** For a click: how far its Position, with the GUI inset added, was from GetMouseLocation. */
	readonly pixelsApart?: number;
}

/** Yields until a click, a touch or a gamepad's button. A key may only be the one that switched windows. */
export function awaitFirstPress(): Press {
	for (;;) {
		const [{ UserInputType, Position }] = input.InputBegan.Wait();
		if (UserInputType === Enum.UserInputType.MouseButton1) {
			const inViewport = new Vector2(Position.X, Position.Y).add(guiService.GetGuiInset()[0]);
			return { pixelsApart: inViewport.sub(input.GetMouseLocation()).Magnitude };
		}
		if (UserInputType === Enum.UserInputType.Touch || UserInputType === Enum.UserInputType.Gamepad1) return {};
	}
}
