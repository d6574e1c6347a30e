import { defineClass } from "../../core/class-registry";

const SIGN_PROPERTIES = {
	Enabled: true,
	Active: false,
	AlwaysOnTop: false,
	Brightness: 1,
	ClipsDescendants: false,
	LightInfluence: 0,
	ResetOnSpawn: true,
	ZIndexBehavior: Enum.ZIndexBehavior.Global,
};

defineClass("BillboardGui", {
	base: "GuiBase2d",
	role: "creatable",
	properties: {
		...SIGN_PROPERTIES,
		MaxDistance: math.huge,
		Size: new UDim2(),
		SizeOffset: Vector2.zero,
		StudsOffset: Vector3.zero,
		StudsOffsetWorldSpace: Vector3.zero,
	},
	references: { Adornee: "Instance", PlayerToHideFrom: "Instance" },
});

defineClass("SurfaceGui", {
	base: "GuiBase2d",
	role: "creatable",
	properties: {
		...SIGN_PROPERTIES,
		CanvasSize: new Vector2(800, 600),
		Face: Enum.NormalId.Front,
		MaxDistance: 1000,
		PixelsPerStud: 50,
		SizingMode: Enum.SurfaceGuiSizingMode.PixelsPerStud,
		ZOffset: 0,
	},
	references: { Adornee: "Instance" },
});

// The pictures leave this one out.
defineClass("ImageHandleAdornment", {
	role: "creatable",
	properties: { Image: "", Size: Vector2.one, SizeRelativeOffset: Vector3.zero, AlwaysOnTop: false },
	references: { Adornee: "PVInstance" },
});
