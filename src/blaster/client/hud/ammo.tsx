import Vide from "@rbxts/vide";
import { getButtonName } from "../input/buttons";
import { device, held, settingsOpen } from "../state";
import { reload } from "../firing/tool-controller";
import { translate } from "../texts";
import type { Readout } from "./readout";
import { AMBER, Button, Label, placedAt } from "./widgets";

/** The rounds left, on a button that reloads. Blasters without a magazine have none. */
export function Ammo({ area, readout }: { area: () => Rect; readout: Readout }): Vide.Node {
	const { rounds, reloading, readiness } = readout;
	const capacity = (): number => held()?.stats.MagazineSize ?? 0;
	return (
		<Button
			Name="Ammo"
			{...placedAt(area)}
			Visible={() => capacity() > 0 && !settingsOpen()}
			Selectable={false}
			Activated={reload}
		>
			<Label
				Name="Rounds"
				Text={() =>
					reloading() ? translate("reload.busy") : translate("ammo.count", { rounds: rounds(), capacity: capacity() })
				}
				TextSize={() => (reloading() ? 11 : 16)}
				Size={new UDim2(1, 0, 0, 28)}
			/>
			<Label
				Name="Hint"
				Visible={() => !reloading()}
				Text={reloadHint}
				TextSize={10}
				Position={UDim2.fromOffset(0, 26)}
				Size={new UDim2(1, 0, 0, 14)}
			/>
			<frame
				Name="Progress"
				Visible={reloading}
				Position={UDim2.fromOffset(8, 31)}
				Size={() => UDim2.fromOffset((area().Width - 16) * (reloading() ? readiness() : 0), 4)}
				BackgroundColor3={AMBER}
			/>
		</Button>
	);
}

function reloadHint(): string {
	if (device() === "Touch") return translate("reload.tap");
	return translate("reload.key", {
		key: getButtonName(device() === "Gamepad" ? Enum.KeyCode.ButtonX : Enum.KeyCode.R),
	});
}
