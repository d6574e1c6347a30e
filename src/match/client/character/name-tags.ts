import { effect } from "@rbxts/vide";
import type { MatchState } from "../state/match-state";
import { translate } from "../texts";

/** The server writes the team over each head in English. This translates it, on this client alone. */
export function translateNameTags({ rows }: MatchState): void {
	effect(() => {
		for (const { Name, Side, subject } of rows()) {
			const humanoid = subject?.FindFirstChildOfClass("Humanoid");
			if (humanoid) humanoid.DisplayName = Side !== undefined ? translate(`nameTag.${Side}`, { name: Name }) : Name;
		}
	});
}
