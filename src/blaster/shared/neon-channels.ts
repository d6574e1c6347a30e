// Roblox draws each channel of neon by its fourth power, and then flattens the bright end. A mixed colour therefore
// loses its hue: orange shows as yellow, and sky blue as cyan.
// The arena's build runs this file too, so it is plain arithmetic.

/** These two fit the AsyncFinn/rook project's probes of Studio: the channel that shows at half brightness, and the slope. */
const HALF_BRIGHT = 0.36;
const STEEPNESS = 5;

/**
 * The channels, from 0 to 1, of a Neon part that is to show with this colour's hue and saturation. The strongest channel
 * is kept, and with it the strength of the glow. So greys, and colours such as pure red, stay as they are.
 */
export function neonChannels(red: number, green: number, blue: number): [number, number, number] {
	const strongest = greater(greater(red, green), blue);
	const lowered = (channel: number): number => {
		if (channel <= 0 || channel === strongest) return channel;
		return channelShowing((shownBy(strongest) * channel) / strongest);
	};
	return [lowered(red), lowered(green), lowered(blue)];
}

function shownBy(channel: number): number {
	return 1 / (1 + (HALF_BRIGHT / channel) ** STEEPNESS);
}

function channelShowing(shown: number): number {
	return HALF_BRIGHT * (shown / (1 - shown)) ** (1 / STEEPNESS);
}

function greater(first: number, second: number): number {
	return first > second ? first : second;
}
