import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { coerce, writeMember } from "../../core/script-view";
import { defineSlot } from "../../core/slots";
import { fail, kindOf } from "../../datatypes/kinds";

type Values = Map<string, unknown>;

/** Each style's way in. The way out is that, mirrored. */
const EASINGS: Record<string, ((share: number) => number) | undefined> = {
	Linear: (share) => share,
	Sine: (share) => 1 - math.cos((share * math.pi) / 2),
	Quad: (share) => share ** 2,
	Cubic: (share) => share ** 3,
	Quart: (share) => share ** 4,
	Quint: (share) => share ** 5,
};
const BLENDED_KINDS = new Set(["number", "CFrame", "Color3", "UDim2", "Vector2", "Vector3"]);

/** `run` tells a cancelled playback from the next. */
const playbackOf = defineSlot((_: Node<Tween>): { readonly goals: Values; target?: Instance; run: number } => ({
	goals: new Map(),
	run: 0,
}));
/** The tween that last took each of an instance's properties. */
const driversOf = defineSlot((_: Node) => new Map<string, Node<Tween>>());

function ease({ EasingStyle, EasingDirection }: TweenInfo, share: number): number {
	const wayIn = EASINGS[EasingStyle.Name]!;
	if (EasingDirection === Enum.EasingDirection.In) return wayIn(share);
	if (EasingDirection === Enum.EasingDirection.Out) return 1 - wayIn(1 - share);
	return share < 0.5 ? wayIn(2 * share) / 2 : 1 - wayIn(2 - 2 * share) / 2;
}

function isRunning({ api }: Node<Tween>): boolean {
	return api.PlaybackState === Enum.PlaybackState.Playing || api.PlaybackState === Enum.PlaybackState.Delayed;
}

function stop(tween: Node<Tween>, state: Enum.PlaybackState): void {
	if (!isRunning(tween)) return;
	playbackOf(tween).run += 1;
	tween.set("PlaybackState", state);
	tween.fire("Completed", state);
}

function play(tween: Node<Tween>): void {
	if (isRunning(tween)) return;
	const { goals, run } = playbackOf(tween);
	const { scheduler, world } = tween.peer;
	const info = tween.api.TweenInfo;
	const target = nodeOf(tween.api.Instance!);
	const starts: Values = new Map();
	for (const [key] of goals) {
		const rival = driversOf(target).get(key);
		if (rival) stop(rival, Enum.PlaybackState.Cancelled);
		driversOf(target).set(key, tween);
		starts.set(key, (target.api as unknown as Values).get(key));
	}

	const startedAt = world.time;
	const legs = info.Reverses ? 2 : 1;
	const lapSeconds = info.DelayTime + math.max(info.Time, 1e-6) * legs;
	const advance = (): void => {
		if (playbackOf(tween).run !== run) return;
		const elapsed = world.time - startedAt;
		const done = info.RepeatCount >= 0 && elapsed >= lapSeconds * (info.RepeatCount + 1) - 1e-9;
		const progress = done ? legs : ((elapsed % lapSeconds) - info.DelayTime) / info.Time;
		tween.set("PlaybackState", Enum.PlaybackState[progress < 0 ? "Delayed" : "Playing"]);
		const share = ease(info, 1 - math.abs(1 - progress));
		for (const [key, goal] of progress < 0 ? (new Map() as Values) : goals) {
			const start = starts.get(key);
			writeMember(
				target,
				key,
				typeIs(start, "number")
					? math.lerp(start, goal as number, share)
					: (start as CFrame).Lerp(goal as CFrame, share),
			);
		}
		if (done) stop(tween, Enum.PlaybackState.Completed);
		else scheduler.after(0, advance);
	};
	tween.set("PlaybackState", Enum.PlaybackState[info.DelayTime > 0 ? "Delayed" : "Playing"]);
	scheduler.after(0, advance);
}

defineClass<Tween>("TweenBase", {
	readOnly: { PlaybackState: Enum.PlaybackState.Begin },
	events: ["Completed"],
	methods: { Play: play, Cancel: (tween) => stop(tween, Enum.PlaybackState.Cancelled) },
});
defineClass<Tween>("Tween", {
	base: "TweenBase",
	readOnly: { TweenInfo: new TweenInfo() },
	computed: { Instance: { get: (tween) => playbackOf(tween).target } },
});

defineClass<TweenService>("TweenService", {
	role: "service",
	methods: {
		Create: ({ peer }, target: Instance, info: TweenInfo, goals: Values) => {
			if (!EASINGS[info.EasingStyle.Name]) fail(`${info.EasingStyle} is not simulated`);
			const tween = peer.create("Tween");
			playbackOf(tween).target = target;
			tween.set("TweenInfo", info);
			for (const [key, goal] of goals) {
				const present = (target as unknown as Values).get(key);
				if (!BLENDED_KINDS.has(kindOf(present))) fail(`A tween of ${key} is not simulated`);
				playbackOf(tween).goals.set(key, coerce(goal, present, `Tween of ${key}`));
			}
			return tween.api;
		},
	},
});
