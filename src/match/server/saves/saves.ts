import { Throttle } from "../../../blaster/util/throttle";
import type { Network } from "../../shared/network";
import type { Count } from "../../shared/records";
import { LeaderboardReader } from "./leaderboard/reader";
import { LeaderboardWriter } from "./leaderboard/writer";
import { PlayerData, SaveServices } from "./player-data";
import { configureProfileStore } from "./profile/profile-store";
import { Shutdown } from "./stores/shutdown";

const PUBLISH_SECONDS = 1;
/** A shutdown begins within this long of removing its first player. */
export const SHUTDOWN_DOUBT_SECONDS = 5;

/** What the rest of the match sees of saving. Nothing here yields, and all of it works before a profile has arrived. */
export class Saves {
	private readonly players = new Map<Player, PlayerData>();
	private readonly publishing = new Throttle(PUBLISH_SECONDS);
	private readonly services: SaveServices;

	constructor(network: Network) {
		configureProfileStore();
		const shutdown = new Shutdown(() => this.players.forEach((_, player) => this.close(player)));
		const [reader, writer] = [new LeaderboardReader(network.standings), new LeaderboardWriter(shutdown)];
		this.services = { network, shutdown, reader, writer };
		network.preferences.OnServerEvent.Connect((player, sent) => this.players.get(player)?.receivePreferences(sent));
	}

	open(player: Player): void {
		if (this.services.shutdown.hasBegun) return;
		this.players.set(player, new PlayerData(player, this.services));
		this.services.reader.sendTo(player);
	}

	close(player: Player): void {
		const data = this.players.get(player);
		this.players.delete(player);
		data?.close();
	}

	step(now: number): void {
		for (const [, data] of this.players) data.step(now);
		if (this.players.isEmpty() || !this.publishing.take(now)) return;
		for (const [, data] of this.players) data.publish();
		this.services.reader.step(now);
	}

	/** Nothing once the player has left, or the server is closing. */
	dataOf(player: Player): PlayerData | undefined {
		return this.players.get(player);
	}

	/** Counts a few seconds from now, even if the player has left by then, but not if the server is closing or empty. */
	countUnlessShuttingDown(player: Player, name: Count): void {
		const data = this.players.get(player);
		// A shutdown closes everybody's data, so it leaves none open.
		task.delay(SHUTDOWN_DOUBT_SECONDS, () => !this.players.isEmpty() && data?.count(name));
	}
}
