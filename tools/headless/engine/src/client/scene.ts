import type { Node } from "../core/model";
import type { Scene, SceneFrame, ScenePart, SceneWidget, Triple } from "../protocol";
import { shapeOf } from "../world/queries/shapes";
import { ClientState, insetArea } from "./client-state";
import { placementOf, visibleObjects } from "./gui-layout";
import { chatAreas, stockControls } from "./control-areas";

export function describeScene(client: ClientState): Scene {
	const { peer } = client.player;
	const camera = peer.workspace.api.CurrentCamera!;
	const lighting = peer.service("Lighting").api;
	const hour = tonumber(lighting.TimeOfDay.split(":")[0])!;
	const touchGui = client.player.child("PlayerGui")!.child("TouchGui");
	const { window, inputBar } = chatAreas(client);
	const isDrawn = (part: BasePart): boolean =>
		!part.IsA("Terrain") && part.Transparency < 1 && part.LocalTransparencyModifier < 1;
	return {
		screen: insetArea(client, Enum.ScreenInsets.None),
		viewport: insetArea(client, Enum.ScreenInsets.DeviceSafeInsets),
		camera: describeFrame(camera.CFrame),
		fieldOfView: camera.FieldOfView,
		ambient: channels(lighting.GlobalShadows ? lighting.OutdoorAmbient : lighting.Ambient),
		night: hour < 6 || hour >= 18,
		parts: peer.workspace
			.descendants()
			.mapFiltered((node) => (node.isA("BasePart") && isDrawn(node.api) ? describePart(node) : undefined)),
		widgets: visibleObjects(client)
			.filter((object) => !object.isInside(touchGui))
			.map(describeWidget),
		controls: stockControls(client),
		chat: { ...window, height: window.height + inputBar.height },
	};
}

function describePart(node: Node<BasePart>): ScenePart {
	const part = node.api;
	return {
		shape: shapeOf(node).Name,
		...describeFrame(part.CFrame),
		size: axes(part.Size),
		color: channels(part.Color),
		opacity: 1 - part.Transparency,
		neon: part.Material === Enum.Material.Neon,
	};
}

function describeWidget(object: Node<GuiObject>): SceneWidget {
	const { x, y, width, height, scale } = placementOf(object);
	const corner = object.childOfClass("UICorner")?.api.CornerRadius ?? new UDim();
	const stroke = object.childOfClass("UIStroke")?.api;
	const label = object.isA("TextLabel") || object.isA("TextButton") ? (object.api as TextLabel) : undefined;
	const shortSide = math.min(width, height);
	return {
		path: object.fullName().split(".PlayerGui.")[1],
		x,
		y,
		width,
		height,
		interactive: object.isA("GuiButton"),
		color: channels(object.api.BackgroundColor3),
		opacity: 1 - object.api.BackgroundTransparency,
		radius: math.min(corner.Scale * shortSide + corner.Offset * scale, shortSide / 2),
		rotation: object.api.Rotation,
		stroke: stroke && { color: channels(stroke.Color), thickness: stroke.Thickness, opacity: 1 - stroke.Transparency },
		text: label && {
			value: label.Text,
			size: label.TextSize * scale,
			color: channels(label.TextColor3),
			opacity: 1 - label.TextTransparency,
			align: label.TextXAlignment.Name,
			rich: label.RichText,
		},
	};
}

function describeFrame(frame: CFrame): SceneFrame {
	return {
		position: axes(frame.Position),
		right: axes(frame.RightVector),
		up: axes(frame.UpVector),
		look: axes(frame.LookVector),
	};
}

function axes(value: Vector3): Triple {
	return [value.X, value.Y, value.Z];
}

function channels(color: Color3): Triple {
	return [color.R, color.G, color.B];
}
