import { defineClass } from "../../core/class-registry";

const WHITE = new Color3(1, 1, 1);

defineClass("Lighting", {
	role: "service",
	properties: {
		Ambient: new Color3(),
		OutdoorAmbient: new Color3(0.5, 0.5, 0.5),
		Brightness: 1,
		ExposureCompensation: 0,
		TimeOfDay: "14:00:00",
		GeographicLatitude: 41.733,
		GlobalShadows: false,
	},
	hidden: { LightingStyle: Enum.LightingStyle.Realistic, Technology: Enum.Technology.Compatibility },
});

defineClass("Light", { properties: { Color: WHITE, Brightness: 1, Enabled: true, Shadows: false } });
defineClass("PointLight", { base: "Light", role: "creatable", properties: { Range: 8 } });
for (const name of ["SpotLight", "SurfaceLight"]) {
	defineClass(name, {
		base: "Light",
		role: "creatable",
		properties: { Range: 16, Angle: 90, Face: Enum.NormalId.Front },
	});
}

defineClass("BloomEffect", {
	role: "creatable",
	properties: { Enabled: true, Intensity: 0.4, Size: 24, Threshold: 0.95 },
});

defineClass("Highlight", {
	role: "creatable",
	properties: {
		Enabled: true,
		FillColor: new Color3(1, 0, 0),
		FillTransparency: 0.5,
		OutlineColor: WHITE,
		OutlineTransparency: 0,
		DepthMode: Enum.HighlightDepthMode.AlwaysOnTop,
	},
	references: { Adornee: "Instance" },
});
