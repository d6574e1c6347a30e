import { nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { defineSlot } from "../../core/slots";

/** The models that have named a part as their PrimaryPart. */
const modelsLedBy = defineSlot((_: Node) => new Array<Node<Model>>());

export function primaryPartChanged(model: Node<Model>, previous?: BasePart): void {
	const models = previous && modelsLedBy(nodeOf(previous));
	models?.remove(models.indexOf(model));
	if (!model.api.PrimaryPart) return;
	modelsLedBy(nodeOf(model.api.PrimaryPart)).push(model);
	resetSoonIfOutside(model);
}

export function partReparented(part: Node): void {
	// Most parts have no slots, and need not be given any.
	if (part.slots) for (const model of modelsLedBy(part)) resetSoonIfOutside(model);
}

/** As documented, a PrimaryPart that is not in its model lasts until the next step. */
function resetSoonIfOutside(model: Node<Model>): void {
	if (!isOutside(model)) return;
	model.peer.scheduler.after(0, () => {
		if (isOutside(model)) model.set("PrimaryPart", undefined);
	});
}

/** A client's copy is left to follow the server's, as its part may only be streamed out. */
function isOutside(model: Node<Model>): boolean {
	const primary = model.api.PrimaryPart;
	return model.serverId === undefined && primary !== undefined && !nodeOf(primary).isInside(model);
}
