import { effect } from "@rbxts/vide";
import { translate } from "../texts";
import type { View } from "../view";

/** The server writes the team over each head in English. This player alone sees what is written here. */
export function translateNameTags({ rows }: View): void {
	effect(() => {
		for (const { Name, Side, subject } of rows()) {
			const humanoid = subject?.FindFirstChildOfClass("Humanoid");
			if (humanoid) humanoid.DisplayName = Side !== undefined ? translate(`nameTag.${Side}`, { name: Name }) : Name;
		}
	});
}
