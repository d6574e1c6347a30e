import { UserError } from "../cli";
import type { Triple } from "./plan";

/** An instance in Rojo's JSON model format. */
export interface Model {
	name?: string;
	className: string;
	properties?: Record<string, unknown>;
	children?: Model[];
}

export interface Pose {
	centre: Triple;
	turn?: number;
	/** Degrees by which its front is raised. */
	tilt?: number;
}

export const COLORS = {
	Blue: [0.157, 0.51, 1],
	Orange: [1, 0.667, 0.078],
	neutral: [0.745, 0.353, 1],
	floor: [0.086, 0.094, 0.157],
	floorLine: [0.275, 0.235, 0.588],
	wall: [0.243, 0.259, 0.408],
	cover: [0.376, 0.408, 0.573],
	board: [0.047, 0.055, 0.11],
} satisfies Record<string, Triple>;

/** Neither walkers nor shots meet it. */
export const INTANGIBLE = { CanCollide: false, CanQuery: false, CanTouch: false, CastShadow: false };

export function part(name: string, size: Triple, pose: Pose, color: Triple, properties = {}): Model {
	const frame = [...pose.centre, ...rotationOf(pose)];
	if (size.length !== 3 || !size.every((side) => side > 0) || frame.length !== 12 || !frame.every(Number.isFinite)) {
		throw new UserError(`The arena's ${name} needs a position of three numbers, and a size of three above 0.`);
	}
	const surfaces = { Material: "SmoothPlastic", TopSurface: "Smooth", BottomSurface: "Smooth" };
	return {
		name,
		className: "Part",
		properties: {
			Size: size.map(tidy),
			CFrame: frame.map(tidy),
			Color: color,
			Anchored: true,
			...surfaces,
			...properties,
		},
	};
}

export function neon(name: string, size: Triple, pose: Pose, color: Triple): Model {
	return part(name, size, pose, color, { Material: "Neon", ...INTANGIBLE });
}

export function lit(model: Model, range: number): Model {
	const properties = { Color: model.properties?.Color, Range: range, Brightness: 1.2 };
	return { ...model, children: [{ name: "Light", className: "PointLight", properties }] };
}

/** The world position of a point that is given along a pose's own axes. */
export function pointOn(pose: Pose, [x, y, z]: Triple): Triple {
	const rotation = rotationOf(pose);
	return pose.centre.map(
		(start, axis) => start + rotation[3 * axis] * x + rotation[3 * axis + 1] * y + rotation[3 * axis + 2] * z,
	) as Triple;
}

/** A CFrame's nine numbers, row by row. */
function rotationOf({ turn = 0, tilt = 0 }: Pose): number[] {
	const [sin, cos] = [Math.sin((turn * Math.PI) / 180), Math.cos((turn * Math.PI) / 180)];
	const [rise, run] = [Math.sin((tilt * Math.PI) / 180), Math.cos((tilt * Math.PI) / 180)];
	return [cos, sin * rise, sin * run, 0, run, -rise, -sin, cos * rise, cos * run];
}

/** So that Studio shows 90 degrees as 90. */
function tidy(value: number): number {
	return Math.round(value * 1e6) / 1e6 + 0;
}
