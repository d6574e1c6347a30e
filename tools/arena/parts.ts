import { neonChannels } from "../../src/blaster/shared/neon-channels";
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

/** What neon and lamps look like. The teams' are those of the HUD. */
export const GLOWS = {
	Blue: [0.157, 0.51, 1],
	Orange: [1, 0.667, 0.078],
	neutral: [0.85, 0.3, 1],
	floorLine: [0.62, 0.38, 1],
} satisfies Record<string, Triple>;

/**
 * Roblox shows these darker than a colour picker does. They are near grey, so that both teams stand out against them, and
 * any two that meet differ in brightness, since ambient light shades no face.
 */
export const COLORS = {
	outerWall: [0.145, 0.145, 0.22],
	floor: [0.208, 0.22, 0.275],
	wall: [0.295, 0.3, 0.36],
	deck: [0.27, 0.28, 0.335],
	cover: [0.33, 0.352, 0.415],
	board: [0.08, 0.09, 0.15],
} satisfies Record<string, Triple>;

/** How strongly neon glows, as its strongest channel. Trim is nearly at its brightest, and more only adds glare. */
export const STRENGTHS = { trim: 0.64, pad: 0.48, floorLine: 0.43 };
/** Lamps only tint the room: in a stronger light of its own colour, a team would be hard to see. */
const LAMP_BRIGHTNESS = 0.24;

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

export function neon(name: string, size: Triple, pose: Pose, glow: Triple, strength = STRENGTHS.trim): Model {
	return part(name, size, pose, neonOf(glow, strength), { Material: "Neon", ...INTANGIBLE });
}

/** The Color of a Neon part that shows with this glow's hue. */
export function neonOf([red, green, blue]: Triple, strength: number): Triple {
	const scale = strength / Math.max(red, green, blue);
	return neonChannels(red * scale, green * scale, blue * scale).map(tidy) as Triple;
}

export function lit(model: Model, glow: Triple, range: number): Model {
	const properties = { Color: glow, Range: range, Brightness: LAMP_BRIGHTNESS };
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
