import { activationKeysOf } from "../../client/activation";
import { insetArea, requireClient, topInset } from "../../client/client-state";
import { Action, bindAction, Trigger, unbindAction } from "../../client/input/actions";
import { mouseLocation } from "../../client/input/mouse";
import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { fail, kindOf } from "../../datatypes/kinds";

const BUTTON_NAMES: Record<"Xbox" | "PlayStation", Record<string, string | undefined>> = {
	Xbox: { ButtonL1: "ButtonLB", ButtonL2: "ButtonLT", ButtonR1: "ButtonRB", ButtonR2: "ButtonRT" },
	PlayStation: { ButtonA: "ButtonCross", ButtonB: "ButtonCircle", ButtonX: "ButtonSquare", ButtonY: "ButtonTriangle" },
};
/** A KeyCode is a place on a QWERTY keyboard. */
const AZERTY_NAMES: Record<string, string | undefined> = { Q: "A", A: "Q", W: "Z", Z: "W", M: "," };
const MODIFIER_KEYS = { Shift: "Shift", Ctrl: "Control", Alt: "Alt", Meta: "Super" } as const;
const TRIGGER_FAMILIES = new Set<unknown>([Enum.KeyCode, Enum.UserInputType, Enum.PlayerActions]);

function bind(
	{ peer }: Node,
	name: string,
	handler: Action["handler"],
	touchButton: boolean,
	priority: number,
	...triggers: Trigger[]
): void {
	if (touchButton) fail("BindAction's touch button is not simulated");
	if (!triggers.every((trigger) => kindOf(trigger) === "EnumItem" && TRIGGER_FAMILIES.has(trigger.EnumType))) {
		fail("BindAction takes items of KeyCode, UserInputType or PlayerActions");
	}
	bindAction(requireClient(peer, "BindAction"), {
		name,
		handler,
		priority,
		triggers,
		owner: peer.scheduler.currentOwner(),
	});
}

defineClass<InputObject>("InputObject", {
	properties: {
		UserInputType: Enum.UserInputType.None,
		UserInputState: Enum.UserInputState.None,
		KeyCode: Enum.KeyCode.None,
		Position: Vector3.zero,
		Delta: Vector3.zero,
	},
	methods: {
		IsModifierKeyDown: ({ peer }, { Name }: Enum.ModifierKey) => {
			const { keys } = requireClient(peer, "IsModifierKeyDown");
			return (
				keys.has(Enum.KeyCode[`Left${MODIFIER_KEYS[Name]}`]) || keys.has(Enum.KeyCode[`Right${MODIFIER_KEYS[Name]}`])
			);
		},
	},
});

defineClass<UserInputService>("UserInputService", {
	role: "service",
	properties: { MouseIconEnabled: true, MouseIcon: "", MouseBehavior: Enum.MouseBehavior.Default },
	readOnly: {
		PreferredInput: Enum.PreferredInput.KeyboardAndMouse,
		TouchEnabled: false,
		KeyboardEnabled: false,
		MouseEnabled: false,
		GamepadEnabled: false,
	},
	events: [
		"InputBegan",
		"InputChanged",
		"InputEnded",
		"LastInputTypeChanged",
		"TouchStarted",
		"TouchMoved",
		"TouchEnded",
		"TouchTap",
		"PointerAction",
		"GamepadConnected",
		"GamepadDisconnected",
		"TextBoxFocused",
		"TextBoxFocusReleased",
		"WindowFocused",
		"WindowFocusReleased",
	],
	methods: {
		GetMouseLocation: ({ peer }) => mouseLocation(requireClient(peer, "GetMouseLocation")),
		GetMouseDelta: ({ peer }) => requireClient(peer, "GetMouseDelta").mouseDelta,
		GetLastInputType: ({ peer }) => requireClient(peer, "GetLastInputType").lastInputType,
		IsKeyDown: ({ peer }, key: Enum.KeyCode) => {
			return requireClient(peer, "IsKeyDown").keys.has(key);
		},
		GetConnectedGamepads: ({ api }) => (api.GamepadEnabled ? [Enum.UserInputType.Gamepad1] : []),
		GetStringForKeyCode: ({ peer }, { Name }: Enum.KeyCode, format?: EnumItem) => {
			if (format) fail("GetStringForKeyCode with a format is not simulated");
			const { gamepad = "Xbox", keyboard } = requireClient(peer, "GetStringForKeyCode").options;
			return BUTTON_NAMES[gamepad][Name] ?? (keyboard === "AZERTY" ? AZERTY_NAMES[Name] : undefined) ?? Name;
		},
		GetFocusedTextBox: ({ peer }) => requireClient(peer, "GetFocusedTextBox").chatBox?.api,
	},
	onChanged: (node, property) => {
		if (property === "GamepadEnabled") node.fire("GamepadConnected", Enum.UserInputType.Gamepad1);
	},
});

defineClass<ContextActionService>("ContextActionService", {
	role: "service",
	methods: {
		BindActionAtPriority: bind,
		BindAction: (node, name: string, handler: Action["handler"], touchButton: boolean, ...triggers: Trigger[]) =>
			bind(node, name, handler, touchButton, Enum.ContextActionPriority.Medium.Value, ...triggers),
		UnbindAction: ({ peer }, name: string) => unbindAction(requireClient(peer, "UnbindAction"), name),
		BindActivate: ({ peer }, _: Enum.UserInputType, ...keys: Enum.KeyCode[]) => {
			for (const key of keys) activationKeysOf(requireClient(peer, "BindActivate")).add(key);
		},
		UnbindActivate: ({ peer }, _: Enum.UserInputType, key: Enum.KeyCode) => {
			activationKeysOf(requireClient(peer, "UnbindActivate")).delete(key);
		},
	},
});

defineClass<Mouse>("Mouse", {
	computed: {
		Icon: {
			get: ({ peer }) => peer.service("UserInputService").api.MouseIcon,
			set: ({ peer }, icon: string) => peer.service("UserInputService").set("MouseIcon", icon),
		},
	},
});

defineClass<GuiService>("GuiService", {
	role: "service",
	properties: { TouchControlsEnabled: true },
	readOnly: {
		MenuIsOpen: false,
		ReducedMotionEnabled: false,
		PreferredTextSize: Enum.PreferredTextSize.Medium,
		PreferredTransparency: 1,
		ViewportDisplaySize: Enum.DisplaySize.Medium,
	},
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
