import { Players } from "@rbxts/services";
import { AttributeValues, readAttributes } from "./attributes";

/** A Tool with this tag is a blaster. */
export const BLASTER_TAG = "LaserBlaster";
/** The server numbers each player's blasters, so that a shot can say which one fired it. */
export const TOOL_ID_ATTRIBUTE = "LaserToolId";
export const DEFAULT_BEAM_COLOR = Color3.fromRGB(225, 0, 0);
/** A ray's number takes four bits on the wire. */
export const MOST_RAYS = 16;

/** Times are in seconds and distances in studs. A magazine of 0 never runs out. */
export const STAT_RULES = {
	Damage: { default: 10, min: 0, max: 10_000 },
	HeadShotMultiplier: { default: 1, min: 1, max: 10 },
	Cooldown: { default: 0.3, min: 0.05, max: 10 },
	Range: { default: 500, min: 10, max: 1000 },
	Automatic: { default: true },
	MagazineSize: { default: 0, min: 0, max: 250, whole: true },
	ReloadTime: { default: 1.5, min: 0.1, max: 10 },
	/** Degrees that a ray may stray from the aim. */
	Spread: { default: 0, min: 0, max: 45 },
	RaysPerShot: { default: 1, min: 1, max: MOST_RAYS, whole: true },
	/** Shots to each pull of the trigger, `BurstInterval` apart. The cooldown follows the last. */
	BurstCount: { default: 1, min: 1, max: 10, whole: true },
	BurstInterval: { default: 0.08, min: 0.05, max: 1 },
	/** Damage is whole up to the start, and falls evenly to the multiplier at the end, or at `Range` if that is nearer. */
	FalloffStart: { default: 1000, min: 0, max: 1000 },
	FalloffEnd: { default: 1000, min: 0, max: 1000 },
	FalloffMultiplier: { default: 0.5, min: 0, max: 1 },
	/** Degrees that each shot lifts the aim. */
	Recoil: { default: 0, min: 0, max: 20 },
	/** How many times zooming enlarges the view. 1 is a blaster without zoom. */
	Zoom: { default: 1, min: 1, max: 8 },
	BeamColor: { default: DEFAULT_BEAM_COLOR },
} as const;

export type BlasterStats = AttributeValues<typeof STAT_RULES>;

export function readStats(tool: Tool): BlasterStats {
	return readAttributes(tool, STAT_RULES);
}

export function isBlaster(instance: Instance): instance is Tool {
	return instance.IsA("Tool") && instance.HasTag(BLASTER_TAG);
}

export function heldBlaster(character: Model): Tool | undefined {
	// A character usually holds one Tool at most, which can be found without listing its children.
	const first = character.FindFirstChildOfClass("Tool");
	return !first || first.HasTag(BLASTER_TAG) ? first : character.GetChildren().find(isBlaster);
}

/** The character's blasters, the one in hand first. */
export function ownedBlasters(character: Model): Tool[] {
	const backpack = Players.GetPlayerFromCharacter(character)?.FindFirstChildOfClass("Backpack");
	return [...character.GetChildren(), ...(backpack?.GetChildren() ?? [])].filter(isBlaster);
}

export function handleOf(tool: Tool): BasePart | undefined {
	// A Tool that does without Roblox's grip may keep its Handle anywhere.
	const handle = tool.FindFirstChild("Handle") ?? tool.FindFirstChild("Handle", true);
	return handle?.IsA("BasePart") ? handle : undefined;
}

/** An Attachment or a part, anywhere in the handle's Tool. */
export function muzzleOf(handle: BasePart): Attachment | BasePart | undefined {
	const usual = handle.FindFirstChild("Muzzle");
	if (usual?.IsA("Attachment")) return usual;
	const named = (handle.FindFirstAncestorWhichIsA("Tool") ?? handle)
		.GetDescendants()
		.filter(({ Name }) => Name.lower() === "muzzle");
	return (
		named.find((found): found is Attachment => found.IsA("Attachment")) ??
		named.find((found): found is BasePart => found.IsA("BasePart"))
	);
}

export function muzzlePosition(handle: BasePart): Vector3 {
	return positionOf(muzzleOf(handle) ?? handle);
}

export function positionOf(muzzle: Attachment | BasePart): Vector3 {
	return muzzle.IsA("Attachment") ? muzzle.WorldPosition : muzzle.Position;
}
