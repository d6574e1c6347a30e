import { GuiService, Workspace } from "@rbxts/services";
import Vide, { cleanup, source } from "@rbxts/vide";
import { HitKind, hitKindOf } from "../effects/feedback";
import { verdictEvent } from "../network/shot-sender";
import { getScreenFit } from "./screen-fit";
import { useFade } from "./timing";
import { AMBER, CENTRE, Label, ScreenScale, toOffset, WHITE } from "./widgets";

const SHOWN_SECONDS = 0.6;
const DRIFT_PIXELS = 10;
/** Keeps the marker's text on screen when the shot was at an edge. */
const EDGE_MARGIN = new Vector2(56, 56);

/** Each kind differs in shape or word, not only in colour. */
const STYLES: Record<HitKind, { word: string; color: Color3; length: number; turn: number }> = {
	Body: { word: "", color: WHITE, length: 7, turn: 45 },
	Head: { word: "HEAD ", color: AMBER, length: 11, turn: 45 },
	Tag: { word: "TAGGED ", color: Color3.fromRGB(255, 95, 130), length: 15, turn: 45 },
	Shielded: { word: "SHIELDED", color: Color3.fromRGB(130, 220, 255), length: 7, turn: 0 },
};

/** Ticks around the place that was shot at, and the damage. It answers the server's verdict only. */
export function HitMarker(): Vide.Node {
	const { progress, restart } = useFade(SHOWN_SECONDS);
	const style = source(STYLES.Body);
	const text = source("");
	const point = source(Vector2.zero);
	const transparency = (): number => progress() ** 3;

	cleanup(
		verdictEvent.subscribe((result) => {
			const kind = hitKindOf(result);
			if (kind === undefined) return;
			style(STYLES[kind]);
			text(STYLES[kind].word + (kind === "Shielded" ? "" : tostring(math.round(result.damage * 10) / 10)));
			point(result.shot.screenPoint);
			restart();
		}),
	);

	return (
		<frame
			Name="HitMarker"
			ZIndex={2}
			Visible={() => progress() < 1}
			Position={() => toOffset(point())}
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
					BackgroundTransparency={transparency}
				/>
			))}
			<Label
				Name="Damage"
				Text={text}
				TextColor3={() => style().color}
				TextTransparency={transparency}
				TextStrokeTransparency={() => math.max(transparency(), 0.4)}
				Position={() => {
					const drift = GuiService.ReducedMotionEnabled ? 0 : progress() * DRIFT_PIXELS;
					return toOffset(nudgeOnScreen(point()).sub(new Vector2(0, 34 + drift)));
				}}
				Size={UDim2.fromOffset(104, 18)}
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
