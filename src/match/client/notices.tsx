import Vide, { cleanup, effect, source } from "@rbxts/vide";
import { Client, Device } from "../../blaster";
import { SCORES_HEIGHT } from "./layout";
import { HUD_WIDTH, placedAt, Plate, row } from "./plate";
import { translate } from "./texts";
import type { View } from "./view";

const HINTS: Record<Device, () => string> = {
	Mouse: () => "Click an enemy to fire, or hold.\n1, 2 and 3 swap blasters.",
	Touch: () =>
		Client.getPreferences().touchScheme === "Button"
			? "Hold FIRE to shoot.\nDrag to aim."
			: "Tap an enemy to fire, or hold.\nDrag to look around.",
	Gamepad: () => {
		const [fire, forward, back] = [Enum.KeyCode.ButtonR2, Enum.KeyCode.ButtonR1, Enum.KeyCode.ButtonL1].map((button) =>
			Client.getButtonName(button),
		);
		return `${fire} fires.\n${forward} and ${back} step along the hotbar.`;
	},
};

/** Lasts until the player's first hit or the end of their first life. */
export function Hint({ view: { respawnIn, secondsLeft }, area }: { view: View; area: () => Rect }): Vide.Node {
	const device = source(Client.getDevice());
	const learning = source(true);
	cleanup(Client.onDeviceChanged(device));
	cleanup(
		Client.onVerdict(({ verdict }) => {
			if (verdict === "Hit") learning(false);
		}),
	);
	effect(() => {
		if (respawnIn() !== undefined) learning(false);
	});

	// No event tells of a new touch scheme, so the clock's tick brings it in.
	const text = (): string => {
		secondsLeft();
		return HINTS[device()]();
	};
	return <Plate Name="Hint" {...placedAt(area)} TextSize={12} TextWrapped={true} Visible={learning} Text={text} />;
}

export function Respawn({ view: { respawnIn } }: { view: View }): Vide.Node {
	return (
		<Plate
			Name="Respawn"
			{...row(SCORES_HEIGHT + 4, 32, HUD_WIDTH / 4, HUD_WIDTH / 2)}
			TextSize={18}
			Visible={() => respawnIn() !== undefined}
			Text={() => translate("respawn.countdown", { seconds: respawnIn() ?? 0 })}
		/>
	);
}

export function Result({ view: { board, secondsLeft } }: { view: View }): Vide.Node {
	return (
		<Plate Name="Result" {...row(0, 56)} Text="" Visible={() => board().Phase === "Result"}>
			<uistroke ApplyStrokeMode="Border" Color={new Color3(1, 1, 1)} Thickness={2} />
			<Plate Name="Headline" {...row(0, 24)} BackgroundTransparency={1} TextSize={20} Text={() => board().Headline} />
			<Plate
				Name="Standings"
				{...row(24, 15)}
				BackgroundTransparency={1}
				TextSize={12}
				Text={() => board().Standings}
			/>
			<Plate
				Name="NextRound"
				{...row(39, 16)}
				BackgroundTransparency={1}
				Text={() => `Next round in ${secondsLeft()}`}
			/>
		</Plate>
	);
}
