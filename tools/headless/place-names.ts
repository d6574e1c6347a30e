/** Properties that a file holds under another name than scripts use. A class before the dot limits an entry to it. */
const SCRIPT_NAMES = new Map(
	Object.entries({
		archivable: "Archivable",
		size: "Size",
		size_xml: "Size",
		shape: "Shape",
		style: "Style",
		value: "Value",
		Color3uint8: "Color",
		brickColor: "BrickColor",
		formFactorRaw: "FormFactor",
		heat_xml: "Heat",
		opacity_xml: "Opacity",
		riseVelocity_xml: "RiseVelocity",
		Health_XML: "Health",
		MaterialVariantSerialized: "MaterialVariant",
		MaxPlayersInternal: "MaxPlayers",
		PreferredPlayersInternal: "PreferredPlayers",
		Part0Internal: "Part0",
		Part1Internal: "Part1",
		SignalBehavior2: "SignalBehavior",
		Use2022MaterialsXml: "Use2022Materials",
		WorldPivotData: "WorldPivot",
		"Camera.CoordinateFrame": "CFrame",
		"Sound.AudioContent": "SoundId",
		"Sound.EmitterSize": "RollOffMinDistance",
		"Sound.xmlRead_MaxDistance_3": "RollOffMaxDistance",
		"Animation.AnimationContent": "AnimationId",
		"MeshPart.MeshContent": "MeshId",
		"MeshPart.TextureContent": "TextureID",
		"Tool.TextureContent": "TextureId",
		"Decal.TextureContent": "Texture",
		"Texture.TextureContent": "Texture",
		"ParticleEmitter.TextureContent": "Texture",
		"Beam.TextureContent": "Texture",
		"Trail.TextureContent": "Texture",
		ImageContent: "Image",
		HoverImageContent: "HoverImage",
		PressedImageContent: "PressedImage",
	}),
);

/** Bookkeeping that Studio or Rojo writes, which no script can see and which changes nothing in play. */
const FILE_ONLY = new Set([
	"HistoryId",
	"UniqueId",
	"SourceAssetId",
	"ScriptGuid",
	"NeedsPivotMigration",
	"ModelMeshCFrame",
	"ModelMeshData",
	"ModelMeshSize",
	"SlimHash",
	// A WeldConstraint's offset, which follows from where its parts are.
	"CFrame0",
	"CFrame1",
]);

/** The name that scripts know a saved property by, or undefined if it is only bookkeeping. */
export function scriptName(className: string, savedName: string): string | undefined {
	if (FILE_ONLY.has(savedName)) return undefined;
	return SCRIPT_NAMES.get(`${className}.${savedName}`) ?? SCRIPT_NAMES.get(savedName) ?? savedName;
}
