import { clientOf, insetArea, topInset } from "../../client/client-state";
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { expectKind } from "../../datatypes/kinds";
import type { Box } from "../../protocol";

const NEAR_PLANE_STUDS = 0.5;
const UNUSED_CAMERA: Box = { x: 0, y: 0, width: 1, height: 1 };

function area({ peer, api }: Node<Camera>, kind: Enum.ScreenInsets): Box {
	const client = clientOf(peer);
	return client && peer.workspace.api.CurrentCamera === api ? insetArea(client, kind) : UNUSED_CAMERA;
}

function inset({ peer }: Node): number {
	const client = clientOf(peer);
	return client ? topInset(client) : 0;
}

/** The full screen's centre in viewport space, and its pixels per stud at a depth of one stud. */
function lens(camera: Node<Camera>): LuaTuple<[x: number, y: number, focal: number]> {
	const { x, y, width, height } = area(camera, Enum.ScreenInsets.None);
	return $tuple(x + width / 2, y + height / 2, height / 2 / math.tan(math.rad(camera.api.FieldOfView) / 2));
}

function rayThrough(camera: Node<Camera>, x: number, y: number, depth = 0): Ray {
	const [centreX, centreY, focal] = lens(camera);
	const frame = camera.api.CFrame;
	const toPlane = frame.VectorToWorldSpace(new Vector3((x - centreX) / focal, (centreY - y) / focal, -1));
	const start = camera.peer.world.options.rayOrigin === "NearPlane" ? NEAR_PLANE_STUDS : 0;
	return new Ray(frame.Position.add(toPlane.mul(start)).add(toPlane.Unit.mul(depth)), toPlane.Unit);
}

function project(camera: Node<Camera>, point: Vector3): LuaTuple<[Vector3, boolean]> {
	expectKind(point, "Vector3", "WorldToViewportPoint");
	const [centreX, centreY, focal] = lens(camera);
	const seen = camera.api.CFrame.PointToObjectSpace(point);
	const depth = -seen.Z;
	const [x, y] = [centreX + (seen.X / depth) * focal, centreY - (seen.Y / depth) * focal];
	const { width, height } = area(camera, Enum.ScreenInsets.DeviceSafeInsets);
	return $tuple(new Vector3(x, y, depth), depth > 0 && x >= 0 && x <= width && y >= 0 && y <= height);
}

defineClass<Camera>("Camera", {
	role: "creatable",
	properties: {
		CFrame: CFrame.fromOrientation(math.rad(-15), 0, 0),
		CameraType: Enum.CameraType.Custom,
		Focus: CFrame.identity,
		FieldOfView: 70,
	},
	readOnly: { NearPlaneZ: -NEAR_PLANE_STUDS },
	references: { CameraSubject: "Instance" },
	limits: { FieldOfView: (degrees: number) => math.clamp(degrees, 1, 120) },
	computed: {
		CoordinateFrame: { get: ({ api }) => api.CFrame },
		ViewportSize: {
			observable: true,
			get: (camera) => {
				const { width, height } = area(camera, Enum.ScreenInsets.DeviceSafeInsets);
				return new Vector2(width, height);
			},
		},
	},
	methods: {
		ViewportPointToRay: rayThrough,
		ScreenPointToRay: (camera, x: number, y: number, depth?: number) => rayThrough(camera, x, y + inset(camera), depth),
		WorldToViewportPoint: project,
		WorldToScreenPoint: (camera, point: Vector3) => {
			const [projected, onScreen] = project(camera, point);
			return $tuple(projected.sub(new Vector3(0, inset(camera), 0)), onScreen);
		},
	},
});
