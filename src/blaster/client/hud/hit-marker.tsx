import { GuiService, Workspace } from "@rbxts/services";
import Vide, { derive, effect } from "@rbxts/vide";
import type { HitKind } from "../effects/feedback";
import type { Texts } from "../texts";
import type { Translate } from "../texts/translate";
import type { HitMark } from "./marks";
import { AMBER, CENTRE, Label, toOffset, WHITE } from "./widgets";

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

/** Ticks on the target in the frame of the shot, and the damage once the server has counted it. */
export function HitMarker(props: { translate: Translate<Texts>; mark: HitMark; scale: () => number }): Vide.Node {
	const { translate, mark, scale } = props;
	const { ticks, number, kind, counted } = mark;
	const style = derive(() => STYLES[kind()]);
	const lines = [0, 90, 180, 270].map((quarter) => (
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
		/>
	)) as Frame[];
	const damage = (
		<Label
			Name="Damage"
			Text={() => {
				const { text } = STYLES[counted().kind];
				const damage = math.round(counted().damage * 10) / 10;
				return text === "hit.shielded" ? translate(text) : translate(text, { damage });
			}}
			TextColor3={() => STYLES[counted().kind].color}
			Size={toOffset(TEXT_BOX)}
			AnchorPoint={CENTRE}
		/>
	) as TextLabel;
	const marker = (
		<frame Name="HitMarker" ZIndex={2} BackgroundTransparency={1}>
			<uiscale Scale={scale} />
			{lines}
			{damage}
		</frame>
	) as Frame;

	// These change in every frame, and one effect for all of them costs far less than a binding for each.
	effect(() => {
		const [ticksFade, numberFade] = [ticks.progress(), number.progress()];
		const point = math.min(ticksFade, numberFade) < 1 ? screenPointOf(mark.position()) : undefined;
		marker.Visible = point !== undefined;
		damage.Visible = numberFade < 1;
		if (!point) return;
		marker.Position = toOffset(point);
		for (const line of lines) line.BackgroundTransparency = ticksFade ** 3;
		damage.TextTransparency = numberFade ** 3;
		damage.TextStrokeTransparency = math.max(numberFade ** 3, 0.4);
		const drift = GuiService.ReducedMotionEnabled ? 0 : numberFade * DRIFT_PIXELS;
		const [right, down] = nudgeOnScreen(point, scale());
		damage.Position = UDim2.fromOffset(right, down - 34 - drift);
	});
	return marker;
}

function screenPointOf(position: Vector3): Vector2 | undefined {
	const [{ X, Y, Z: depth }] = Workspace.CurrentCamera!.WorldToViewportPoint(position);
	return depth > 0 ? new Vector2(X, Y) : undefined;
}

function nudgeOnScreen(point: Vector2, scale: number): [right: number, down: number] {
	const [x, y, width] = [point.X / scale, point.Y / scale, Workspace.CurrentCamera!.ViewportSize.X / scale];
	return [math.max(math.min(x, width - EDGE_MARGIN.X), EDGE_MARGIN.X) - x, math.max(EDGE_MARGIN.Y - y, 0)];
}
