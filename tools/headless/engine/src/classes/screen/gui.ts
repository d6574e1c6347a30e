import { requireClient, topInset } from "../../client/client-state";
import { announceSize, placementOf } from "../../client/gui-layout";
import { defineClass } from "../../core/class-registry";

const BLACK = new Color3();

const IMAGE_PROPERTIES = {
	Image: "",
	ImageColor3: new Color3(1, 1, 1),
	ImageTransparency: 0,
	ImageRectOffset: Vector2.zero,
	ImageRectSize: Vector2.zero,
};

defineClass("GuiBase2d", {
	properties: { AutoLocalize: true },
	computed: {
		AbsoluteSize: {
			observable: true,
			get: (node) => {
				const { width, height } = placementOf(node);
				return new Vector2(width, height);
			},
		},
		AbsolutePosition: {
			get: (node) => {
				const { x, y } = placementOf(node);
				return new Vector2(x, y - topInset(requireClient(node.peer, "AbsolutePosition")));
			},
		},
	},
});

defineClass<ScreenGui>("ScreenGui", {
	base: "GuiBase2d",
	role: "creatable",
	properties: {
		Enabled: true,
		ResetOnSpawn: true,
		DisplayOrder: 0,
		ClipToDeviceSafeArea: true,
		ZIndexBehavior: Enum.ZIndexBehavior.Global,
		ScreenInsets: Enum.ScreenInsets.CoreUISafeInsets,
	},
	computed: {
		IgnoreGuiInset: {
			get: ({ api }) => api.ScreenInsets !== Enum.ScreenInsets.CoreUISafeInsets,
			set: (node, ignore: boolean) =>
				node.set("ScreenInsets", ignore ? Enum.ScreenInsets.DeviceSafeInsets : Enum.ScreenInsets.CoreUISafeInsets),
		},
	},
	onAncestry: announceSize,
});

defineClass("GuiObject", {
	base: "GuiBase2d",
	properties: {
		Position: new UDim2(),
		Size: new UDim2(),
		AnchorPoint: Vector2.zero,
		Rotation: 0,
		Visible: true,
		Active: false,
		Interactable: true,
		Selectable: false,
		ZIndex: 1,
		BackgroundColor3: Color3.fromRGB(163, 162, 165),
		BackgroundTransparency: 0,
		BorderColor3: BLACK,
		BorderSizePixel: 1,
	},
	events: ["InputBegan", "InputChanged", "InputEnded"],
	onChanged: (node, property) => {
		if (property === "Size") announceSize(node);
	},
});

defineClass("Frame", { base: "GuiObject", role: "creatable" });
// It neither scrolls nor clips here, and its children are placed as in a Frame.
defineClass("ScrollingFrame", {
	base: "GuiObject",
	role: "creatable",
	properties: { CanvasSize: UDim2.fromScale(0, 2), ScrollBarImageColor3: new Color3(1, 1, 1), ScrollBarThickness: 12 },
});
defineClass("GuiButton", {
	base: "GuiObject",
	properties: { Active: true, Selectable: true, AutoButtonColor: true, Modal: false },
	events: ["Activated"],
});
defineClass("ImageLabel", { base: "GuiObject", role: "creatable", properties: IMAGE_PROPERTIES });
defineClass("ImageButton", { base: "GuiButton", role: "creatable", properties: IMAGE_PROPERTIES });

defineClass("UICorner", { role: "creatable", properties: { CornerRadius: new UDim(0, 8) } });
defineClass("UIPadding", {
	role: "creatable",
	properties: { PaddingLeft: new UDim(), PaddingRight: new UDim(), PaddingTop: new UDim(), PaddingBottom: new UDim() },
	onChanged: ({ parent }) => parent && announceSize(parent),
});
defineClass("UIScale", {
	role: "creatable",
	properties: { Scale: 1 },
	onChanged: ({ parent }) => parent && announceSize(parent),
});
defineClass("UIStroke", {
	role: "creatable",
	properties: { Color: BLACK, Thickness: 1, Transparency: 0, ApplyStrokeMode: Enum.ApplyStrokeMode.Contextual },
});

defineClass<PlayerGui>("PlayerGui", {
	computed: {
		CurrentScreenOrientation: {
			observable: true,
			get: ({ peer }) => {
				const { width, height } = requireClient(peer, "CurrentScreenOrientation").screen;
				return height > width ? Enum.ScreenOrientation.Portrait : Enum.ScreenOrientation.LandscapeLeft;
			},
		},
	},
});
