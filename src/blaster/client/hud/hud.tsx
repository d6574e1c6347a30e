import { Players } from "@rbxts/services";
import Vide, { derive, effect } from "@rbxts/vide";
import { fireButton } from "../input/finger-roles";
import { device, held, hudVisible, settingsOpen, touchScheme } from "../state";
import { translate } from "../texts";
import { Ammo } from "./ammo";
import { Crosshair } from "./crosshair";
import { HitMarkers } from "./hit-marker";
import { IncomingFire } from "./incoming-fire";
import { MouseHint } from "./mouse-hint";
import { useReadout } from "./readout";
import { SettingsPanel } from "./settings/panel";
import { ControlsGui, Label, panelStyle, placedAt, ViewportGui, WHITE } from "./widgets";
import { ZoomButton } from "./zoom-button";

export function mountHud(): void {
	// Nothing may yield inside a Vide scope, so any wait for this happens first.
	Players.LocalPlayer.WaitForChild("PlayerGui");
	Vide.mount(Hud);
}

function Hud(): Vide.Node {
	const readout = useReadout();
	const controlsShown = derive(() => hudVisible() && held() !== undefined);
	effect(() => {
		if (!controlsShown()) settingsOpen(false);
	});

	return (
		<>
			<ViewportGui Name="LaserBlasterSights" Enabled={hudVisible} DisplayOrder={3}>
				<Crosshair readout={readout} />
				<HitMarkers />
				<IncomingFire />
			</ViewportGui>
			<ControlsGui name="LaserBlasterControls" enabled={controlsShown}>
				{(layout) => (
					<>
						<FireButton area={() => layout().fireButton} />
						<Ammo area={() => layout().ammo} readout={readout} />
						<ZoomButton area={() => layout().zoomButton} />
						<MouseHint area={() => layout().mouseHint} />
						<SettingsPanel layout={layout} />
					</>
				)}
			</ControlsGui>
		</>
	);
}

function FireButton({ area }: { area: () => Rect }): Vide.Node {
	return (
		<frame
			Name="FireButton"
			{...placedAt(area)}
			{...panelStyle()}
			Visible={() => device() === "Touch" && touchScheme() === "Button" && !settingsOpen()}
			action={fireButton}
		>
			<uicorner CornerRadius={new UDim(0.5, 0)} />
			<uistroke Color={WHITE} Thickness={2} />
			<Label Text={() => translate("fire.button")} Size={UDim2.fromScale(1, 1)} />
		</frame>
	);
}
