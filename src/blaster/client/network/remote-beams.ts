import { CollectionService, Workspace } from "@rbxts/services";
import { ownedBlasters } from "../../shared/blasters";
import { BODY_ID_ATTRIBUTE, BODY_TAG, bodyIdOf, knownBodies } from "../../shared/bodies";
import { decodeBeams } from "../../shared/wire/beam-batch";
import type { Remotes } from "../../shared/wire/remotes";
import { encodeGreeting } from "../../shared/wire/shot-message";
import { showShot } from "../effects/shot-effects";
import { incomingFireEvent } from "../state";

const bodiesById = new Map<number, Model>();
const forgetters = new Map<Instance, () => void>();

/** Shows other people's shots from now on. */
export function listenForBeams(remotes: Remotes): void {
	CollectionService.GetInstanceAddedSignal(BODY_TAG).Connect(index);
	CollectionService.GetInstanceRemovedSignal(BODY_TAG).Connect((body) => forgetters.get(body)?.());
	knownBodies().forEach(index);
	remotes.Beams.OnClientEvent.Connect(showBeams);
	remotes.Shot.FireServer(encodeGreeting());
}

function showBeams(batch: buffer): void {
	const beams = decodeBeams(batch, Workspace.CurrentCamera!.CFrame.Position) ?? [];
	for (const { shooterId, rays, hurtFrom } of beams) {
		const shooter = bodiesById.get(shooterId);
		const tool = shooter && ownedBlasters(shooter)[0];
		const muzzle = showShot({ shooter, tool, origin: hurtFrom, rays, own: false });
		if (hurtFrom) incomingFireEvent.emit(muzzle ?? hurtFrom);
	}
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
