import Vide, { derive } from "@rbxts/vide";
import type { ClientState } from "../state";
import { placedAt } from "../ui/plate";
import type { Screen } from "../ui/screen";
import { Hint } from "./hint";
import { layOutPlay } from "./layout";
import { MenuButton } from "./menu-button";
import { SavingNotice } from "./saving-notice";
import { ScoreBand } from "./score-band";
import { TagFeed } from "./tag-feed";
import { Recap, TaggedCard } from "./tagged-card";

/** All that shows while the menu is shut. */
export function PlayHud(props: { state: ClientState; screen: () => Screen; shown: () => boolean }): Vide.Node {
	const { match, records, openTab } = props.state;
	const layout = derive(() => layOutPlay(props.screen()));
	const notice = derive(() => layout().notice);
	const feed = derive(() => layout().feed);
	const hasRoomForNotice = (): boolean => props.shown() && match.respawnIn() === undefined && !match.ownOut();
	return (
		<>
			<frame Name="Banner" {...placedAt(() => layout().band)} BackgroundTransparency={1}>
				<ScoreBand match={match} />
				<TaggedCard match={match} />
			</frame>
			<frame Name="Round" {...placedAt(notice)} BackgroundTransparency={1}>
				<Hint match={match} hasRoom={() => records.savingNotice() !== "Due"} />
				<SavingNotice records={records} hasRoom={hasRoomForNotice} />
				<Recap match={match} area={notice} />
			</frame>
			<MenuButton area={() => layout().menuButton} device={match.device} open={() => openTab("scores")} />
			<frame Name="Feed" {...placedAt(feed)} BackgroundTransparency={1}>
				<TagFeed entries={match.feed} area={feed} />
			</frame>
		</>
	);
}
