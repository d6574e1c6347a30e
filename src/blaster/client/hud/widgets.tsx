import { GuiService, Players, Workspace } from "@rbxts/services";
import Vide, { cleanup, Derivable, derive, read, source } from "@rbxts/vide";
import type { ClientState } from "../state";
import { layOut, Layout } from "./layout";
import { screenFit, ScreenFit } from "./screen-fit";

export const WHITE = new Color3(1, 1, 1);
export const AMBER = Color3.fromRGB(255, 205, 70);
export const CENTRE = new Vector2(0.5, 0.5);
const PALE = Color3.fromRGB(200, 208, 235);
const PANEL_COLOR = Color3.fromRGB(12, 14, 28);
const PANEL_TRANSPARENCY = 0.3;
const TEXT_SIZE = 16;
/** How far the player's Text Size setting may enlarge text, in boxes that have no room to grow. */
const TEXT_GROWTH = 2;

type Props<T extends Instance> = Vide.InstanceAttributes<T>;

/** A ScreenGui in viewport space, for what follows the pointer. */
export function ViewportGui(props: Props<ScreenGui>): Vide.Node {
	const own = { ...props, children: undefined };
	return (
		<screengui ScreenInsets="DeviceSafeInsets" AutoLocalize={false} action={addToScreen} {...own}>
			{props.children}
		</screengui>
	);
}

/** A ScreenGui below the top bar, whose children get a layout that follows its size. */
export function ControlsGui(props: {
	name: string;
	enabled: Derivable<boolean>;
	fit: () => ScreenFit;
	children: (layout: () => Layout) => Vide.Node;
}): Vide.Node {
	const { name, fit } = props;
	const screen = source(Vector2.zero);
	const size = derive(() => screen().sub(fit().margin.mul(2)).div(fit().scale));
	const layout = derive(() => layOut(size()));
	return (
		<screengui Name={name} DisplayOrder={2} AutoLocalize={false} AbsoluteSizeChanged={screen} action={addToScreen}>
			{/* A disabled ScreenGui does not update, so this frame does the hiding. */}
			<frame
				Name="Controls"
				Visible={props.enabled}
				Position={() => toOffset(fit().margin)}
				Size={() => toOffset(size())}
				BackgroundTransparency={1}
			>
				<uiscale Scale={() => fit().scale} />
				{props.children(layout)}
			</frame>
		</screengui>
	);
}

export function Label(props: Props<TextLabel>): Vide.Node {
	return (
		<textlabel {...textStyle()} BackgroundTransparency={1} TextStrokeTransparency={0.4} {...props}>
			{limitText(props.TextSize)}
		</textlabel>
	);
}

export function Button(props: Props<TextButton>): Vide.Node {
	const own = { ...props, children: undefined };
	return (
		<textbutton {...textStyle()} {...panelStyle()} Text="" {...own}>
			<uicorner />
			{limitText(props.TextSize)}
			{props.children}
		</textbutton>
	);
}

interface CaptionedText {
	readonly caption: () => string;
	readonly value: () => string;
	readonly color?: () => Color3;
}

export function CaptionedButton(props: Props<TextButton> & CaptionedText): Vide.Node {
	const own = { ...props, caption: undefined, value: undefined, color: undefined, children: undefined };
	return (
		<Button {...own}>
			<Captioned caption={props.caption} value={props.value} color={props.color} />
		</Button>
	);
}

/** A small line above a main one. Without a caption, the main line is in the middle. */
export function Captioned({ caption, value, color }: CaptionedText): Vide.Node {
	return (
		<>
			<Label
				Name="Caption"
				Visible={() => caption() !== ""}
				Text={caption}
				TextSize={11}
				TextColor3={PALE}
				Position={UDim2.fromScale(0, 0.08)}
				Size={UDim2.fromScale(1, 0.36)}
			/>
			<Label
				Name="Value"
				Text={value}
				TextSize={14}
				TextColor3={color ?? WHITE}
				Position={() => UDim2.fromScale(0, caption() === "" ? 0.25 : 0.42)}
				Size={UDim2.fromScale(1, 0.5)}
			/>
		</>
	);
}

export function panelStyle(): Props<GuiObject> {
	const preferred = useProperty(GuiService, "PreferredTransparency");
	return { BackgroundColor3: PANEL_COLOR, BackgroundTransparency: () => PANEL_TRANSPARENCY * preferred() };
}

export function placedAt(area: Derivable<Rect>): Props<GuiObject> {
	return {
		Position: () => UDim2.fromOffset(read(area).Min.X, read(area).Min.Y),
		Size: () => UDim2.fromOffset(read(area).Width, read(area).Height),
	};
}

export function toOffset({ X, Y }: Vector2): UDim2 {
	return UDim2.fromOffset(X, Y);
}

export function useProperty<T extends Instance, K extends InstancePropertyNames<T>>(instance: T, key: K): () => T[K] {
	const value = source(instance[key]);
	cleanup(instance.GetPropertyChangedSignal(key).Connect(() => value(instance[key])));
	return value;
}

export function useScreenFit({ device }: ClientState): () => ScreenFit {
	const viewport = useProperty(Workspace.CurrentCamera!, "ViewportSize");
	const display = useProperty(GuiService, "ViewportDisplaySize");
	return derive(() => {
		viewport();
		display();
		return screenFit(device());
	});
}

function limitText(size: Derivable<number> = TEXT_SIZE): Vide.Node {
	return <uitextsizeconstraint MaxTextSize={() => read(size) + TEXT_GROWTH} />;
}

function textStyle(): Pick<Props<TextLabel>, "Font" | "TextColor3" | "TextSize"> {
	return { Font: Enum.Font.BuilderSansBold, TextColor3: WHITE, TextSize: TEXT_SIZE };
}

function addToScreen(gui: ScreenGui): void {
	gui.Parent = Players.LocalPlayer.FindFirstChildOfClass("PlayerGui");
	cleanup(gui);
}
