import Vide from "@rbxts/vide";
import { canZoom, setZooming } from "../camera/zoom";
import { GAMEPAD_ZOOM, getButtonName, ZOOM_KEY } from "../input/buttons";
import { device, settingsOpen, zooming } from "../state";
import { translate } from "../texts";
import { AMBER, CaptionedButton, placedAt, WHITE } from "./widgets";

/** A finger's way to zoom, and the others' reminder of theirs. Blasters without zoom have none. */
export function ZoomButton({ area }: { area: () => Rect }): Vide.Node {
	return (
		<CaptionedButton
			Name="ZoomButton"
			{...placedAt(area)}
			Visible={() => canZoom() && !settingsOpen()}
			Selectable={false}
			value={() => translate("zoom.button")}
			caption={() => (device() === "Touch" ? "" : getButtonName(device() === "Gamepad" ? GAMEPAD_ZOOM : ZOOM_KEY))}
			color={() => (zooming() ? AMBER : WHITE)}
			Activated={() => setZooming(!zooming())}
		/>
	);
}
