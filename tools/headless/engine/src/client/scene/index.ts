import type { Node } from "../../core/model";
import type { Scene, ScenePart, SceneSign } from "../../protocol";
import { shapeOf } from "../../world/queries/shapes";
import { ClientState, insetArea } from "../client-state";
import { chatAreas, stockControls } from "../control-areas";
import { objectsIn, visibleObjects } from "../gui-layout";
import { isSign, Sign, signPlacementOf } from "../signs";
import { describeHighlights } from "./highlights";
import { describeLighting } from "./lighting";
import { axes, channels, describeFrame } from "./values";
import { describeWidget, pathOf } from "./widgets";

export function describeScene(client: ClientState): Scene {
	const { peer } = client.player;
	const camera = peer.workspace.api.CurrentCamera!;
	const playerGui = client.player.child("PlayerGui")!;
	const world = peer.workspace.descendants();
	const shown = playerGui.descendants([...world]);
	const { highlights, covered } = describeHighlights(shown);
	const touchGui = playerGui.child("TouchGui");
	const { window, inputBar } = chatAreas(client);
	const isDrawn = (part: BasePart): boolean =>
		!part.IsA("Terrain") && part.Transparency < 1 && part.LocalTransparencyModifier < 1;
	return {
		screen: insetArea(client, Enum.ScreenInsets.None),
		viewport: insetArea(client, Enum.ScreenInsets.DeviceSafeInsets),
		camera: describeFrame(camera.CFrame),
		fieldOfView: camera.FieldOfView,
		...describeLighting(client, world),
		parts: world.mapFiltered((node) =>
			node.isA("BasePart") && isDrawn(node.api) ? describePart(node, covered.get(node)) : undefined,
		),
		highlights,
		signs: shown.mapFiltered((node) => (isSign(node) ? describeSign(client, node) : undefined)),
		widgets: visibleObjects(client)
			.filter((object) => !object.isInside(touchGui))
			.map(describeWidget),
		controls: stockControls(client),
		chat: { ...window, height: window.height + inputBar.height },
	};
}

function describePart(node: Node<BasePart>, highlight: number | undefined): ScenePart {
	const part = node.api;
	return {
		shape: shapeOf(node).Name,
		...describeFrame(part.CFrame),
		size: axes(part.Size),
		color: channels(part.Color),
		opacity: (1 - part.Transparency) * (1 - part.LocalTransparencyModifier),
		neon: part.Material === Enum.Material.Neon,
		material: part.Material.Name,
		highlight,
	};
}

function describeSign(client: ClientState, sign: Sign): SceneSign | undefined {
	const gui = sign.api;
	const placement = gui.Enabled ? signPlacementOf(client, sign) : undefined;
	if (!placement || (gui.MaxDistance > 0 && placement.distance > gui.MaxDistance)) return;
	if (gui.IsA("BillboardGui") && gui.PlayerToHideFrom === client.player.api) return;
	const { frame, studs, pixels } = placement;
	return {
		path: pathOf(sign),
		...describeFrame(frame),
		look: axes(frame.ZVector),
		studs: [studs.X, studs.Y],
		canvas: { x: 0, y: 0, width: pixels.X, height: pixels.Y },
		onTop: gui.AlwaysOnTop,
		brightness: gui.Brightness,
		lightInfluence: gui.LightInfluence,
		widgets: objectsIn(sign).map(describeWidget),
	};
}
