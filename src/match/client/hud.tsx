import { GuiService } from "@rbxts/services";
import Vide, { derive, Show, source } from "@rbxts/vide";
import { Client } from "../../blaster";
import { Menu } from "./menu/menu";
import { PlayHud } from "./play/play-hud";
import type { ClientState } from "./state";
import { measureScreen } from "./ui/screen";

/** The blaster's own HUD is at 2 and 3. */
const DISPLAY_ORDER = { play: 1, backdrop: 4, menu: 5 };

export function Hud(state: ClientState): Vide.Node {
	const { match, openTab } = state;
	const menuIsOpen = derive(() => openTab() !== undefined);
	const showsPlay = derive(() => !menuIsOpen() && match.board().Phase !== "Waiting");
	const size = source(Vector2.zero);
	// Reading the clock makes this run each second, which picks up the chat's size once the chat has loaded.
	const screen = derive(() => {
		match.secondsLeft();
		return measureScreen(size(), GuiService.GetGuiInset()[0].Y, Client.getScreenFit());
	});
	const scale = (): Vide.Node => <uiscale Scale={() => screen().scale} />;

	return (
		<>
			<screengui ResetOnSpawn={false} Name="MatchHud" DisplayOrder={DISPLAY_ORDER.play} AbsoluteSizeChanged={size}>
				<frame Name="Scaled" BackgroundTransparency={1} Visible={showsPlay}>
					{scale()}
					<PlayHud state={state} screen={screen} shown={showsPlay} />
				</frame>
			</screengui>
			<screengui ResetOnSpawn={false} Name="MatchBackdrop" DisplayOrder={DISPLAY_ORDER.backdrop} ScreenInsets="None">
				{/* A button, so that it takes every press beside the menu. A press goes through a Frame. */}
				<textbutton
					Name="Backdrop"
					Size={UDim2.fromScale(1, 1)}
					Visible={menuIsOpen}
					Text=""
					AutoLocalize={false}
					AutoButtonColor={false}
					Selectable={false}
					BackgroundColor3={new Color3()}
					BackgroundTransparency={0.45}
					BorderSizePixel={0}
				/>
			</screengui>
			<screengui ResetOnSpawn={false} Name="MatchMenu" DisplayOrder={DISPLAY_ORDER.menu}>
				<frame Name="Scaled" BackgroundTransparency={1}>
					{scale()}
					<Show when={menuIsOpen}>{() => <Menu state={state} screen={screen} />}</Show>
				</frame>
			</screengui>
		</>
	);
}
