import Vide from "@rbxts/vide";
import { GAMEPAD, getButtonName, KEYS } from "../input/buttons";
import { viewLocksMouse } from "../input/mouse-lock";
import type { ClientState } from "../state";
import type { Readout } from "./readout";
import { AMBER, Button, CaptionedButton, Label, panelStyle, placedAt, WHITE } from "./widgets";

interface Control {
	readonly state: ClientState;
	readonly area: () => Rect;
}

/** It takes no input itself, because TouchControls decides the role of every finger. */
export function FireButton({ state, area }: Control): Vide.Node {
	return (
		<frame
			Name="FireButton"
			{...placedAt(area)}
			{...panelStyle()}
			Visible={() => state.device() === "Touch" && state.touchScheme() === "Button" && !state.settingsOpen()}
			action={state.fireButton}
		>
			<uicorner CornerRadius={new UDim(0.5, 0)} />
			<uistroke Color={WHITE} Thickness={2} />
			<Label Text={() => state.translate("fire.button")} Size={UDim2.fromScale(1, 1)} />
		</frame>
	);
}

/** The rounds left, on a button that reloads. Blasters without a magazine have none. */
export function Ammo({ state, area, readout, reload }: Control & { readout: Readout; reload: () => void }): Vide.Node {
	const { translate, device } = state;
	const { rounds, reloading, readiness } = readout;
	const capacity = (): number => state.held()?.stats.MagazineSize ?? 0;
	const key = (): string => getButtonName((device() === "Gamepad" ? GAMEPAD : KEYS).reload);
	return (
		<Button
			Name="Ammo"
			{...placedAt(area)}
			Visible={() => capacity() > 0 && !state.settingsOpen()}
			Selectable={false}
			Activated={reload}
		>
			<Label
				Name="Rounds"
				Text={() =>
					reloading() ? translate("reload.busy") : translate("ammo.count", { rounds: rounds(), capacity: capacity() })
				}
				TextSize={() => (reloading() ? 11 : 16)}
				Size={new UDim2(1, 0, 0, 28)}
			/>
			<Label
				Name="Hint"
				Visible={() => !reloading()}
				Text={() => (device() === "Touch" ? translate("reload.tap") : translate("reload.key", { key: key() }))}
				TextSize={10}
				Position={UDim2.fromOffset(0, 26)}
				Size={new UDim2(1, 0, 0, 14)}
			/>
			<frame
				Name="Progress"
				Visible={reloading}
				Position={UDim2.fromOffset(8, 31)}
				Size={() => UDim2.fromOffset((area().Width - 16) * (reloading() ? readiness() : 0), 4)}
				BackgroundColor3={AMBER}
			/>
		</Button>
	);
}

/** Zooms for a finger, and names the key or button for other devices. Blasters without zoom have none. */
export function ZoomButton({ state, area }: Control): Vide.Node {
	const { device, zoomedTool } = state;
	return (
		<CaptionedButton
			Name="ZoomButton"
			{...placedAt(area)}
			Visible={() => state.canZoom() && !state.settingsOpen()}
			Selectable={false}
			value={() => state.translate("zoom.button")}
			caption={() => (device() === "Touch" ? "" : getButtonName((device() === "Gamepad" ? GAMEPAD : KEYS).zoom))}
			color={() => (zoomedTool() ? AMBER : WHITE)}
			Activated={() => state.setZooming(!zoomedTool())}
		/>
	);
}

/** Names the key that frees the mouse, for as long as a view wants it locked. */
export function MouseHint({ state, area }: Control): Vide.Node {
	const { translate, mouseFreedByKey } = state;
	return (
		<Label
			Name="MouseHint"
			{...placedAt(area)}
			Visible={() => viewLocksMouse(state) && !state.isMenuOpen()}
			Text={() => translate(mouseFreedByKey() ? "mouse.lock" : "mouse.free", { key: getButtonName(KEYS.freeMouse) })}
			TextSize={14}
			TextXAlignment="Right"
		/>
	);
}
