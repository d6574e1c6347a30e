import type { SceneFrame, Triple } from "../../protocol";

export function describeFrame(frame: CFrame): SceneFrame {
	return {
		position: axes(frame.Position),
		right: axes(frame.RightVector),
		up: axes(frame.UpVector),
		look: axes(frame.LookVector),
	};
}

export function axes(value: Vector3): Triple {
	return [value.X, value.Y, value.Z];
}

export function channels(color: Color3): Triple {
	return [color.R, color.G, color.B];
}
