import { Players, Workspace } from "@rbxts/services";
import Vide, { cleanup, derive, source } from "@rbxts/vide";
import { incomingFireEvent } from "../state";
import { useFade } from "./timing";
import { CENTRE, ScreenScale } from "./widgets";

const SHOWN_SECONDS = 1.2;
/** The most hits shown at once. */
const INDICATORS = 3;
/** As a share of the screen's shorter side. Any wider, and it would reach the thumbstick on a small phone. */
const RADIUS_SHARE = 0.12;
const COLOR = Color3.fromRGB(255, 70, 70);

/** Bars on a circle around the screen's centre, each toward a recent attacker: up is ahead, down is behind. */
export function IncomingFire(): Vide.Node {
	const indicators = new Array<number>(INDICATORS, 0).map(() => ({
		from: source(Vector3.zero),
		...useFade(SHOWN_SECONDS),
	}));
	let shownCount = 0;
	cleanup(
		incomingFireEvent.subscribe((position) => {
			const { from, restart } = indicators[shownCount++ % INDICATORS];
			from(position);
			restart();
		}),
	);

	return indicators.map(({ from, progress }) => {
		const bearing = derive(() => (progress() < 1 ? bearingOf(from()) : 0));
		return (
			<frame
				Name="IncomingFire"
				Visible={() => progress() < 1}
				Position={() => {
					const { X, Y } = Workspace.CurrentCamera!.ViewportSize;
					const radius = math.min(X, Y) * RADIUS_SHARE;
					return new UDim2(0.5, math.sin(bearing()) * radius, 0.5, -math.cos(bearing()) * radius);
				}}
				Rotation={() => math.deg(bearing())}
				Size={UDim2.fromOffset(32, 6)}
				AnchorPoint={CENTRE}
				BackgroundColor3={COLOR}
				BackgroundTransparency={() => progress() ** 3}
			>
				<ScreenScale />
				<uicorner />
			</frame>
		);
	});
}

function bearingOf(position: Vector3): number {
	const view = Workspace.CurrentCamera!.CFrame;
	const offset = position.sub((Players.LocalPlayer.Character?.GetPivot() ?? view).Position);
	return math.atan2(offset.Dot(view.RightVector), offset.Dot(Vector3.yAxis.Cross(view.RightVector)));
}
