import Vide, { cleanup, effect, source } from "@rbxts/vide";
import { Client, Device } from "../../../blaster";
import { Plate } from "../plate";
import { translate } from "../texts";
import type { View } from "../view";

const PADDING = new UDim(0, 3);

const HINTS: Record<Device, () => string> = {
	Mouse: () => translate(Client.getView() === "Classic" ? "hint.pointer" : "hint.lockedMouse"),
	Touch: () => translate(Client.getPreferences().touchScheme === "Button" ? "hint.fireButton" : "hint.tap"),
	Gamepad: () =>
		translate("hint.gamepad", {
			fire: Client.getButtonName(Enum.KeyCode.ButtonR2),
			forward: Client.getButtonName(Enum.KeyCode.ButtonR1),
			back: Client.getButtonName(Enum.KeyCode.ButtonL1),
		}),
};

/** Lasts until the player's first hit or the end of their first life. It fills its parent. */
export function Hint({ view, hasRoom }: { view: View; hasRoom: () => boolean }): Vide.Node {
	const learning = source(true);
	cleanup(
		Client.onVerdict(({ verdict }) => {
			if (verdict === "Hit") learning(false);
		}),
	);
	effect(() => {
		if (view.respawnIn() !== undefined || view.ownOut()) learning(false);
	});

	// The view is the place's as well as the player's to change, so the clock's tick brings in any change.
	const text = (): string => {
		if (!learning()) return "";
		view.secondsLeft();
		return HINTS[view.device()]();
	};
	return (
		<Plate
			Name="Hint"
			Size={UDim2.fromScale(1, 1)}
			TextSize={12}
			TextWrapped={true}
			Visible={() => learning() && hasRoom()}
			Text={text}
		>
			<uipadding PaddingLeft={PADDING} PaddingRight={PADDING} />
		</Plate>
	);
}
