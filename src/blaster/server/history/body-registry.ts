import { CollectionService, Workspace } from "@rbxts/services";
import { BODY_ID_ATTRIBUTE, BODY_TAG } from "../../shared/bodies";
import { createEvent } from "../../util/event";
import { BLOCK_TAG, PASS_THROUGH_TAG } from "../../shared/part-roles";
import { LARGEST_BODY_ID } from "../../shared/wire/shot-message";
import type { Body } from "./body";
import { createRecording, outdateFigure, startRecording, stopRecording } from "./body-recorder";
import { Track } from "./track";

export const bodyAddedEvent = createEvent<Body>();

const bodiesById = new Map<number, Body>();
const bodiesByModel = new Map<Instance, Body>();
const healthWatches = new Map<Instance, { readonly body: Body; readonly watch: RBXScriptConnection }>();
let lastId = 0;

export function watchBodies(): void {
	Workspace.DescendantAdded.Connect(noteAdded);
	Workspace.DescendantRemoving.Connect((instance) => {
		const body = healthWatches.get(instance)?.body;
		if (!body) return;
		unregister(body);
		// A script may have put a new Humanoid in before it took this one out.
		task.defer(() => body.model.GetChildren().forEach(registerIfHumanoid));
	});
	for (const tag of [BLOCK_TAG, PASS_THROUGH_TAG]) {
		CollectionService.GetInstanceAddedSignal(tag).Connect(outdateHolders);
		CollectionService.GetInstanceRemovedSignal(tag).Connect(outdateHolders);
	}
	Workspace.GetDescendants().forEach(registerIfHumanoid);
}

export function allBodies(): ReadonlyMap<number, Body> {
	return bodiesById;
}

export function bodyWithId(id: number): Body | undefined {
	return bodiesById.get(id);
}

export function bodyOf(model: Model): Body | undefined {
	return bodiesByModel.get(model);
}

/** Gives a humanoid's model its record, unless it has one. */
export function registerIfHumanoid(instance: Instance): void {
	if (!instance.IsA("Humanoid")) return;
	const model = instance.Parent;
	if (!model?.IsA("Model") || !model.IsDescendantOf(Workspace)) return;
	const known = bodiesByModel.get(model);
	if (known?.humanoid.Parent === model) return;
	if (known) unregister(known);

	do lastId = (lastId % LARGEST_BODY_ID) + 1;
	while (bodiesById.has(lastId));
	const now = Workspace.GetServerTimeNow();
	const body: Body = {
		id: lastId,
		model,
		humanoid: instance,
		bornAt: now,
		diedAt: now,
		present: true,
		path: new Track(),
		stirredAt: now,
		recording: createRecording(),
	};
	bodiesById.set(body.id, body);
	bodiesByModel.set(model, body);
	model.SetAttribute(BODY_ID_ATTRIBUTE, body.id);
	noteHealth(body, instance.Health);
	healthWatches.set(instance, { body, watch: instance.HealthChanged.Connect((health) => noteHealth(body, health)) });
	startRecording(body);
	bodyAddedEvent.emit(body);
}

function noteAdded(instance: Instance): void {
	registerIfHumanoid(instance);
	if (instance.IsA("BasePart") || instance.IsA("JointInstance")) outdateHolders(instance);
}

function outdateHolders(instance: Instance): void {
	for (let holder: Instance | undefined = instance; holder && holder !== Workspace; holder = holder.Parent) {
		const body = bodiesByModel.get(holder);
		if (body) outdateFigure(body);
	}
}

/** Only what has lived is tagged, which is how a fallen character is told from a wall that shows a name. */
function noteHealth(body: Body, health: number): void {
	if (health <= 0) {
		body.diedAt ??= Workspace.GetServerTimeNow();
		if (!body.figure) body.model.RemoveTag(BODY_TAG);
	} else if (body.diedAt !== undefined) {
		body.diedAt = undefined;
		body.model.AddTag(BODY_TAG);
		outdateFigure(body);
	}
}

function unregister(body: Body): void {
	body.present = false;
	bodiesById.delete(body.id);
	bodiesByModel.delete(body.model);
	body.model.RemoveTag(BODY_TAG);
	healthWatches.get(body.humanoid)?.watch.Disconnect();
	healthWatches.delete(body.humanoid);
	stopRecording(body);
}
