import Vide, { cleanup, effect, source } from "@rbxts/vide";
import { Client, Device } from "../../../blaster";
import type { Mode } from "../../shared/modes";
import type { MatchState } from "../state/match-state";
import { translate } from "../texts";
import { Notice } from "../ui/plate";

const PADDING = new UDim(0, 3);

const FIRING_HINTS: Record<Device, () => string> = {
	Mouse: () =>
		Client.getView() === "Classic"
			? translate("hint.pointer")
			: translate("hint.lockedMouse", { key: Client.getButtonName(Enum.KeyCode.M) }),
	Touch: () => translate(Client.getPreferences().touchScheme === "Button" ? "hint.fireButton" : "hint.tap"),
	Gamepad: () => translate("hint.gamepad", { fire: Client.getButtonName(Enum.KeyCode.ButtonR2) }),
};

/** Touch has none, since the hotbar's slots are plainly buttons. */
function swapHint(device: Device, { texts }: Mode): string | undefined {
	if (device === "Touch") return undefined;
	if (device === "Mouse") return translate(texts.swapKeys);
	return translate(texts.swapButtons, {
		forward: Client.getButtonName(Enum.KeyCode.ButtonR1),
		back: Client.getButtonName(Enum.KeyCode.ButtonL1),
	});
}

/** Lasts until the player's first hit or the end of their first life. It fills its parent. */
export function Hint({ match, hasRoom }: { match: MatchState; hasRoom: () => boolean }): Vide.Node {
	const learning = source(true);
	cleanup(
		Client.onVerdict(({ verdict }) => {
			if (verdict === "Hit") learning(false);
		}),
	);
	effect(() => {
		if (match.respawnIn() !== undefined || match.ownOut()) learning(false);
	});

	// Reading the clock makes this run each second, which picks up a change of camera view, for which there is no event.
	const text = (): string => {
		if (!learning()) return "";
		match.secondsLeft();
		const firing = FIRING_HINTS[match.device()]();
		const swapping = swapHint(match.device(), match.mode());
		return swapping !== undefined ? `${firing} ${swapping}` : firing;
	};
	return (
		<Notice Name="Hint" Visible={() => learning() && hasRoom()} Text={text}>
			<uipadding PaddingLeft={PADDING} PaddingRight={PADDING} />
		</Notice>
	);
}
