import { neonChannels } from "./neon-channels";

/** The Color to give a Neon part, so that it shows with the hue of `wanted`. */
export function neonColor(wanted: Color3): Color3 {
	const [red, green, blue] = neonChannels(wanted.R, wanted.G, wanted.B);
	return new Color3(red, green, blue);
}
