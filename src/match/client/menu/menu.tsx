import { GuiService } from "@rbxts/services";
import Vide, { cleanup, derive, effect, Show, source } from "@rbxts/vide";
import type { Device } from "../../../blaster";
import { Leaderboard } from "../records/leaderboard";
import type { ClientState, MenuTab } from "../state";
import { translate } from "../texts";
import { Button } from "../ui/button";
import { placedAt, Plate } from "../ui/plate";
import type { Screen } from "../ui/screen";
import { layOutMenu } from "./layout";
import { Loadout } from "./loadout";
import { Scoreboard } from "./scoreboard";

const TABS: readonly MenuTab[] = ["scores", "loadout", "records"];

/** The scoreboard, the loadout and the records, a tab each. */
export function Menu({ state, screen }: { state: ClientState; screen: () => Screen }): Vide.Node {
	const { match, records, openTab } = state;
	const layout = derive(() => layOutMenu(screen()));
	const size = derive(() => new Vector2(layout().page.Width, layout().page.Height));
	const hasSide = derive(() => layout().side !== undefined);
	const tab = derive(() => (openTab() === "records" && hasSide() ? "scores" : openTab()));
	const firstButton = source<TextButton>();
	handOverGamepad(firstButton, match.device);

	return (
		<frame Name="Menu" BackgroundTransparency={1} action={(frame) => cleanup(frame)}>
			{TABS.map((name, index) => (
				<Button
					Name={`${name}Tab`}
					{...placedAt(() => layout().tabs[index])}
					Visible={() => name !== "records" || !hasSide()}
					chosen={() => tab() === name}
					Text={() => translate(`menu.${name}`)}
					Activated={() => openTab(name)}
					action={(button) => index === 0 && firstButton(button)}
				/>
			))}
			<Button
				Name="CloseMenu"
				{...placedAt(() => layout().tabs[layout().tabs.size() - 1])}
				Text={() => translate("menu.close")}
				Activated={() => openTab(undefined)}
			/>
			<Plate
				Name="Page"
				{...placedAt(() => layout().page)}
				Text=""
				BackgroundTransparency={0}
				Visible={() => tab() !== "records"}
			>
				<Show when={() => tab() === "scores"}>{() => <Scoreboard match={match} size={size} />}</Show>
				<Show when={() => tab() === "loadout"}>{() => <Loadout state={state} size={size} />}</Show>
			</Plate>
			<Plate
				Name="Records"
				{...placedAt(() => layout().side ?? layout().page)}
				Text=""
				BackgroundTransparency={0}
				Visible={() => hasSide() || tab() === "records"}
			>
				<Leaderboard records={records} />
			</Plate>
		</frame>
	);
}

/** A gamepad steers the menu while it is open, and the character again afterwards. */
function handOverGamepad(firstButton: () => TextButton | undefined, device: () => Device): void {
	effect(() => {
		const button = firstButton();
		if (!button || device() !== "Gamepad") return;
		// Only an object that is on screen can be selected, and the press that opened the menu must not move the selection.
		const selecting = task.delay(0, () => (GuiService.SelectedObject = button));
		cleanup(() => {
			task.cancel(selecting);
			GuiService.SelectedObject = undefined;
		});
	});
}
