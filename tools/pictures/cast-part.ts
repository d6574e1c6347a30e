import type { Scene, ScenePart, Triple } from "../headless";
import type { Canvas } from "./canvas";
import { boundsOf, dot, lensOf, NEAR_STUDS, subtract, toLocal, toWorld } from "./projection";

/** The planes through a cube's centre that cut it into a wedge, by their normals along right, up and look. */
const CUTS: Record<string, Triple[] | undefined> = {
	Wedge: [[0, 1, 1]],
	CornerWedge: [
		[-1, 1, 0],
		[0, 1, -1],
	],
};

/** The axes across which a shape is round. */
const ROUND_AXES: Record<string, Triple | undefined> = { Ball: [1, 1, 1], Cylinder: [0, 1, 1] };

/** Stands in for 0, by which a ray that runs exactly along a face would divide. */
const NEARLY_PARALLEL = 1e-12;

/** Where a pixel's ray meets a part. `depth` is how far ahead of the camera that is. */
export type Visit = (index: number, depth: number, point: Triple, normal: Triple) => void;

/** Casts a ray through each pixel that a part may cover, and visits those that meet it before their limit. */
export function castPart(
	canvas: Canvas,
	scene: Scene,
	part: ScenePart,
	limitAt: (index: number) => number,
	visit: Visit,
): void {
	const { camera } = scene;
	const { centreX, centreY, focal } = lensOf(scene);
	const origin = toLocal(part, subtract(camera.position, part.position));
	const [right, up, look] = [camera.right, camera.up, camera.look].map((axis) => toLocal(part, axis));
	const slopes = (CUTS[part.shape] ?? []).map((cut) => cut.map((value, axis) => value / part.size[axis]) as Triple);
	// Of a box's two faces on an axis, the camera can see only the one on its own side.
	const sides = origin.map((side, axis) => origin.map((_, i) => (i === axis ? Math.sign(side) : 0)) as Triple);
	const normals = [...sides, ...slopes].map((normal) => toWorld(part, unit(normal)));
	const round = ROUND_AXES[part.shape];
	const radius = Math.min(...part.size.filter((_, axis) => round?.[axis])) / 2;
	const heading: Triple = [0, 0, 0];

	canvas.forEachPixel(boundsOf(part, scene), (x, y, index) => {
		const across = (x - centreX) / focal;
		const above = (centreY - y) / focal;
		let entry = NEAR_STUDS;
		let exit = limitAt(index);
		let face = -1;
		for (let axis = 0; axis < 3 && entry < exit; axis++) {
			heading[axis] = look[axis] + right[axis] * across + up[axis] * above || NEARLY_PARALLEL;
			const near = -origin[axis] / heading[axis] - Math.abs(part.size[axis] / 2 / heading[axis]);
			if (near > entry) [entry, face] = [near, axis];
			exit = Math.min(exit, near + Math.abs(part.size[axis] / heading[axis]));
		}
		for (let cut = 0; cut < slopes.length && entry < exit; cut++) {
			const climb = dot(slopes[cut], heading);
			const crossing = -dot(slopes[cut], origin) / climb;
			if (climb >= 0) exit = Math.min(exit, crossing);
			else if (crossing > entry) [entry, face] = [crossing, 3 + cut];
		}
		if (face < 0 || !(entry < exit)) return;
		let normal = normals[face];
		if (round) {
			const [start, step] = [origin, heading].map((vector) => round.map((on, axis) => on * vector[axis]) as Triple);
			const middle = -dot(start, step) / dot(step, step);
			const half = Math.sqrt(middle ** 2 - (dot(start, start) - radius ** 2) / dot(step, step));
			if (!(middle - half < exit && middle + half > entry)) return;
			if (middle - half > entry) {
				entry = middle - half;
				normal = toWorld(part, unit(start.map((from, axis) => from + entry * step[axis]) as Triple));
			}
		}
		const point: Triple = [0, 0, 0];
		for (let axis = 0; axis < 3; axis++) {
			const step = camera.look[axis] + camera.right[axis] * across + camera.up[axis] * above;
			point[axis] = camera.position[axis] + entry * step;
		}
		visit(index, entry, point, normal);
	});
}

function unit(vector: Triple): Triple {
	const length = Math.hypot(...vector);
	return vector.map((value) => value / length) as Triple;
}
