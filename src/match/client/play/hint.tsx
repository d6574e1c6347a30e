import Vide, { cleanup, effect, source } from "@rbxts/vide";
import { Client, Device } from "../../../blaster";
import { Plate } from "../plate";
import { translate } from "../texts";
import type { View } from "../view";

const PADDING = new UDim(0, 3);

const FIRING_HINTS: Record<Device, () => string> = {
	Mouse: () =>
		Client.getView() === "Classic"
			? translate("hint.pointer")
			: translate("hint.lockedMouse", { key: Client.getButtonName(Enum.KeyCode.M) }),
	Touch: () => translate(Client.getPreferences().touchScheme === "Button" ? "hint.fireButton" : "hint.tap"),
	Gamepad: () => translate("hint.gamepad", { fire: Client.getButtonName(Enum.KeyCode.ButtonR2) }),
};

/** A finger needs no telling that the hotbar can be pressed. */
function swapHint(device: Device, onLadder: boolean): string | undefined {
	if (device === "Touch") return undefined;
	if (onLadder) return translate("hint.ladder");
	if (device === "Mouse") return translate("hint.swapKeys");
	return translate("hint.swapButtons", {
		forward: Client.getButtonName(Enum.KeyCode.ButtonR1),
		back: Client.getButtonName(Enum.KeyCode.ButtonL1),
	});
}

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
		const firing = FIRING_HINTS[view.device()]();
		const swapping = swapHint(view.device(), view.board().Mode === "Ladder");
		return swapping !== undefined ? `${firing} ${swapping}` : firing;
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
