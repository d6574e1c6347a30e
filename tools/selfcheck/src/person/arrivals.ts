import { Check, skip } from "../common/checks";
import { arrivalRemote } from "../common/remotes";
import { waitUntil } from "../common/waiting";
import type { Press } from "./first-press";
import { prompt } from "./prompts";

/** Studio starts a whole new program for each client. */
const LOADING_SECONDS = 180;
const START_SECONDS = 60;
const LEAVE_OPEN = "Leave this window open, and use the other one";

/** The clients that have loaded. Those that leave stay listed, for the report. */
export const arrivals = new Map<Player, { readonly device: string; readonly press?: Press }>();

/** Only one window has the focus, so the checks are run in the first that is pressed, or else in any. */
export function awaitPerson(): Player | undefined {
	let person: Player | undefined;
	let startAt: number | undefined;
	arrivalRemote.OnServerEvent.Connect((player, device, press) => {
		arrivals.set(player, { device: tostring(device), press: press as Press | undefined });
		startAt ??= os.clock() + START_SECONDS;
		if (press !== undefined) person ??= player;
		else if (person) prompt(player, LEAVE_OPEN);
		else prompt(player, "Click or tap to start the self-check in this window", startAt - os.clock());
	});
	if (waitUntil(() => startAt, LOADING_SECONDS)) waitUntil(() => person, START_SECONDS);
	person ??= otherThan(undefined);
	for (const [player] of arrivals) prompt(player, player === person ? "One moment" : LEAVE_OPEN);
	return person;
}

export function otherThan(person: Player | undefined): Player | undefined {
	return [...arrivals].find(([player]) => player !== person && player.Parent !== undefined)?.[0];
}

export function arrivalChecks(person: Player | undefined): Check[] {
	const pixelsApart = person && arrivals.get(person)?.press?.pixelsApart;
	return [
		["start: a client has loaded the self-check", () => person !== undefined],
		[
			"start: a click's Position is GetMouseLocation less the GUI inset",
			() => (pixelsApart ?? skip("nobody clicked")) < 3,
		],
	];
}
