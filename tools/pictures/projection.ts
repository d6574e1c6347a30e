import type { Box, Scene, SceneFrame, Triple } from "../headless";

export const NEAR_STUDS = 0.1;

/** The camera's centre on screen, and how many pixels a stud covers at one stud ahead. */
export function lensOf({ screen, fieldOfView }: Scene): { centreX: number; centreY: number; focal: number } {
	const focal = screen.height / 2 / Math.tan((fieldOfView * Math.PI) / 360);
	return { centreX: screen.x + screen.width / 2, centreY: screen.height / 2, focal };
}

/** A block's extent on screen. Edges are cut where they pass behind the camera. */
export function boundsOf(part: SceneFrame & { size: Triple }, scene: Scene): Box {
	const { camera } = scene;
	const { centreX, centreY, focal } = lensOf(scene);
	const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
		const offset = (i: number): number =>
			axesOf(part).reduce((sum, axis, a) => sum + axis[i] * part.size[a] * (((bits >> a) & 1) - 0.5), 0);
		return toLocal(camera, subtract(part.position.map((centre, i) => centre + offset(i)) as Triple, camera.position));
	});
	const ahead = corners.filter(([, , depth]) => depth >= NEAR_STUDS);
	const cuts = corners
		.filter(([, , depth]) => depth < NEAR_STUDS)
		.flatMap((from) =>
			ahead.map((to) => from.map((v, i) => v + ((to[i] - v) * (NEAR_STUDS - from[2])) / (to[2] - from[2]))),
		);
	const xs = [...ahead, ...cuts].map(([x, , depth]) => centreX + (x / depth) * focal);
	const ys = [...ahead, ...cuts].map(([, y, depth]) => centreY - (y / depth) * focal);
	const [x, y] = [Math.min(...xs), Math.min(...ys)];
	return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

function axesOf({ right, up, look }: SceneFrame): Triple[] {
	return [right, up, look];
}

export function toLocal(frame: SceneFrame, vector: Triple): Triple {
	return axesOf(frame).map((axis) => dot(axis, vector)) as Triple;
}

export function toWorld({ right, up, look }: SceneFrame, [x, y, z]: Triple): Triple {
	return right.map((_, axis) => right[axis] * x + up[axis] * y + look[axis] * z) as Triple;
}

export function subtract(a: Triple, b: Triple): Triple {
	return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function dot(a: Triple, b: Triple): number {
	return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
