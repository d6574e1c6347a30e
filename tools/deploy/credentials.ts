import { API_KEY_VARIABLE } from "../build/processes";
import { UserError } from "../cli";

const UNIVERSE_VARIABLE = "ROBLOX_UNIVERSE_ID";
const PLACE_VARIABLE = "ROBLOX_PLACE_ID";
/** So many of the key's characters in a row give it away, even if the rest is cut off or encoded. */
const TELLING_LENGTH = 10;

export interface Credentials {
	key: string;
	universeId: string;
	placeId: string;
}

/** No message shows a value: it may be the key, in the wrong variable. */
export function readCredentials(environment: Record<string, string | undefined>): Credentials {
	const read = (name: string): string => environment[name]?.trim() ?? "";
	const missing = [API_KEY_VARIABLE, UNIVERSE_VARIABLE, PLACE_VARIABLE].filter((name) => read(name) === "");
	if (missing.length > 0) {
		throw new UserError(`Nothing was published. Set ${missing.join(", ")}; see docs/publishing.md.`);
	}
	for (const name of [UNIVERSE_VARIABLE, PLACE_VARIABLE]) {
		if (!/^[1-9]\d*$/.test(read(name))) {
			throw new UserError(`Nothing was published. ${name} must be a positive whole number.`);
		}
	}
	// Otherwise fetch would refuse the header, with an error that quotes it.
	if (!/^[!-~]+$/.test(read(API_KEY_VARIABLE))) {
		throw new UserError(
			`Nothing was published. ${API_KEY_VARIABLE} holds a space, a line break or an unusual character. Copy the key again.`,
		);
	}
	return { key: read(API_KEY_VARIABLE), universeId: read(UNIVERSE_VARIABLE), placeId: read(PLACE_VARIABLE) };
}

/** Takes out of somebody else's text every word that holds the key, or a piece of it. */
export function hideKey(text: string, key: string): string {
	const length = Math.min(TELLING_LENGTH, key.length);
	const pieces = Array.from({ length: key.length - length + 1 }, (_, start) => key.slice(start, start + length));
	return text.replace(/\S+/g, (word) => (pieces.some((piece) => word.includes(piece)) ? "[key hidden]" : word));
}
