import { Workspace } from "@rbxts/services";
import { BODY_ID_ATTRIBUTE, BODY_TAG, bodyIdOf } from "../../shared/bodies";
import { watchTag } from "../../util/watch";

/** Keeps track of which body has which id, since messages name bodies by it. */
export class BodyIndex {
	private readonly byId = new Map<number, Model>();

	constructor() {
		// A body's id can arrive after its tag, and a copy of a body has the original's until the server renumbers it.
		watchTag(BODY_TAG, (body, cleanup) => {
			if (!body.IsA("Model")) return;
			let id: number | undefined;
			const unlist = cleanup.add(() => {
				if (id !== undefined && this.byId.get(id) === body) this.byId.delete(id);
			});
			const list = (): void => {
				unlist();
				id = bodyIdOf(body);
				if (id !== undefined && !this.byId.get(id)?.IsDescendantOf(Workspace)) this.byId.set(id, body);
			};
			cleanup.add(body.GetAttributeChangedSignal(BODY_ID_ATTRIBUTE).Connect(list));
			list();
		});
	}

	get(id: number): Model | undefined {
		return this.byId.get(id);
	}
}
