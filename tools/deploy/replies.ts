// What the place publishing API's replies mean.
import { hideKey } from "./credentials";

const LONGEST_QUOTE = 300;
const BUSY_STATUSES = [429, 500, 502, 503, 504];

export interface Reply {
	status: number;
	body: string;
	retryAfter: string | null;
}

export const MAYBE_PUBLISHED = "The place may have been published: look at its version history.";

const FAILURES: Record<number, string> = {
	400: "Roblox could not take the request or the file. Try npm run deploy -- --binary, or publish from Studio.",
	401: "Roblox did not accept the key. Check that it has not expired, is allowed from this address, and has universe-places with write for this experience.",
	403: "Publishing is not allowed on this place. Check that the key has universe-places with write for this experience, and that its owner may edit the place.",
	404: "The place or the experience does not exist. Check ROBLOX_PLACE_ID and ROBLOX_UNIVERSE_ID, and that they are not swapped.",
	409: "The place is not part of that experience. Check ROBLOX_PLACE_ID and ROBLOX_UNIVERSE_ID. If they are right, close the place in Studio.",
	413: "The file is too large for Roblox. Try npm run deploy -- --binary, or publish from Studio.",
	429: "Roblox has had too many requests from this address or this key's owner. Wait a minute.",
};

/** The new version's number, if this is the documented success. */
export function versionIn({ status, body }: Reply): number | undefined {
	const version = status === 200 ? fieldOf(parseJson(body), "versionNumber") : undefined;
	return typeof version === "number" && Number.isInteger(version) ? version : undefined;
}

/** Whether the same request may work later. A busy 409 is not documented, but often reported. */
export function isBusy({ status, body }: Reply): boolean {
	return BUSY_STATUSES.includes(status) || (status === 409 && /\bbusy\b/i.test(body));
}

/** The wait that Retry-After asks for, which is seconds or a date. */
export function secondsAsked({ retryAfter }: Reply): number | undefined {
	if (retryAfter === null) return undefined;
	if (/^\d+(\.\d+)?$/.test(retryAfter)) return Math.ceil(Number(retryAfter));
	const date = retryAfter.endsWith("GMT") ? Date.parse(retryAfter) : NaN;
	return Number.isNaN(date) ? undefined : Math.max(Math.ceil((date - Date.now()) / 1000), 0);
}

/** What went wrong and what to do, and then Roblox's own words. */
export function explain(reply: Reply, key: string): string {
	// The key goes before the cut, which could leave too little of it to be known.
	const words = hideKey(wordsIn(reply.body).replace(/[\p{C}\s]+/gu, " "), key).trim();
	const quote = words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}...` : words;
	return `${adviceFor(reply)}\nThe reply was ${reply.status}${quote && `: ${quote}`}`;
}

function adviceFor(reply: Reply): string {
	const { status } = reply;
	if (status < 300) return `The reply is not as Roblox documents it. ${MAYBE_PUBLISHED}`;
	if (status >= 500) return `Roblox had a fault of its own. Try again later. ${MAYBE_PUBLISHED}`;
	return `Nothing was published. ${refusalFor(reply)}`;
}

function refusalFor(reply: Reply): string {
	const { status } = reply;
	if (status < 400) return "The reply was a redirect, which is never followed, since the key would go along.";
	if (status === 409 && isBusy(reply)) return "Roblox is busy with this place. Close it in Studio, everywhere.";
	return FAILURES[status] ?? "The request was refused, for a reason that Roblox does not document.";
}

/** Open Cloud has several forms of error. Any other is quoted whole. */
function wordsIn(body: string): string {
	const error = parseJson(body);
	const message = fieldOf(error, "message") ?? fieldOf(fieldOf(fieldOf(error, "errors"), "0"), "message");
	return typeof message === "string" ? message : body;
}

function fieldOf(value: unknown, name: string): unknown {
	return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

function parseJson(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}
