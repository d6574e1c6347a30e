import { GuiService, Workspace } from "@rbxts/services";
import Vide, { derive } from "@rbxts/vide";
import type { HitKind } from "../effects/feedback";
import { translate } from "../texts";
import { Mark, useMarks } from "./marks";
import { getScreenFit } from "./screen-fit";
import { AMBER, CENTRE, Label, ScreenScale, toOffset, WHITE } from "./widgets";

const DRIFT_PIXELS = 10;
const TEXT_BOX = new Vector2(144, 20);
/** Keeps the marker's text on screen when the shot was at an edge. */
const EDGE_MARGIN = new Vector2(TEXT_BOX.X / 2 + 4, 56);

/** Each kind differs in shape or word, not only in colour. */
const STYLES = {
	Body: { text: "hit.body", color: WHITE, length: 7, turn: 45 },
	Head: { text: "hit.head", color: AMBER, length: 11, turn: 45 },
	Tag: { text: "hit.tag", color: Color3.fromRGB(255, 95, 130), length: 15, turn: 45 },
	Shielded: { text: "hit.shielded", color: Color3.fromRGB(130, 220, 255), length: 7, turn: 0 },
} as const satisfies Record<HitKind, object>;

export function HitMarkers(): Vide.Node {
	return useMarks().map((mark) => <HitMarker mark={mark} />);
}

/** Ticks on the target in the frame of the shot, and the damage once the server has counted it. */
function HitMarker({ mark }: { mark: Mark }): Vide.Node {
	const { ticks, number, kind, counted } = mark;
	const style = derive(() => STYLES[kind()]);
	const point = derive(() => (math.min(ticks.progress(), number.progress()) < 1 ? mark.screenPoint() : undefined));

	return (
		<frame
			Name="HitMarker"
			ZIndex={2}
			Visible={() => point() !== undefined}
			Position={() => toOffset(point() ?? Vector2.zero)}
			BackgroundTransparency={1}
		>
			<ScreenScale />
			{[0, 90, 180, 270].map((quarter) => (
				<frame
					Name="Tick"
					Position={() => {
						const angle = math.rad(quarter + style().turn);
						return toOffset(new Vector2(math.cos(angle), math.sin(angle)).mul(15 + style().length / 2));
					}}
					Size={() => UDim2.fromOffset(style().length, 3)}
					Rotation={() => quarter + style().turn}
					AnchorPoint={CENTRE}
					BackgroundColor3={() => style().color}
					BackgroundTransparency={() => ticks.progress() ** 3}
				/>
			))}
			<Label
				Name="Damage"
				Visible={() => number.progress() < 1}
				Text={() => {
					const { text } = STYLES[counted().kind];
					const damage = math.round(counted().damage * 10) / 10;
					return text === "hit.shielded" ? translate(text) : translate(text, { damage });
				}}
				TextColor3={() => STYLES[counted().kind].color}
				TextTransparency={() => number.progress() ** 3}
				TextStrokeTransparency={() => math.max(number.progress() ** 3, 0.4)}
				Position={() => {
					const drift = GuiService.ReducedMotionEnabled ? 0 : number.progress() * DRIFT_PIXELS;
					return toOffset(nudgeOnScreen(point() ?? Vector2.zero).sub(new Vector2(0, 34 + drift)));
				}}
				Size={toOffset(TEXT_BOX)}
				AnchorPoint={CENTRE}
			/>
		</frame>
	);
}

function nudgeOnScreen(point: Vector2): Vector2 {
	const { scale } = getScreenFit();
	const { X, Y } = point.div(scale);
	const width = Workspace.CurrentCamera!.ViewportSize.X / scale;
	return new Vector2(math.max(math.min(X, width - EDGE_MARGIN.X), EDGE_MARGIN.X) - X, math.max(EDGE_MARGIN.Y - Y, 0));
}
