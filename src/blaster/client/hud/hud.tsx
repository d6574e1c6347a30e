import Vide, { derive, effect } from "@rbxts/vide";
import type { ClientState } from "../state";
import { Ammo, FireButton, MouseHint, ZoomButton } from "./controls";
import { Crosshair } from "./crosshair";
import { HitMarker } from "./hit-marker";
import { IncomingFire } from "./incoming-fire";
import type { Marks } from "./marks";
import type { Readout } from "./readout";
import { SettingsPanel } from "./settings/panel";
import { ControlsGui, useScreenFit, ViewportGui } from "./widgets";

export function Hud(state: ClientState, readout: Readout, marks: Marks, reload: () => void): Vide.Node {
	const fit = useScreenFit(state);
	const scale = derive(() => fit().scale);
	const controlsShown = derive(() => state.hudVisible() && state.held() !== undefined);
	effect(() => {
		if (!controlsShown()) state.settingsOpen(false);
	});

	return (
		<>
			<ViewportGui Name="LaserBlasterSights" Enabled={state.hudVisible} DisplayOrder={3}>
				<Crosshair state={state} readout={readout} scale={scale} />
				{marks.hits.map((mark) => (
					<HitMarker translate={state.translate} mark={mark} scale={scale} />
				))}
				{marks.incoming.map((mark) => (
					<IncomingFire mark={mark} scale={scale} />
				))}
			</ViewportGui>
			<ControlsGui name="LaserBlasterControls" enabled={controlsShown} fit={fit}>
				{(layout) => (
					<>
						<FireButton state={state} area={() => layout().fireButton} />
						<Ammo state={state} area={() => layout().ammo} readout={readout} reload={reload} />
						<ZoomButton state={state} area={() => layout().zoomButton} />
						<MouseHint state={state} area={() => layout().mouseHint} />
						<SettingsPanel state={state} layout={layout} />
					</>
				)}
			</ControlsGui>
		</>
	);
}
