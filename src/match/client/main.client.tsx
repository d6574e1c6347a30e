import { GuiService, Players } from "@rbxts/services";
import Vide, { derive, Show, source } from "@rbxts/vide";
import { Client } from "../../blaster";
import { readyRemote } from "../shared/board";
import { translateNameTags } from "./character/name-tags";
import { faceTheArena } from "./character/spawn-view";
import { stayArmed } from "./character/stay-armed";
import { translateToolTips } from "./character/tool-tips";
import { Menu } from "./menu/menu";
import { useMenu } from "./menu/state";
import { PlayHud } from "./play/play-hud";
import { startRecords } from "./records";
import { measureScreen } from "./screen";
import { useView } from "./view";

/** The blaster's own HUD is at 2 and 3. */
const DISPLAY_ORDER = { play: 1, backdrop: 4, menu: 5 };

function MatchHud(): Vide.Node {
	const view = useView();
	const menuIsOpen = useMenu(view);
	const showsPlay = derive(() => !menuIsOpen() && view.board().Phase !== "Waiting");
	const size = source(Vector2.zero);
	// The chat reports its size only once it has loaded, and the clock's tick brings that in.
	const screen = derive(() => {
		view.secondsLeft();
		return measureScreen(size(), GuiService.GetGuiInset()[0].Y, Client.getScreenFit());
	});
	const scale = (): Vide.Node => <uiscale Scale={() => screen().scale} />;
	translateNameTags(view);
	translateToolTips();

	return (
		<>
			<screengui ResetOnSpawn={false} Name="MatchHud" DisplayOrder={DISPLAY_ORDER.play} AbsoluteSizeChanged={size}>
				<frame Name="Scaled" BackgroundTransparency={1} Visible={showsPlay}>
					{scale()}
					<PlayHud view={view} screen={screen} shown={showsPlay} />
				</frame>
			</screengui>
			<screengui ResetOnSpawn={false} Name="MatchBackdrop" DisplayOrder={DISPLAY_ORDER.backdrop} ScreenInsets="None">
				{/* It takes every press beside the menu. Only a button can: a press goes through any Frame to one beneath. */}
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
					<Show when={menuIsOpen}>{() => <Menu view={view} screen={screen} />}</Show>
				</frame>
			</screengui>
		</>
	);
}

startRecords();
Vide.mount(MatchHud, Players.LocalPlayer.WaitForChild("PlayerGui"));
const { Character, CharacterAdded } = Players.LocalPlayer;
for (const startLife of [faceTheArena, stayArmed]) {
	CharacterAdded.Connect(startLife);
	if (Character) startLife(Character);
}
readyRemote.FireServer();
