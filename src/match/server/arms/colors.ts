import { neonColor } from "../../../blaster";
import { colorOf, Side, textColorOf } from "../../shared/sides";

const GLOW_NAME = "TeamGlow";
/** Parts with this attribute, such as a bot's visor, keep their own colour. */
const KEEPS_COLOR_ATTRIBUTE = "KeepsColor";
/** On a character: the side whose colours it wears. */
const WORN_ATTRIBUTE = "WornSide";

export function wearsColorsOf(character: Model, side: Side | undefined): boolean {
	return character.GetAttribute(WORN_ATTRIBUTE) === side;
}

/** The name over the head says the team in words too. Each client puts that into its own language. */
export function paintCharacter(character: Model, name: string, side: Side | undefined): void {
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

/** A blaster's glowing parts are painted as well as its beam, since their own colour could pass for the other side's. */
export function paintBlaster(tool: Tool, side: Side): void {
	tool.SetAttribute("BeamColor", neonColor(colorOf(side)));
	for (const part of tool.GetDescendants()) {
		if (part.IsA("BasePart") && part.Material === Enum.Material.Neon) paintPart(part, colorOf(side));
	}
}

function paintPart(part: BasePart, color: Color3): void {
	if (part.GetAttribute(KEEPS_COLOR_ATTRIBUTE) === true) return;
	part.Color = part.Material === Enum.Material.Neon ? neonColor(color) : color;
}
