import { Workspace } from "@rbxts/services";
import { BODY_ID_ATTRIBUTE, BODY_TAG } from "../../shared/bodies";
import { BLOCK_TAG, PASS_THROUGH_TAG } from "../../shared/part-roles";
import { LARGEST_BODY_ID } from "../../shared/wire/shot-message";
import { Cleanup } from "../../util/cleanup";
import { createEvent } from "../../util/event";
import { watchTag } from "../../util/watch";
import type { Body } from "./body";
import { BodyRecorder, createRecording } from "./body-recorder";
import { Track } from "./track";

/** Gives every Model with a Humanoid in Workspace a record and an id. */
export class BodyRegistry {
	readonly added = createEvent<Body>();
	readonly byId = new Map<number, Body>();
	private readonly byModel = new Map<Instance, Body>();
	private readonly byHumanoid = new Map<Instance, Body>();
	private readonly healthWatches = new Map<Body, RBXScriptConnection>();
	private lastId = 0;

	constructor(private readonly recorder: BodyRecorder) {}

	/** Starts to follow Workspace. Gives a function that stops. */
	watch(): () => void {
		const cleanup = new Cleanup();
		cleanup.add(Workspace.DescendantAdded.Connect((instance) => this.noteAdded(instance)));
		cleanup.add(Workspace.DescendantRemoving.Connect((instance) => this.noteRemoving(instance)));
		for (const tag of [BLOCK_TAG, PASS_THROUGH_TAG]) {
			const stop = watchTag(tag, (instance, untagged) => {
				this.outdateHolders(instance);
				untagged.add(() => this.outdateHolders(instance));
			});
			cleanup.add(stop);
		}
		for (const instance of Workspace.GetDescendants()) if (instance.IsA("Humanoid")) this.register(instance);
		return () => cleanup.run();
	}

	of(model: Model): Body | undefined {
		return this.byModel.get(model);
	}

	/** Gives the record of a Humanoid's Model, and makes it if need be: with deferred signals, a new NPC has none yet. */
	register(humanoid: Humanoid): Body | undefined {
		const model = humanoid.Parent;
		if (!model?.IsA("Model") || !model.IsDescendantOf(Workspace)) return undefined;
		const known = this.byModel.get(model);
		if (known?.humanoid.Parent === model) return known;
		if (known) this.unregister(known);

		do this.lastId = (this.lastId % LARGEST_BODY_ID) + 1;
		while (this.byId.has(this.lastId));
		const now = Workspace.GetServerTimeNow();
		const body: Body = {
			id: this.lastId,
			model,
			humanoid,
			bornAt: now,
			diedAt: now,
			present: true,
			path: new Track(),
			movedAt: now,
			recording: createRecording(),
		};
		this.byId.set(body.id, body);
		this.byModel.set(model, body);
		this.byHumanoid.set(humanoid, body);
		model.SetAttribute(BODY_ID_ATTRIBUTE, body.id);
		this.noteHealth(body, humanoid.Health);
		const noteHealth = (health: number): void => this.noteHealth(body, health);
		this.healthWatches.set(body, humanoid.HealthChanged.Connect(noteHealth));
		this.recorder.add(body);
		this.added.emit(body);
		return body;
	}

	private noteAdded(instance: Instance): void {
		if (instance.IsA("Humanoid")) this.register(instance);
		else if (instance.IsA("BasePart") || instance.IsA("JointInstance")) this.outdateHolders(instance);
	}

	private noteRemoving(instance: Instance): void {
		const body = this.byHumanoid.get(instance);
		if (!body) return;
		this.unregister(body);
		// A script may have put a new Humanoid in before it took this one out.
		task.defer(() => {
			const humanoid = body.model.FindFirstChildOfClass("Humanoid");
			if (humanoid) this.register(humanoid);
		});
	}

	private outdateHolders(instance: Instance): void {
		for (let holder: Instance | undefined = instance; holder && holder !== Workspace; holder = holder.Parent) {
			const body = this.byModel.get(holder);
			if (body) this.recorder.outdate(body);
		}
	}

	/** Only what has had health gets the tag. That tells a dead character from a wall whose Humanoid shows a name. */
	private noteHealth(body: Body, health: number): void {
		if (health <= 0) {
			body.diedAt ??= Workspace.GetServerTimeNow();
			if (!body.shape) body.model.RemoveTag(BODY_TAG);
		} else if (body.diedAt !== undefined) {
			body.diedAt = undefined;
			body.model.AddTag(BODY_TAG);
			this.recorder.outdate(body);
		}
	}

	private unregister(body: Body): void {
		body.present = false;
		this.byId.delete(body.id);
		this.byModel.delete(body.model);
		this.byHumanoid.delete(body.humanoid);
		body.model.RemoveTag(BODY_TAG);
		this.healthWatches.get(body)?.Disconnect();
		this.healthWatches.delete(body);
		this.recorder.remove(body);
	}
}
