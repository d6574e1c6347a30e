import { Players, Workspace } from "@rbxts/services";
import { batch, cleanup, derive, source } from "@rbxts/vide";
import { Client, Device } from "../../../blaster";
import { RESPAWN_ATTRIBUTE } from "../../shared/attributes";
import { Mode, modeNamed } from "../../shared/modes";
import type { Network } from "../../shared/network";
import { FeedEntry, MatchBoard, readBoard, ScoreRow } from "../../shared/network/board";
import type { Listed } from "../../shared/network/listing";

export const FEED_ENTRIES = 3;
const FEED_SECONDS = 5;
/** A player has this long to read who tagged them, however soon they respawn. */
const SHORTEST_RECAP_SECONDS = 3;

/** The match as the local player sees it. */
export interface MatchState {
	readonly board: () => MatchBoard;
	readonly mode: () => Mode;
	readonly rows: () => readonly Listed<ScoreRow>[];
	/** The latest tags, newest first. */
	readonly feed: () => readonly FeedEntry[];
	readonly secondsLeft: () => number;
	/** Present while the player is out. */
	readonly respawnIn: () => number | undefined;
	/** The tag that put them out. */
	readonly ownOut: () => FeedEntry | undefined;
	readonly health: () => number;
	readonly maxHealth: () => number;
	readonly device: () => Device;
	/** Brings the countdowns and the health up to this server time. */
	readonly refresh: (now: number) => void;
}

export function createMatchState(network: Network): MatchState {
	const player = Players.LocalPlayer;
	const board = source(readBoard(network.board));
	const rows = source(network.scoreRows.read());
	const feed = source<readonly FeedEntry[]>([]);
	const [secondsLeft, health, maxHealth] = [source(0), source(0), source(100)];
	const [respawnIn, ownOut] = [source<number>(), source<FeedEntry>()];
	const device = source(Client.getDevice());
	let outAt = 0;

	network.scoreRows.watch(() => rows(network.scoreRows.read()));
	cleanup(Client.onDeviceChanged(device));
	cleanup(network.board.AttributeChanged.Connect(() => board(readBoard(network.board))));
	cleanup(
		network.feed.OnClientEvent.Connect((entry) => {
			feed([entry, ...feed()].filter((_, index) => index < FEED_ENTRIES));
			task.delay(FEED_SECONDS, () => feed(feed().filter((other) => other !== entry)));
			if (entry.taggedId !== player.UserId) return;
			outAt = Workspace.GetServerTimeNow();
			ownOut(entry);
		}),
	);

	const refresh = (now: number): void =>
		batch(() => {
			const humanoid = player.Character?.FindFirstChildOfClass("Humanoid");
			const respawnAt = player.GetAttribute(RESPAWN_ATTRIBUTE);
			secondsLeft(math.max(math.ceil(board().EndsAt - now), 0));
			respawnIn(typeIs(respawnAt, "number") ? math.max(math.ceil(respawnAt - now), 1) : undefined);
			if (respawnAt === undefined && now - outAt > SHORTEST_RECAP_SECONDS) ownOut(undefined);
			health(math.ceil(humanoid?.Health ?? 0));
			maxHealth(math.max(humanoid?.MaxHealth ?? 100, 1));
		});
	const mode = derive(() => modeNamed(board().Mode));
	return { board, mode, rows, feed, secondsLeft, respawnIn, ownOut, health, maxHealth, device, refresh };
}

export function isOwnRow({ UserId }: ScoreRow): boolean {
	return UserId === Players.LocalPlayer.UserId;
}
