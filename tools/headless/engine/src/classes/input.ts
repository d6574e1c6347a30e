import { insetArea, mouseLocation, requireClient, topInset } from "../client/client-state";
import { defineClass } from "../core/class-registry";

const BUTTON_NAMES: Record<"Xbox" | "PlayStation", Record<string, string | undefined>> = {
	Xbox: { ButtonL1: "ButtonLB", ButtonL2: "ButtonLT", ButtonR1: "ButtonRB", ButtonR2: "ButtonRT" },
	PlayStation: { ButtonA: "ButtonCross", ButtonB: "ButtonCircle", ButtonX: "ButtonSquare", ButtonY: "ButtonTriangle" },
};

defineClass("InputObject", {
	properties: {
		UserInputType: Enum.UserInputType.None,
		UserInputState: Enum.UserInputState.None,
		KeyCode: Enum.KeyCode.None,
		Position: Vector3.zero,
	},
});

defineClass<UserInputService>("UserInputService", {
	role: "service",
	properties: { MouseIconEnabled: true, MouseIcon: "" },
	readOnly: { PreferredInput: Enum.PreferredInput.KeyboardAndMouse },
	computed: { TouchEnabled: { get: ({ peer }) => requireClient(peer, "TouchEnabled").hasTouch } },
	events: [
		"InputBegan",
		"InputChanged",
		"InputEnded",
		"LastInputTypeChanged",
		"TouchStarted",
		"TouchMoved",
		"TouchEnded",
		"TextBoxFocused",
		"WindowFocused",
		"WindowFocusReleased",
	],
	methods: {
		GetMouseLocation: ({ peer }) => mouseLocation(requireClient(peer, "GetMouseLocation")),
		GetStringForKeyCode: ({ peer }, { Name }: Enum.KeyCode) =>
			BUTTON_NAMES[requireClient(peer, "GetStringForKeyCode").options.gamepad ?? "Xbox"][Name] ?? Name,
		GetFocusedTextBox: ({ peer }) => requireClient(peer, "GetFocusedTextBox").chatBox?.api,
	},
});

defineClass<GuiService>("GuiService", {
	role: "service",
	readOnly: { MenuIsOpen: false, ReducedMotionEnabled: false, PreferredTransparency: 1 },
	references: { SelectedObject: "GuiObject" },
	events: ["MenuOpened", "MenuClosed"],
	methods: {
		GetGuiInset: ({ peer }) => $tuple(new Vector2(0, topInset(requireClient(peer, "GetGuiInset"))), Vector2.zero),
		GetInsetArea: ({ peer }, kind: Enum.ScreenInsets) => {
			const client = requireClient(peer, "GetInsetArea");
			const { x, y, width, height } = insetArea(client, kind);
			const top = y - topInset(client);
			return new Rect(x, top, x + width, top + height);
		},
	},
});
