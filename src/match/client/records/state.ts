import { source } from "@rbxts/vide";
import { notSavingRemote, OwnRecord, ownRecordRemote, Standings, standingsRemote } from "../../shared/records";

/** Each is undefined until the server has said. */
export const standings = source<Standings>();
export const ownRecord = source<OwnRecord>();
export const notSaving = source(false);

export function listenForRecords(): void {
	standingsRemote.OnClientEvent.Connect((latest) => standings(latest));
	ownRecordRemote.OnClientEvent.Connect((latest) => ownRecord(latest));
	notSavingRemote.OnClientEvent.Connect(() => notSaving(true));
}
