import Vide, { derive } from "@rbxts/vide";
import { MenuButton } from "../menu/menu-button";
import { placedAt } from "../plate";
import { SavingNotice, showsSavingNotice } from "../records";
import type { Screen } from "../screen";
import type { View } from "../view";
import { Hint } from "./hint";
import { layOutPlay } from "./layout";
import { ScoreBand } from "./score-band";
import { TagFeed } from "./tag-feed";
import { Recap, TaggedCard } from "./tagged-card";

/** All that shows while the menu is shut. */
export function PlayHud({
	view,
	screen,
	shown,
}: {
	view: View;
	screen: () => Screen;
	shown: () => boolean;
}): Vide.Node {
	const layout = derive(() => layOutPlay(screen()));
	const notice = derive(() => layout().notice);
	const feed = derive(() => layout().feed);
	return (
		<>
			<frame Name="Banner" {...placedAt(() => layout().band)} BackgroundTransparency={1}>
				<ScoreBand view={view} />
				<TaggedCard view={view} />
			</frame>
			<frame Name="Round" {...placedAt(notice)} BackgroundTransparency={1}>
				<Hint view={view} hasRoom={() => !showsSavingNotice()} />
				<SavingNotice hasRoom={() => shown() && view.respawnIn() === undefined && !view.ownOut()} />
				<Recap view={view} area={notice} />
			</frame>
			<MenuButton area={() => layout().menuButton} device={view.device} />
			<frame Name="Feed" {...placedAt(feed)} BackgroundTransparency={1}>
				<TagFeed area={feed} />
			</frame>
		</>
	);
}
