import { Workspace } from "@rbxts/services";
import { cleanup, Source, source } from "@rbxts/vide";
import { readSetting } from "../../shared/settings";
import type { Trace } from "../../shared/trace";
import { isEnemy } from "../aiming/aim";
import { HitKind, hitKindOf } from "../effects/feedback";
import { firedEvent } from "../firing/fired-shot";
import { verdictEvent } from "../network/shot-sender";
import { held } from "../state";
import { Fade, useFade } from "./timing";

const TICKS_SECONDS = 0.35;
const NUMBER_SECONDS = 0.6;
/** The most bodies marked at once. */
const MARKS = 3;

/** What one hit marker shows. */
export interface Mark {
	readonly ticks: Fade;
	readonly number: Fade;
	readonly kind: Source<HitKind>;
	readonly counted: Source<{ readonly kind: HitKind; readonly damage: number }>;
	/** Where the spot that was hit is now, in viewport space, if it is ahead of the camera. */
	readonly screenPoint: () => Vector2 | undefined;
}

interface Slot extends Mark {
	body?: Model;
	spot: () => Vector3;
}

/** A mark for each body that this player has just hit: at once by their own ray, and again by the server's verdict. */
export function useMarks(): Mark[] {
	const slots = new Array<number>(MARKS, 0).map(createSlot);
	let takenCount = 0;
	const mark = (body: Model, kind: HitKind, position: Vector3): Slot => {
		const slot = slots.find((other) => other.body === body) ?? slots[takenCount++ % MARKS];
		if (slot.body !== body) {
			slot.body = body;
			slot.spot = () => position;
			slot.number.finish();
		}
		slot.kind(kind);
		return slot;
	};

	cleanup(
		firedEvent.subscribe(({ rays }) => {
			const marked = new Set<Model>();
			// The earlier rays are nearer the middle of a pattern.
			for (const ray of rays) {
				const { hit } = ray;
				if (!hit?.body || marked.has(hit.body) || !mayHurt(hit.body)) continue;
				marked.add(hit.body);
				const slot = mark(hit.body, expectedKind(ray, hit.body), hit.position);
				const onPart = hit.part.CFrame.PointToObjectSpace(hit.position);
				slot.spot = () => hit.part.CFrame.mul(onPart);
				slot.ticks.restart();
			}
		}),
	);
	cleanup(
		verdictEvent.subscribe(({ targets }) => {
			for (const result of targets) {
				const kind = hitKindOf(result);
				if (kind === undefined) continue;
				const slot = mark(result.target, kind, result.position);
				slot.counted({ kind, damage: result.damage });
				slot.number.restart();
				slot.ticks.restart();
			}
		}),
	);
	return slots;
}

function createSlot(): Slot {
	const slot: Slot = {
		ticks: useFade(TICKS_SECONDS),
		number: useFade(NUMBER_SECONDS),
		kind: source<HitKind>("Body"),
		counted: source({ kind: "Body" as HitKind, damage: 0 }),
		spot: () => Vector3.zero,
		screenPoint: () => {
			const [{ X, Y, Z: depth }] = Workspace.CurrentCamera!.WorldToViewportPoint(slot.spot());
			return depth > 0 ? new Vector2(X, Y) : undefined;
		},
	};
	return slot;
}

function mayHurt(body: Model): boolean {
	const shooter = held()?.character;
	return readSetting("FriendlyFire") || (shooter !== undefined && isEnemy(shooter, body));
}

function expectedKind({ headShot }: Trace, body: Model): HitKind {
	if (body.FindFirstChildOfClass("ForceField")) return "Shielded";
	return headShot ? "Head" : "Body";
}
