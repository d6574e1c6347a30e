import { load } from "./modules";
import { storage } from "./services";

type Subscribe<T> = (listener: (value: T) => void) => () => void;

/** As much of the blaster's API as the checks use. */
interface Api {
	readonly Server: {
		readonly aim: (npc: Model, point?: Vector3) => void;
		readonly fire: (npc: Model, point: Vector3) => string;
		readonly giveBlaster: (holder: Player | Model, template: Tool) => Tool;
		readonly onShot: Subscribe<{ player?: Player; verdict: string }>;
		readonly onRefusal: Subscribe<{ player: Player; reason: string }>;
		readonly onMovementFault: Subscribe<{ player: Player; kind: string; studs: number; position: Vector3 }>;
	};
	readonly Client: {
		readonly onShot: Subscribe<{ direction: Vector3; hit?: { body?: Model } }>;
	};
}

/** Its attributes are the blaster's settings. */
export const BLASTER_MODEL = storage.WaitForChild("LaserBlaster");
export const STOCK_BLASTER = storage.WaitForChild("Blaster") as Tool;
export const WIDEST_BEAM_DEGREES = 15;

/** Asked for at each use, so that a blaster that cannot load fails checks, and does not stop the report. */
export function blaster(): Api {
	return load(storage, BLASTER_MODEL.Name);
}

/** A copy that the blaster's scripts leave alone, so that a check sees the engine and nothing else. */
export function plainTool(): Tool {
	const tool = STOCK_BLASTER.Clone();
	tool.RemoveTag("LaserBlaster");
	return tool;
}
