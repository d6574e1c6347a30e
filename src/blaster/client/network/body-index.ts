import { CollectionService, Workspace } from "@rbxts/services";
import { BODY_ID_ATTRIBUTE, BODY_TAG, bodyIdOf, knownBodies } from "../../shared/bodies";

const bodiesById = new Map<number, Model>();
const forgetters = new Map<Instance, () => void>();

/** Keeps track of which body has which id, as messages name them by it. */
export function indexBodies(): void {
	CollectionService.GetInstanceAddedSignal(BODY_TAG).Connect(index);
	CollectionService.GetInstanceRemovedSignal(BODY_TAG).Connect((body) => forgetters.get(body)?.());
	knownBodies().forEach(index);
}

export function bodyWithId(id: number): Model | undefined {
	return bodiesById.get(id);
}

/** A body's id can arrive after its tag, and a copy of a body has the original's until the server renumbers it. */
function index(body: Instance): void {
	if (!body.IsA("Model") || forgetters.has(body)) return;
	let id: number | undefined;
	const unlist = (): void => {
		if (id !== undefined && bodiesById.get(id) === body) bodiesById.delete(id);
	};
	const list = (): void => {
		unlist();
		id = bodyIdOf(body);
		if (id !== undefined && !bodiesById.get(id)?.IsDescendantOf(Workspace)) bodiesById.set(id, body);
	};
	const renumbering = body.GetAttributeChangedSignal(BODY_ID_ATTRIBUTE).Connect(list);
	forgetters.set(body, () => {
		renumbering.Disconnect();
		forgetters.delete(body);
		unlist();
	});
	list();
}
