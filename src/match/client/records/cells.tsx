import Vide from "@rbxts/vide";
import { Plate } from "../ui/plate";

export const ACCENT = Color3.fromRGB(110, 70, 200);

/** A share of the parent's width and all of its height. The text shrinks to fit, since a name or a number may be long. */
export function Cell(props: {
	name: string;
	from: number;
	to: number;
	align?: "Left" | "Right";
	textSize: number;
	text: () => string;
}): Vide.Node {
	return (
		<Plate
			Name={props.name}
			Position={UDim2.fromScale(props.from, 0)}
			Size={UDim2.fromScale(props.to - props.from, 1)}
			BackgroundTransparency={1}
			TextScaled={true}
			TextSize={props.textSize}
			TextXAlignment={props.align ?? "Center"}
			Text={props.text}
		/>
	);
}

/** One of `count` equal lines, which fill their parent column by column. */
export function Line(props: {
	name: string;
	index: number;
	count: number;
	columns: () => number;
	marked?: () => boolean;
	children?: Vide.Node;
}): Vide.Node {
	const { index, count, columns, marked } = props;
	const rows = (): number => math.ceil(count / columns());
	return (
		<frame
			Name={props.name}
			Position={() => new UDim2(index.idiv(rows()) / columns(), 1, (index % rows()) / rows(), 0)}
			Size={() => new UDim2(1 / columns(), -2, 1 / rows(), -1)}
			BorderSizePixel={0}
			BackgroundColor3={() => (marked?.() ? ACCENT : new Color3(1, 1, 1))}
			BackgroundTransparency={() => (marked?.() ? 0 : 0.93)}
		>
			{props.children}
		</frame>
	);
}
