import Vide, { cleanup, Derivable, read } from "@rbxts/vide";
import { FONT, TEXT_GROWTH, WHITE } from "./plate";

export const RAISED = Color3.fromRGB(34, 39, 72);
export const CHOSEN = Color3.fromRGB(70, 80, 150);
const TEXT_SIZE = 14;

/** One that is `chosen` is lighter, and has an outline too. */
export function Button(props: Vide.InstanceAttributes<TextButton> & { chosen?: Derivable<boolean> }): Vide.Node {
	const own = { ...props, chosen: undefined, children: undefined };
	const isChosen = (): boolean => read(props.chosen ?? false);
	const button = (
		<textbutton
			Font={FONT}
			Text=""
			TextSize={TEXT_SIZE}
			TextColor3={WHITE}
			TextTruncate="AtEnd"
			BackgroundColor3={() => (isChosen() ? CHOSEN : RAISED)}
			{...own}
			AutoLocalize={false}
		>
			<uicorner CornerRadius={new UDim(0, 5)} />
			<uistroke ApplyStrokeMode="Border" Color={WHITE} Transparency={() => (isChosen() ? 0 : 1)} />
			<uitextsizeconstraint MaxTextSize={TEXT_SIZE + TEXT_GROWTH} />
			{props.children}
		</textbutton>
	) as TextButton;
	// Vide only unparents an instance, which would leave its events connected.
	cleanup(button);
	return button;
}
