import { storage } from "../checks";

/** As much of the blaster's API as the checks use. */
interface Api {
	readonly Server: {
		readonly aim: (npc: Model, point?: Vector3) => void;
		readonly fire: (npc: Model, point: Vector3) => string;
		readonly giveBlaster: (holder: Player | Model, template: Tool) => Tool;
	};
	readonly Client: {
		readonly onShot: (
			listener: (shot: { tool: Tool; direction: Vector3; hit?: { body?: Model } }) => void,
		) => () => void;
	};
}

export const { Server, Client } = require(storage.WaitForChild("LaserBlaster") as ModuleScript) as Api;
export const STOCK_BLASTER = storage.WaitForChild("Blaster") as Tool;

/** A copy that the blaster's scripts leave alone, so that a check sees the engine and nothing else. */
export function plainTool(): Tool {
	const tool = STOCK_BLASTER.Clone();
	tool.RemoveTag("LaserBlaster");
	return tool;
}

export function handleIn(body: Instance): BasePart {
	return body.FindFirstChildOfClass("Tool")!.FindFirstChild("Handle") as BasePart;
}

export function degreesBetween(first: Vector3, second: Vector3): number {
	return math.deg(first.Angle(second));
}
