import { batch, source } from "@rbxts/vide";
import { readSetting } from "../../shared/settings";
import { isEnemy } from "../aiming/targeting";
import { HitKind, hitKindOf } from "../effects/feedback";
import type { ClientState } from "../state";
import type { FiredShot, ShotResult } from "../state/shots";
import { Fade } from "./fade";

const TICKS_SECONDS = 0.35;
const NUMBER_SECONDS = 0.6;
const INCOMING_SECONDS = 1.2;
/** The most bodies marked at once, and the most attackers shown. */
const SLOTS = 3;

/** What one hit marker shows. Its ticks appear with the shot, and its number with the server's verdict. */
export class HitMark {
	readonly ticks = new Fade(TICKS_SECONDS);
	readonly number = new Fade(NUMBER_SECONDS);
	readonly kind = source<HitKind>("Body");
	readonly counted = source<{ readonly kind: HitKind; readonly damage: number }>({ kind: "Body", damage: 0 });
	body?: Model;
	/** Where the spot that was hit is now. */
	position = (): Vector3 => Vector3.zero;
}

export class IncomingMark {
	readonly fade = new Fade(INCOMING_SECONDS);
	readonly from = source(Vector3.zero);
}

/** Remembers whom the player has just hit, and where they have just been hit from. */
export class Marks {
	readonly hits = new Array<number>(SLOTS, 0).map(() => new HitMark());
	readonly incoming = new Array<number>(SLOTS, 0).map(() => new IncomingMark());
	private hitCount = 0;
	private incomingCount = 0;

	constructor(private readonly state: ClientState) {
		state.fired.subscribe((shot) => this.predict(shot));
		state.judged.subscribe((result) => this.confirm(result));
		state.incomingFire.subscribe((position) => {
			const { from, fade } = this.incoming[this.incomingCount++ % SLOTS];
			from(position);
			fade.restart();
		});
	}

	step(now: number): void {
		for (const { fade } of this.incoming) fade.step(now);
		for (const { ticks, number } of this.hits) {
			if (math.min(ticks.progress(), number.progress()) === 1) continue;
			batch(() => {
				ticks.step(now);
				number.step(now);
			});
		}
	}

	private predict({ rays }: FiredShot): void {
		const marked = new Set<Model>();
		// Each body is marked where its first ray met it, since the earlier rays are nearer the middle of a pattern.
		for (const { hit, headShot } of rays) {
			if (!hit?.body || marked.has(hit.body) || !(isEnemy(this.state, hit.body) || readSetting("FriendlyFire")))
				continue;
			marked.add(hit.body);
			const kind = hit.body.FindFirstChildOfClass("ForceField") ? "Shielded" : headShot ? "Head" : "Body";
			const onPart = hit.part.CFrame.PointToObjectSpace(hit.position);
			const mark = this.markOn(hit.body, kind, hit.position);
			mark.position = () => hit.part.CFrame.mul(onPart);
			mark.ticks.restart();
		}
	}

	private confirm({ targets }: ShotResult): void {
		for (const result of targets) {
			const kind = hitKindOf(result);
			if (kind === undefined) continue;
			const mark = this.markOn(result.target, kind, result.position);
			mark.counted({ kind, damage: result.damage });
			mark.number.restart();
			mark.ticks.restart();
		}
	}

	private markOn(body: Model, kind: HitKind, position: Vector3): HitMark {
		const mark = this.hits.find((other) => other.body === body) ?? this.hits[this.hitCount++ % SLOTS];
		if (mark.body !== body) {
			mark.body = body;
			mark.position = () => position;
			mark.number.finish();
		}
		mark.kind(kind);
		return mark;
	}
}
