import { GuiService, Players } from "@rbxts/services";
import Vide, { derive, source } from "@rbxts/vide";
import { Client } from "../../blaster";
import { readyRemote } from "../shared/board";
import { layOut } from "./layout";
import { Hint, Respawn, Result } from "./notices";
import { placedAt } from "./plate";
import { startRecords } from "./records";
import { Scoreboard } from "./scoreboard";
import { faceTheArena } from "./spawn-view";
import { stayArmed } from "./stay-armed";
import { TagFeed } from "./tag-feed";
import { useView } from "./view";

function MatchHud(): Vide.Node {
	const view = useView();
	const screen = source(Vector2.zero);
	// The chat reports its size only once it has loaded, and the clock's tick brings that in.
	const layout = derive(() => {
		view.secondsLeft();
		return layOut(screen(), GuiService.GetGuiInset()[0].Y, Client.getScreenFit());
	});
	const banner = (): UDim2 => UDim2.fromOffset(layout().banner.X, layout().banner.Y);
	const playing = (): boolean => view.board().Phase === "Playing";

	return (
		<screengui Name="MatchHud" DisplayOrder={1} AbsoluteSizeChanged={screen}>
			<frame Name="Scaled" BackgroundTransparency={1}>
				<uiscale Scale={() => layout().scale} />
				<frame Name="Round" BackgroundTransparency={1} Visible={playing}>
					<frame Name="Banner" Position={banner} BackgroundTransparency={1}>
						<Scoreboard view={view} />
						<Respawn view={view} />
					</frame>
					<Hint view={view} area={() => layout().hint} />
				</frame>
				<frame Name="Banner" Position={banner} BackgroundTransparency={1}>
					<Result view={view} />
				</frame>
				<frame Name="Feed" {...placedAt(() => layout().feed)} BackgroundTransparency={1}>
					<TagFeed />
				</frame>
			</frame>
		</screengui>
	);
}

Vide.mount(MatchHud, Players.LocalPlayer.WaitForChild("PlayerGui"));
const { Character, CharacterAdded } = Players.LocalPlayer;
for (const startLife of [faceTheArena, stayArmed]) {
	CharacterAdded.Connect(startLife);
	if (Character) startLife(Character);
}
startRecords();
readyRemote.FireServer();
