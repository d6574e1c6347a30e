import { ContentProvider, SoundService } from "@rbxts/services";
import { BLASTER_TAG } from "../../shared/blasters";
import { watchTag } from "../../util/watch";
import { createAnchor, distanceFromCamera, EffectBudget, OWN } from "./budget";
import { CUES, FALLBACKS } from "./media";

/** How long a sound is kept when its length is not known yet. Nothing ever waits for one to load or end. */
const UNKNOWN_LENGTH_SECONDS = 2;
const TAIL_SECONDS = 0.1;
const CUE_SECONDS = 1;

export class Sounds {
	/** A Sound is kept for each id, since Roblox may unload an asset that no Sound uses. */
	private readonly preloaded = new Map<string, Sound>();

	constructor(private readonly budget: EffectBudget) {}

	/** Loads the blaster's own sounds, and those of every blaster that this client has or gets, before they are needed. */
	preloadAll(): void {
		for (const [, { id }] of pairs({ ...CUES, ...FALLBACKS })) this.preload(id);
		watchTag(BLASTER_TAG, (tool) => {
			for (const sound of tool.GetDescendants()) if (sound.IsA("Sound")) this.preload(sound.SoundId);
		});
	}

	/** Plays a copy, so that neither the next shot nor an unequip cuts it off. Gives whether the tool has that sound. */
	playFromTool(tool: Tool, name: keyof typeof FALLBACKS, position: Vector3, own: boolean): boolean {
		const original = tool.FindFirstChild(name, true);
		if (!original?.IsA("Sound")) return false;
		const length = original.TimeLength / math.max(original.PlaybackSpeed, 0.1);
		const seconds = length > 0 ? length + TAIL_SECONDS : UNKNOWN_LENGTH_SECONDS;
		this.budget.spawn("Sound", seconds, distanceFromCamera(position, own), () => {
			const anchor = createAnchor("LaserSound", position);
			const sound = original.Clone();
			if (!original.IsLoaded) {
				sound.SoundId = FALLBACKS[name].id;
				sound.PlaybackSpeed *= FALLBACKS[name].pitch;
				this.preload(original.SoundId);
			}
			sound.Parent = anchor;
			sound.Play();
			return anchor;
		});
		return true;
	}

	playCue(cue: keyof typeof CUES): void {
		this.budget.spawn("Cue", CUE_SECONDS, OWN, () => {
			const sound = new Instance("Sound");
			sound.Name = `${cue}Cue`;
			sound.SoundId = CUES[cue].id;
			sound.PlaybackSpeed = CUES[cue].pitch;
			sound.Parent = SoundService;
			sound.Play();
			return sound;
		});
	}

	private preload(id: string): void {
		if (id === "" || this.preloaded.has(id)) return;
		const sound = new Instance("Sound");
		sound.SoundId = id;
		this.preloaded.set(id, sound);
		task.spawn(() => ContentProvider.PreloadAsync([sound]));
	}
}
