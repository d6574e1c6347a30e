import { defineClass } from "../../core/class-registry";

defineClass("Lighting", {
	role: "service",
	properties: {
		Ambient: new Color3(),
		OutdoorAmbient: new Color3(0.5, 0.5, 0.5),
		Brightness: 1,
		TimeOfDay: "14:00:00",
		GlobalShadows: false,
	},
	hidden: { LightingStyle: Enum.LightingStyle.Realistic, Technology: Enum.Technology.Compatibility },
});
