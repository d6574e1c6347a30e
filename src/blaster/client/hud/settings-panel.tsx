import { GuiService } from "@rbxts/services";
import Vide, { cleanup, effect, source } from "@rbxts/vide";
import { readSettings, ROOT } from "../../shared/settings";
import { getButtonName } from "../input/buttons";
import { device, preferences, setPreferences, settingsOpen } from "../state";
import { Layout, TOUCH_SIZE } from "./layout";
import { Button, panelStyle, placedAt } from "./widgets";

const PADDING = 6;
const ROW_COLOR = Color3.fromRGB(52, 60, 104);

/** The touch scheme and aim assist, behind a small button. A mouse has use for neither. */
export function SettingsPanel({ layout }: { layout: () => Layout }): Vide.Node {
	const firstRow = source<GuiObject>();
	const assistAllowed = source(readSettings().AimAssist);
	cleanup(ROOT.GetAttributeChangedSignal("AimAssist").Connect(() => assistAllowed(readSettings().AimAssist)));
	selectWhileOpen(firstRow);

	const row = (index: number): Vide.InstanceAttributes<TextButton> => ({
		Position: UDim2.fromOffset(PADDING, PADDING + index * (TOUCH_SIZE + 4)),
		Size: new UDim2(1, -2 * PADDING, 0, TOUCH_SIZE),
		BackgroundColor3: ROW_COLOR,
	});

	return (
		<>
			<Button
				Name="SettingsButton"
				{...placedAt(() => layout().settingsButton)}
				Visible={() => device() !== "Mouse" || settingsOpen()}
				Text={() =>
					settingsOpen() ? "Done" : device() === "Gamepad" ? `Aim\n${getButtonName(Enum.KeyCode.ButtonY)}` : "Aim"
				}
				TextSize={() => (device() === "Gamepad" ? 10 : 14)}
				Selectable={false}
				Activated={() => {
					settingsOpen(!settingsOpen());
				}}
			/>
			<frame
				Name="SettingsPanel"
				{...placedAt(() => layout().settingsPanel)}
				{...panelStyle()}
				BackgroundTransparency={0}
				Visible={settingsOpen}
				Active={true}
				ZIndex={2}
			>
				<uicorner />
				<Button
					Name="TouchScheme"
					{...row(0)}
					action={firstRow}
					Text={() => `Touch: ${preferences().touchScheme}`}
					Activated={() => {
						setPreferences({ touchScheme: preferences().touchScheme === "Point" ? "Button" : "Point" });
					}}
				/>
				<Button
					Name="AimAssist"
					{...row(1)}
					Text={() => `Aim assist: ${!assistAllowed() ? "Not here" : preferences().aimAssist ? "On" : "Off"}`}
					Activated={() => {
						if (assistAllowed()) setPreferences({ aimAssist: !preferences().aimAssist });
					}}
				/>
			</frame>
		</>
	);
}

/** Hands a gamepad to the panel while it is open, and back to the character afterwards. */
function selectWhileOpen(firstRow: () => GuiObject | undefined): void {
	effect(() => {
		const row = firstRow();
		if (!row || !settingsOpen() || device() !== "Gamepad") return;
		// Only a visible object can be selected, and the panel may not have been shown yet.
		const selecting = task.defer(() => (GuiService.SelectedObject = row));
		cleanup(() => {
			task.cancel(selecting);
			if (GuiService.SelectedObject?.Parent === row.Parent) GuiService.SelectedObject = undefined;
		});
	});
}
