import { syncPreferences } from "./preferences";
import { listenForRecords } from "./state";
import { hangWallBoards } from "./wall-boards";

export { Leaderboard } from "./leaderboard";
export { SavingNotice, showsSavingNotice } from "./saving-notice";

export function startRecords(): void {
	listenForRecords();
	syncPreferences();
	hangWallBoards();
}
