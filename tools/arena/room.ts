import { COLORS, GLOWS, lit, type Model, neon, part, STRENGTHS } from "./parts";
import type { Room, Triple } from "./plan";

const THICKNESS = 2;
const GRID_STUDS = 16;
/** How high each stripe runs, as a share of the walls. */
const STRIPES = [3 / 32, 20 / 32];
/** Where the lit ribs stand, as a share of the way from the middle to an end. */
const RIBS = [0.275, 0.575];
const UNSTRIPED_STUDS = 8;

/** The floor and the four walls, each end in its team's colour. */
export function buildRoom({ length, width, height }: Room): Model[] {
	const [endX, sideZ] = [length / 2, width / 2];
	const [low, high] = STRIPES.map((share) => share * height);
	const middle = (low + high) / 2;
	const floor = [
		part(
			"Floor",
			[length + 2 * THICKNESS, THICKNESS, width + 2 * THICKNESS],
			{ centre: [0, -THICKNESS / 2, 0] },
			COLORS.floor,
		),
		...gridLines(endX).map((x) => floorLine([0.15, 0.05, width], [x, 0, 0])),
		...gridLines(sideZ).map((z) => floorLine([length, 0.05, 0.15], [0, 0, z])),
	];
	const walls = [-1, 1].flatMap((sign) => {
		const color = sign < 0 ? GLOWS.Blue : GLOWS.Orange;
		const [wallX, wallZ] = [sign * (endX + THICKNESS / 2), sign * (sideZ + THICKNESS / 2)];
		const stripeX = (sign * (endX + UNSTRIPED_STUDS)) / 2;
		return [
			part("EndWall", [THICKNESS, height, width + 2 * THICKNESS], { centre: [wallX, height / 2, 0] }, COLORS.outerWall),
			part("SideWall", [length, height, THICKNESS], { centre: [0, height / 2, wallZ] }, COLORS.outerWall),
			neon("MidMark", [4, high - low + 0.5, 0.2], { centre: [0, middle, sign * sideZ] }, GLOWS.neutral),
			...[low, high].map((y) => neon("EndStripe", [0.2, 0.5, width], { centre: [sign * endX, y, 0] }, color)),
			...[-sideZ, sideZ].flatMap((z) => [
				...[low, high].map((y) =>
					neon("SideStripe", [endX - UNSTRIPED_STUDS, 0.5, 0.2], { centre: [stripeX, y, z] }, color),
				),
				...RIBS.map((share) =>
					lit(
						neon("WallRib", [0.5, 0.375 * height, 0.2], { centre: [sign * share * endX, middle, z] }, color),
						color,
						30,
					),
				),
			]),
		];
	});
	return [...floor, ...walls];
}

function floorLine(size: Triple, centre: Triple): Model {
	return neon("FloorLine", size, { centre }, GLOWS.floorLine, STRENGTHS.floorLine);
}

function gridLines(reach: number): number[] {
	const each = Math.ceil(reach / GRID_STUDS) - 1;
	return Array.from({ length: 2 * each + 1 }, (_, index) => (index - each) * GRID_STUDS);
}
