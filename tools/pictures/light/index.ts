// Roblox's light, by the AsyncFinn/rook project's probes of Studio. It is arithmetic alone, so any renderer can use it.
// Colours are from 0 to 1. Each function gives light, which `encode` and `toneMap` turn into a pixel.
import type { SceneLighting, ScenePart, SceneSign, Triple } from "../../headless";
import { dot } from "../projection";
import { interpolate, type Table } from "./interpolate";
import { lampShare, SAMPLE_STUDS } from "./lamps";

export { reachOf, SAMPLE_STUDS } from "./lamps";
export { decode, encode, toneMap } from "./tone-curve";

const NEON_GAIN = 13.6;
/** For each unit of Lighting.Brightness, on a face that is square to it. */
const SUNLIGHT = 0.5;
const MOONLIGHT = 0.031;
/** By the sine of the sun's height, how much of its red and green is left, and of its blue. */
// prettier-ignore
const LOW_SUN: Record<"yellow" | "blue", Table> = {
	yellow: [[0, 0], [0.024, 0.4], [0.048, 0.7], [0.096, 0.91], [0.15, 1]],
	blue: [[0.048, 0], [0.096, 0.51], [0.15, 1]],
};
const DAY_SKY: Triple = [0.13, 0.38, 0.68];
/** The sine of the sun's height from which the sky is at its brightest. */
const FULL_DAY = 0.12;

/** How much of a part's colour its material's texture leaves. */
const TEXTURES: Record<string, number | undefined> = {
	Plastic: 1,
	SmoothPlastic: 1,
	Glass: 1,
	Ice: 1,
	Foil: 1,
	Metal: 0.76,
};
/** DiamondPlate's, and a guess for the rest. */
const OTHER_TEXTURE = 0.64;

/** What a part sends to the camera from a point on its surface. */
export function partLight(
	lighting: SceneLighting,
	{ color, neon, material }: Pick<ScenePart, "color" | "neon" | "material">,
	point: Triple,
	normal: Triple,
): Triple {
	const gain = 2 ** lighting.exposure;
	if (neon) return perChannel((channel) => gain * NEON_GAIN * color[channel] ** 4);
	const texture = TEXTURES[material] ?? OTHER_TEXTURE;
	const falling = lightAt(lighting, point, normal);
	return perChannel((channel) => gain * (texture * color[channel]) ** 2 * falling[channel]);
}

/** What a sign's colour, squared, is multiplied by. */
export function signGain(
	lighting: SceneLighting,
	{
		position,
		look,
		brightness,
		lightInfluence,
	}: Pick<SceneSign, "position" | "look" | "brightness" | "lightInfluence">,
): Triple {
	const falling = lightAt(lighting, position, look);
	return perChannel(
		(channel) => 2 ** lighting.exposure * (brightness + (falling[channel] - brightness) * lightInfluence),
	);
}

/** The sky as one colour. At night it is black, without Roblox's stars. */
export function backgroundLight({ night, skyLight, exposure }: SceneLighting): Triple {
	const day = night ? 0 : Math.min(Math.max(skyLight[1] / FULL_DAY, 0), 1);
	return perChannel((channel) => 2 ** exposure * day * DAY_SKY[channel]);
}

/** The ambient light, the sun or moon, and the lamps. Nothing casts a shadow. */
function lightAt(
	{ ambient, night, skyLight, brightness, lamps }: SceneLighting,
	point: Triple,
	normal: Triple,
): Triple {
	const direct = brightness * (night ? MOONLIGHT : SUNLIGHT) * Math.max(dot(normal, skyLight), 0);
	// A low moon was not probed, and is taken to fade as the sun does.
	const light = perChannel(
		(channel) => ambient[channel] ** 2 + direct * interpolate(channel < 2 ? LOW_SUN.yellow : LOW_SUN.blue, skyLight[1]),
	);
	const sample = perChannel((axis) => point[axis] + SAMPLE_STUDS * normal[axis]);
	for (const lamp of lamps) {
		const strength = lamp.brightness * lampShare(lamp, sample);
		for (let channel = 0; channel < 3; channel++) light[channel] += strength * lamp.color[channel] ** 2;
	}
	return light;
}

function perChannel(value: (channel: number) => number): Triple {
	return [value(0), value(1), value(2)];
}
