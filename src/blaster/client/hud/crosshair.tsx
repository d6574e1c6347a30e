import Vide, { Derivable, derive, read } from "@rbxts/vide";
import type { ClientState } from "../state";
import { replaceCursor } from "./cursor";
import type { Readout } from "./readout";
import { AMBER, CENTRE, Label, toOffset, WHITE } from "./widgets";

const SIZE = 22;

/** A ring and a dot, in a wider ring for spread. A bar beneath fills during a wait, and a slash and a word show blocking cover. */
export function Crosshair(props: { state: ClientState; readout: Readout; scale: () => number }): Vide.Node {
	const { state, readout, scale } = props;
	const { point, blocked, readiness } = readout;
	const color = (): Color3 => (blocked() ? AMBER : WHITE);
	const spreadSize = derive(() => (2 * readout.spread()) / scale());
	replaceCursor(state, point);

	return (
		<frame
			Name="Crosshair"
			Visible={derive(() => point() !== undefined)}
			Position={() => toOffset(point() ?? Vector2.zero)}
			Size={UDim2.fromOffset(SIZE, SIZE)}
			AnchorPoint={CENTRE}
			BackgroundTransparency={1}
		>
			<uiscale Scale={scale} />
			<uicorner CornerRadius={new UDim(0.5, 0)} />
			<uistroke Color={color} Thickness={2} />
			<frame Name="Spread" Visible={() => spreadSize() > SIZE + 4} {...centred(spreadSize)} BackgroundTransparency={1}>
				<uicorner CornerRadius={new UDim(0.5, 0)} />
				<uistroke Color={color} Transparency={0.5} />
			</frame>
			<frame Name="Dot" {...centred(4)} BackgroundColor3={color} />
			<frame Name="Slash" Visible={blocked} {...centred(SIZE, 2)} Rotation={-45} BackgroundColor3={AMBER} />
			<frame
				Name="Cooldown"
				Visible={() => readiness() < 1}
				Position={UDim2.fromOffset(0, SIZE + 6)}
				Size={() => UDim2.fromOffset(SIZE * readiness(), 3)}
			/>
			<Label
				Name="Blocked"
				Visible={blocked}
				Text={() => state.translate("aim.blocked")}
				TextSize={12}
				TextColor3={AMBER}
				Position={UDim2.fromOffset(SIZE / 2, SIZE + 18)}
				Size={UDim2.fromOffset(96, 16)}
				AnchorPoint={CENTRE}
			/>
		</frame>
	);
}

function centred(width: Derivable<number>, height = width): Vide.InstanceAttributes<Frame> {
	const Size = (): UDim2 => UDim2.fromOffset(read(width), read(height));
	return { Position: UDim2.fromScale(0.5, 0.5), AnchorPoint: CENTRE, Size };
}
