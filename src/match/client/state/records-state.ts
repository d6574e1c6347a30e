import { cleanup, Source, source } from "@rbxts/vide";
import type { Network } from "../../shared/network";
import type { LeaderboardName, OwnRecord, Standings } from "../../shared/records";

export interface RecordsState {
	/** Each of these two is absent until the server has sent it. */
	readonly standings: () => Standings | undefined;
	readonly ownRecord: () => OwnRecord | undefined;
	/** Kept here, so that the records open again at the page where they were shut. */
	readonly page: Source<LeaderboardName | "you">;
	/** The notice that progress is not being saved, which is shown once in a visit. */
	readonly savingNotice: Source<"None" | "Due" | "Read">;
}

export function createRecordsState(network: Network): RecordsState {
	const [standings, ownRecord] = [source<Standings>(), source<OwnRecord>()];
	const savingNotice = source<"None" | "Due" | "Read">("None");
	cleanup(network.standings.OnClientEvent.Connect((latest) => standings(latest)));
	cleanup(network.ownRecord.OnClientEvent.Connect((latest) => ownRecord(latest)));
	cleanup(network.notSaving.OnClientEvent.Connect(() => savingNotice() === "None" && savingNotice("Due")));
	return { standings, ownRecord, page: source<LeaderboardName | "you">("weekly"), savingNotice };
}
