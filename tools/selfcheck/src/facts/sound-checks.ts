import { STOCK_BLASTER } from "../common/blaster";
import type { Check } from "../common/checks";
import { load } from "../common/modules";
import { storage, world } from "../common/services";
import { begin, waitUntil } from "../common/waiting";

const LOAD_SECONDS = 10;

/** They load together, since one that fails never says so, and takes all of its time. */
export function soundChecks(): Check[] {
	return soundIds().map((id): Check => [`sounds: ${id} loads`, begin(() => loads(id))]);
}

function soundIds(): string[] {
	const { CUES, FALLBACKS } = load<Record<string, Map<string, { id: string }>>>(
		storage,
		"LaserBlaster/client/effects/media",
	);
	const ofTool = STOCK_BLASTER.GetDescendants().mapFiltered((sound) =>
		sound.IsA("Sound") ? sound.SoundId : undefined,
	);
	return [...new Set([...ofTool, ...[...CUES, ...FALLBACKS].map(([, cue]) => cue.id)])].sort();
}

function loads(id: string): boolean {
	const sound = new Instance("Sound");
	sound.SoundId = id;
	sound.Parent = world;
	const loaded = waitUntil(() => sound.IsLoaded && sound.TimeLength > 0, LOAD_SECONDS);
	sound.Destroy();
	return loaded;
}
