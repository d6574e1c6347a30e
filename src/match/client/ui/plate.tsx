import { GuiService } from "@rbxts/services";
import Vide, { read } from "@rbxts/vide";

export const HUD_WIDTH = 236;
export const FONT = Enum.Font.BuilderSansBold;
export const WHITE = new Color3(1, 1, 1);
/** For labels and other secondary text. */
export const MUTED = Color3.fromRGB(175, 182, 215);
export const HEALTH_COLOR = Color3.fromRGB(30, 150, 110);
export const DARK = Color3.fromRGB(12, 14, 28);
const TEXT_SIZE = 14;
export const NOTICE_TEXT_SIZE = 12;
/** The plates are of fixed size, so the player's Text Size setting may add only this much. */
export const TEXT_GROWTH = 2;

/** Text on a dark plate. It is never rich or translated text, because it may hold a player's name. */
export function Plate(props: Vide.InstanceAttributes<TextLabel>): Vide.Node {
	const own = { ...props, children: undefined };
	return (
		<textlabel
			Font={FONT}
			TextSize={TEXT_SIZE}
			TextColor3={WHITE}
			TextTruncate="AtEnd"
			BackgroundColor3={DARK}
			BackgroundTransparency={0.25 * GuiService.PreferredTransparency}
			{...own}
			RichText={false}
			AutoLocalize={false}
		>
			<uicorner CornerRadius={new UDim(0, 5)} />
			<uitextsizeconstraint MaxTextSize={read(props.TextSize ?? TEXT_SIZE) + TEXT_GROWTH} />
			{props.children}
		</textlabel>
	);
}

/** The same text, with no plate of its own. */
export function Words(props: Vide.InstanceAttributes<TextLabel>): Vide.Node {
	return <Plate BackgroundTransparency={1} {...props} />;
}

/** A few lines of small text that fill their parent. */
export function Notice(props: Vide.InstanceAttributes<TextLabel>): Vide.Node {
	return <Plate Size={UDim2.fromScale(1, 1)} TextSize={NOTICE_TEXT_SIZE} TextWrapped={true} {...props} />;
}

export function clockText(seconds: number): string {
	return "%d:%02d".format(seconds.idiv(60), seconds % 60);
}

export function row(top: number, height: number, left = 0, width = HUD_WIDTH): Vide.InstanceAttributes<GuiObject> {
	return { Position: UDim2.fromOffset(left, top), Size: UDim2.fromOffset(width, height) };
}

export function placedAt(area: () => Rect): Vide.InstanceAttributes<GuiObject> {
	return {
		Position: () => UDim2.fromOffset(area().Min.X, area().Min.Y),
		Size: () => UDim2.fromOffset(area().Width, area().Height),
	};
}
