import { clientOf, topInset } from "../../client/client-state";
import { chatAreas } from "../../client/control-areas";
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";

defineClass("TextChatService", { role: "service", readOnly: { ChatVersion: Enum.ChatVersion.LegacyChatService } });

for (const [className, part] of [
	["ChatWindowConfiguration", "window"],
	["ChatInputBarConfiguration", "inputBar"],
] as const) {
	const measure = ({ peer }: Node, what: "position" | "size"): Vector2 => {
		const client = clientOf(peer);
		if (!client) return Vector2.zero;
		const { x, y, width, height } = chatAreas(client)[part];
		return what === "size" ? new Vector2(width, height) : new Vector2(x, y - topInset(client));
	};
	defineClass(className, {
		properties: { Enabled: true },
		computed: {
			AbsolutePosition: { get: (node) => measure(node, "position") },
			AbsoluteSize: { get: (node) => measure(node, "size") },
		},
	});
}
