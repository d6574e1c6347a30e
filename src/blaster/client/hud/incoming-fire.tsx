import { Players, Workspace } from "@rbxts/services";
import Vide, { derive } from "@rbxts/vide";
import type { IncomingMark } from "./marks";
import { CENTRE } from "./widgets";

/** As a share of the screen's shorter side. Any wider, and it would reach the thumbstick on a small phone. */
const RADIUS_SHARE = 0.12;
const COLOR = Color3.fromRGB(255, 70, 70);

/** A bar on a circle around the screen's centre, toward a recent attacker: up is ahead, down is behind. */
export function IncomingFire({ mark, scale }: { mark: IncomingMark; scale: () => number }): Vide.Node {
	const { progress } = mark.fade;
	const bearing = derive(() => (progress() < 1 ? bearingOf(mark.from()) : 0));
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
			<uiscale Scale={scale} />
			<uicorner />
		</frame>
	);
}

function bearingOf(position: Vector3): number {
	const camera = Workspace.CurrentCamera!.CFrame;
	const offset = position.sub((Players.LocalPlayer.Character?.GetPivot() ?? camera).Position);
	return math.atan2(offset.Dot(camera.RightVector), offset.Dot(Vector3.yAxis.Cross(camera.RightVector)));
}
