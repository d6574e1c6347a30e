import { GuiService } from "@rbxts/services";
import Vide, { cleanup, derive, effect, source } from "@rbxts/vide";
import { GAMEPAD, getButtonName } from "../../input/buttons";
import type { ClientState } from "../../state";
import { Layout, panelGrid } from "../layout";
import { Button, Captioned, CaptionedButton, panelStyle, placedAt } from "../widgets";
import { nextSensitivity, useChoices } from "./choices";

const CELL_COLOR = Color3.fromRGB(52, 60, 104);

/** The player's own choices, behind a small button. The open panel has that button in its last cell. */
export function SettingsPanel({ state, layout }: { state: ClientState; layout: () => Layout }): Vide.Node {
	const { device, preferences, settingsOpen, translate } = state;
	const choices = useChoices(state);
	const offered = derive(() => choices.filter((choice) => choice.offered()));
	// A phone keeps a cell for every choice, so that none moves from under the finger when auto fire appears.
	const grid = derive(() => panelGrid(layout(), (device() === "Touch" ? choices : offered()).size() + 2));
	const cell = (index: () => number): Vide.InstanceAttributes<GuiObject> => ({
		...placedAt(() => grid().cells[index()] ?? grid().cells[0]),
		BackgroundColor3: CELL_COLOR,
		ZIndex: 3,
	});
	const raise = source<GuiObject>();
	selectWhileOpen(state, raise);
	const gamepadHint = (): string => (device() === "Gamepad" ? getButtonName(GAMEPAD.settings) : "");

	return (
		<>
			<CaptionedButton
				Name="SettingsButton"
				{...placedAt(() => (settingsOpen() ? grid().cells[grid().cells.size() - 1] : layout().settingsButton))}
				ZIndex={3}
				caption={() => (settingsOpen() ? translate("settings.title") : gamepadHint())}
				value={() => translate(settingsOpen() ? "settings.done" : "settings.title")}
				Selectable={false}
				Activated={() => {
					settingsOpen(!settingsOpen());
				}}
			/>
			<frame Name="SettingsPanel" Visible={settingsOpen} BackgroundTransparency={1} ZIndex={2}>
				{/* A press goes through any Frame to a button beneath, so the plate is a button that does nothing. */}
				<Button
					Name="Plate"
					{...placedAt(() => grid().panel)}
					BackgroundTransparency={0}
					AutoButtonColor={false}
					Selectable={false}
				/>
				<frame Name="Sensitivity" {...panelStyle()} {...cell(() => 0)}>
					<uicorner />
					<Captioned
						caption={() => translate("settings.sensitivity")}
						value={() => translate("settings.times", { factor: math.round(preferences().sensitivity * 100) / 100 })}
					/>
					<Stepper state={state} direction={-1} />
					<Stepper state={state} direction={1} action={raise} />
				</frame>
				{choices.map((choice) => (
					<CaptionedButton
						Name={choice.name}
						{...cell(() => offered().indexOf(choice) + 1)}
						Visible={choice.offered}
						caption={choice.caption}
						value={choice.value}
						Activated={choice.change}
					/>
				))}
			</frame>
		</>
	);
}

/** One half of the sensitivity's cell. */
function Stepper(props: { state: ClientState; direction: 1 | -1; action?: (button: TextButton) => void }): Vide.Node {
	const { state, direction } = props;
	const raises = direction === 1;
	return (
		<Button
			Name={raises ? "Raise" : "Lower"}
			Position={UDim2.fromScale(raises ? 0.5 : 0, 0)}
			Size={UDim2.fromScale(0.5, 1)}
			BackgroundTransparency={1}
			ZIndex={4}
			Text={raises ? "+" : "-"}
			TextSize={20}
			TextXAlignment={raises ? "Right" : "Left"}
			TextYAlignment="Bottom"
			action={props.action}
			Activated={() =>
				state.setPreferences({ sensitivity: nextSensitivity(state.preferences().sensitivity, direction) })
			}
		>
			<uipadding PaddingLeft={new UDim(0, 8)} PaddingRight={new UDim(0, 8)} PaddingBottom={new UDim(0, 4)} />
		</Button>
	);
}

/** Hands a gamepad to the panel while it is open, and back to the character afterwards. */
function selectWhileOpen({ settingsOpen, device }: ClientState, first: () => GuiObject | undefined): void {
	effect(() => {
		const button = first();
		if (!button || !settingsOpen() || device() !== "Gamepad") return;
		// Only a visible object can be selected, and the panel may not have been shown yet.
		const selecting = task.defer(() => (GuiService.SelectedObject = button));
		cleanup(() => {
			task.cancel(selecting);
			const panel = button.FindFirstAncestor("SettingsPanel");
			if (panel && GuiService.SelectedObject?.IsDescendantOf(panel)) GuiService.SelectedObject = undefined;
		});
	});
}
