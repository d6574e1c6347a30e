import { nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import type { SceneHighlight } from "../../protocol";
import { channels } from "./values";

interface Highlights {
	highlights: SceneHighlight[];
	/** For each part under a Highlight, that one's place in the list. */
	covered: Map<Node, number>;
}

export function describeHighlights(nodes: Node[]): Highlights {
	const highlights = new Array<SceneHighlight>();
	const covered = new Map<Node, number>();
	for (const node of nodes) {
		if (!node.isA("Highlight") || !node.api.Enabled) continue;
		const { Adornee, FillColor, FillTransparency, OutlineColor, OutlineTransparency, DepthMode } = node.api;
		const target = Adornee ? nodeOf(Adornee) : node.parent!;
		// On a part it covers that part alone, and on a Folder nothing.
		for (const part of target.isA("Model") ? target.descendants() : [target]) covered.set(part, highlights.size());
		highlights.push({
			fill: { color: channels(FillColor), opacity: 1 - FillTransparency },
			outline: { color: channels(OutlineColor), opacity: 1 - OutlineTransparency },
			onTop: DepthMode === Enum.HighlightDepthMode.AlwaysOnTop,
		});
	}
	return { highlights, covered };
}
