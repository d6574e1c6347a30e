import { CollectionService, ContentProvider, SoundService } from "@rbxts/services";
import { BLASTER_TAG } from "../../shared/blasters";
import { createAnchor, distanceFromCamera, OWN, spawnEffect } from "./budget";
import { CUES, FALLBACKS } from "./media";

/** How long a sound is kept when its length is not known yet. Nothing ever waits for one to load or end. */
const UNKNOWN_LENGTH_SECONDS = 2;
const TAIL_SECONDS = 0.1;
const CUE_SECONDS = 1;

/** A sound for each id that has been asked for. Roblox may unload one that no Sound names. */
const preloaded = new Map<string, Sound>();

/** Loads the blaster's own sounds, and those of every blaster that this client has or gets, before they are needed. */
export function preloadSounds(): void {
	for (const [, { id }] of pairs(CUES)) preload(id);
	for (const [, { id }] of pairs(FALLBACKS)) preload(id);
	const preloadTool = (tool: Instance): void => {
		for (const sound of tool.GetDescendants()) if (sound.IsA("Sound")) preload(sound.SoundId);
	};
	CollectionService.GetInstanceAddedSignal(BLASTER_TAG).Connect(preloadTool);
	CollectionService.GetTagged(BLASTER_TAG).forEach(preloadTool);
}

/**
 * Plays a copy of one of the tool's sounds, so that neither the next shot nor an unequip cuts it off. Gives whether
 * the tool has that sound.
 */
export function playToolSound(tool: Tool, name: keyof typeof FALLBACKS, position: Vector3, own: boolean): boolean {
	const original = tool.FindFirstChild(name, true);
	if (!original?.IsA("Sound")) return false;
	const length = original.TimeLength / math.max(original.PlaybackSpeed, 0.1);
	const seconds = length > 0 ? length + TAIL_SECONDS : UNKNOWN_LENGTH_SECONDS;
	spawnEffect({ kind: "Sound", seconds, distance: own ? OWN : distanceFromCamera(position) }, () => {
		const anchor = createAnchor("LaserSound", position);
		const sound = original.Clone();
		if (!original.IsLoaded) {
			sound.SoundId = FALLBACKS[name].id;
			sound.PlaybackSpeed *= FALLBACKS[name].pitch;
			preload(original.SoundId);
		}
		sound.Parent = anchor;
		sound.Play();
		return anchor;
	});
	return true;
}

function preload(id: string): void {
	if (id === "" || preloaded.has(id)) return;
	const sound = new Instance("Sound");
	sound.SoundId = id;
	preloaded.set(id, sound);
	task.spawn(() => ContentProvider.PreloadAsync([sound]));
}

export function playCue(cue: keyof typeof CUES): void {
	spawnEffect({ kind: "Cue", seconds: CUE_SECONDS, distance: OWN }, () => {
		const sound = new Instance("Sound");
		sound.Name = `${cue}Cue`;
		sound.SoundId = CUES[cue].id;
		sound.PlaybackSpeed = CUES[cue].pitch;
		sound.Parent = SoundService;
		sound.Play();
		return sound;
	});
}
