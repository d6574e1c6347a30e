import { BLASTER_MODEL } from "../common/blaster";
import { world } from "../common/services";

const PROPS = world.WaitForChild("Props");
const SCENERY_COLOR = Color3.fromRGB(110, 150, 200);
/** The view that the game's players start with. */
export const GAME_VIEW = BLASTER_MODEL.GetAttribute("View");

export function addProp<T extends Instance>(prop: T): T {
	prop.Parent = PROPS;
	return prop;
}

export function addBlock(position: Vector3, size: Vector3): BasePart {
	return addScenery("Part", new CFrame(position), size);
}

/** A ramp that rises along X from a point on the floor, to a square platform with a drop on its other sides. */
export function addRamp(foot: Vector3, length: number, height: number, width: number): void {
	const middle = foot.add(new Vector3(length / 2, height / 2, 0));
	addScenery("WedgePart", CFrame.lookAlong(middle, Vector3.xAxis.mul(-1)), new Vector3(width, height, length));
	addBlock(middle.add(new Vector3((length + width) / 2, 0, 0)), new Vector3(width, height, width));
}

/** An empty floor, a free mouse, empty hands at each spawn, and no guard to undo what a check does. */
export function resetStage(): void {
	PROPS.ClearAllChildren();
	BLASTER_MODEL.SetAttribute("View", "Classic");
	BLASTER_MODEL.SetAttribute("GiveOnSpawn", false);
	BLASTER_MODEL.SetAttribute("MovementGuard", false);
}

function addScenery(className: "Part" | "WedgePart", frame: CFrame, size: Vector3): BasePart {
	const part = new Instance(className);
	part.Anchored = true;
	part.Color = SCENERY_COLOR;
	part.Size = size;
	part.CFrame = frame;
	return addProp(part);
}
