import { Debris } from "@rbxts/services";
import { neonColor } from "../../../blaster";
import { colorOf, Side, textColorOf } from "../../shared/sides";
import { stepArms } from "../arms/arming";
import { Competitor, livingCharacter, sideOf } from "../roster";
import { isLadderRound } from "../rounds";

const PROTECTION_NAME = "SpawnProtection";
const GLOW_NAME = "TeamGlow";
/** Parts with this attribute, such as a bot's visor, keep their own colour. */
const KEEPS_COLOR_ATTRIBUTE = "KeepsColor";
/** On a character: the side whose colours it wears. */
const WORN_ATTRIBUTE = "WornSide";

/** Keeps a living competitor armed, and in the colours of the side that they are on now. */
export function stepOutfit(competitor: Competitor, tools: readonly Tool[], now: number): void {
	const rearmed = stepArms(competitor, tools, isLadderRound(), now);
	const character = livingCharacter(competitor);
	const side = sideOf(competitor);
	if (!character || (!rearmed && character.GetAttribute(WORN_ATTRIBUTE) === side)) return;
	paint(character, competitor.name, side);
	if (side === undefined) return;
	for (const { tool } of competitor.kit?.items ?? []) paintBlaster(tool, colorOf(side));
}

export function protect(character: Model, seconds: number): void {
	if (seconds <= 0) return;
	const shield = new Instance("ForceField");
	shield.Name = PROTECTION_NAME;
	shield.Parent = character;
	Debris.AddItem(shield, seconds);
}

export function endProtection(character: Model): void {
	character.FindFirstChild(PROTECTION_NAME)?.Destroy();
}

/** The name over the head says the team in words too. Each client puts that into its own language. */
function paint(character: Model, name: string, side: Side | undefined): void {
	const color = colorOf(side);
	for (const part of character.GetChildren()) if (part.IsA("BasePart")) paintPart(part, color);
	const glow = (character.FindFirstChild(GLOW_NAME) as Highlight | undefined) ?? new Instance("Highlight");
	glow.Name = GLOW_NAME;
	glow.DepthMode = Enum.HighlightDepthMode.Occluded;
	glow.FillColor = color;
	glow.FillTransparency = 0.6;
	// From far away a body is mostly outline, and plain blue is too dark to stand out against cover.
	glow.OutlineColor = textColorOf(side);
	glow.Parent = character;
	character.FindFirstChildOfClass("Humanoid")!.DisplayName = side !== undefined ? `[${side}] ${name}` : name;
	character.SetAttribute(WORN_ATTRIBUTE, side);
}

/** Its own glow could pass for the other side's. */
function paintBlaster(tool: Tool, color: Color3): void {
	tool.SetAttribute("BeamColor", neonColor(color));
	for (const part of tool.GetDescendants()) {
		if (part.IsA("BasePart") && part.Material === Enum.Material.Neon) paintPart(part, color);
	}
}

function paintPart(part: BasePart, color: Color3): void {
	if (part.GetAttribute(KEEPS_COLOR_ATTRIBUTE) === true) return;
	part.Color = part.Material === Enum.Material.Neon ? neonColor(color) : color;
}
