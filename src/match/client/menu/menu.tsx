import { GuiService } from "@rbxts/services";
import Vide, { cleanup, derive, effect, Show, source } from "@rbxts/vide";
import { placedAt, Plate } from "../plate";
import { Leaderboard } from "../records";
import type { Screen } from "../screen";
import { translate } from "../texts";
import type { View } from "../view";
import { Button } from "./button";
import { layOutMenu } from "./layout";
import { Loadout } from "./loadout";
import { Scoreboard } from "./scoreboard";
import { openTab, Tab } from "./state";

const TABS: readonly Tab[] = ["scores", "loadout", "records"];

/** The scoreboard, the loadout and the records, a tab each. */
export function Menu({ view, screen }: { view: View; screen: () => Screen }): Vide.Node {
	const layout = derive(() => layOutMenu(screen()));
	const size = derive(() => new Vector2(layout().page.Width, layout().page.Height));
	const hasSide = derive(() => layout().side !== undefined);
	const tab = derive(() => (openTab() === "records" && hasSide() ? "scores" : openTab()));
	const firstButton = source<TextButton>();
	handOverGamepad(firstButton, view);

	return (
		<frame Name="Menu" BackgroundTransparency={1} action={(frame) => cleanup(frame)}>
			{TABS.map((name, index) => (
				<Button
					Name={`${name}Tab`}
					{...placedAt(() => layout().tabs[index])}
					Visible={() => name !== "records" || !hasSide()}
					chosen={() => tab() === name}
					Text={() => translate(`menu.${name}`)}
					Activated={() => {
						openTab(name);
					}}
					action={(button) => index === 0 && firstButton(button)}
				/>
			))}
			<Button
				Name="CloseMenu"
				{...placedAt(() => layout().tabs[layout().tabs.size() - 1])}
				Text={() => translate("menu.close")}
				Activated={() => {
					openTab(undefined);
				}}
			/>
			<Plate
				Name="Page"
				{...placedAt(() => layout().page)}
				Text=""
				BackgroundTransparency={0}
				Visible={() => tab() !== "records"}
			>
				<Show when={() => tab() === "scores"}>{() => <Scoreboard view={view} size={size} />}</Show>
				<Show when={() => tab() === "loadout"}>{() => <Loadout view={view} size={size} />}</Show>
			</Plate>
			<Plate
				Name="Records"
				{...placedAt(() => layout().side ?? layout().page)}
				Text=""
				BackgroundTransparency={0}
				Visible={() => hasSide() || tab() === "records"}
			>
				<Leaderboard />
			</Plate>
		</frame>
	);
}

/** A gamepad steers the menu while it is open, and the character again afterwards. */
function handOverGamepad(firstButton: () => TextButton | undefined, { device }: View): void {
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
