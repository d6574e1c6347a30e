import Vide from "@rbxts/vide";
import { getButtonName } from "../input/buttons";
import { FREE_MOUSE_KEY, freedByKey, viewLocksMouse } from "../input/mouse-lock";
import { openMenus, settingsOpen } from "../state";
import { translate } from "../texts";
import { Label, placedAt } from "./widgets";

/** Names the key that frees the mouse, for as long as a view wants it locked. */
export function MouseHint({ area }: { area: () => Rect }): Vide.Node {
	return (
		<Label
			Name="MouseHint"
			{...placedAt(area)}
			Visible={() => viewLocksMouse() && !settingsOpen() && openMenus() === 0}
			Text={() => translate(freedByKey() ? "mouse.lock" : "mouse.free", { key: getButtonName(FREE_MOUSE_KEY) })}
			TextSize={14}
			TextXAlignment="Right"
		/>
	);
}
