import { Players, RunService, Workspace } from "@rbxts/services";
import { batch, cleanup, derive, source } from "@rbxts/vide";
import { Client, Device } from "../../blaster";
import { Board, boardFolder, FeedEntry, feedRemote, readBoard, RESPAWN_ATTRIBUTE } from "../shared/board";
import type { Listed, Listing } from "../shared/listing";
import { ScoreRow, scoreRows } from "../shared/score-rows";

const REFRESH_SECONDS = 0.1;
/** A player has this long to read who tagged them, however soon they respawn. */
const SHORTEST_RECAP_SECONDS = 3;

/** The match as the local player sees it. */
export interface View {
	readonly board: () => Board;
	readonly secondsLeft: () => number;
	/** While the player is out. */
	readonly respawnIn: () => number | undefined;
	/** The tag that put them out. */
	readonly ownOut: () => FeedEntry | undefined;
	readonly health: () => number;
	readonly maxHealth: () => number;
	readonly rows: () => readonly Listed<ScoreRow>[];
	readonly ownRow: () => Listed<ScoreRow> | undefined;
	readonly device: () => Device;
}

export function useView(): View {
	const player = Players.LocalPlayer;
	const rows = useListing(scoreRows);
	const view = {
		board: source(readBoard()),
		secondsLeft: source(0),
		respawnIn: source<number>(),
		ownOut: source<FeedEntry>(),
		health: source(0),
		maxHealth: source(100),
		rows,
		ownRow: derive(() => rows().find(({ UserId }) => UserId === player.UserId)),
		device: source(Client.getDevice()),
	};
	let refreshedAt = 0;
	let outAt = 0;

	const refresh = (now: number): void => {
		const humanoid = player.Character?.FindFirstChildOfClass("Humanoid");
		const respawnAt = player.GetAttribute(RESPAWN_ATTRIBUTE);
		view.secondsLeft(math.max(math.ceil(view.board().EndsAt - now), 0));
		view.respawnIn(typeIs(respawnAt, "number") ? math.max(math.ceil(respawnAt - now), 1) : undefined);
		if (respawnAt === undefined && now - outAt > SHORTEST_RECAP_SECONDS) view.ownOut(undefined);
		view.health(math.ceil(humanoid?.Health ?? 0));
		view.maxHealth(math.max(humanoid?.MaxHealth ?? 100, 1));
	};

	cleanup(Client.onDeviceChanged(view.device));
	cleanup(boardFolder.AttributeChanged.Connect(() => view.board(readBoard())));
	cleanup(
		feedRemote.OnClientEvent.Connect((entry) => {
			if (entry.taggedId !== player.UserId) return;
			outAt = Workspace.GetServerTimeNow();
			view.ownOut(entry);
		}),
	);
	cleanup(
		RunService.Heartbeat.Connect(() => {
			const now = Workspace.GetServerTimeNow();
			if (now - refreshedAt < REFRESH_SECONDS) return;
			refreshedAt = now;
			batch(() => refresh(now));
		}),
	);
	return view;
}

/** Follows a list of the server's. The changes of one frame come as one. */
export function useListing<Item extends Partial<Record<keyof Item, AttributeValue>>>(
	listing: Listing<Item>,
): () => readonly Listed<Item>[] {
	const items = source<readonly Listed<Item>[]>(listing.read());
	cleanup(listing.watch(() => items(listing.read())));
	return items;
}

export function clockText(seconds: number): string {
	return "%d:%02d".format(seconds.idiv(60), seconds % 60);
}
