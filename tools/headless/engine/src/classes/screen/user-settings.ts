import { requireClient } from "../../client/client-state";
import { defineClass } from "../../core/class-registry";
import { defineGlobal } from "../../core/globals";
import type { Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";

defineClass("UserGameSettings", {
	properties: {
		ComputerCameraMovementMode: Enum.ComputerCameraMovementMode.Default,
		ComputerMovementMode: Enum.ComputerMovementMode.Default,
		TouchCameraMovementMode: Enum.TouchCameraMovementMode.Default,
		TouchMovementMode: Enum.TouchMovementMode.Default,
		ControlMode: Enum.ControlMode.Classic,
		RotationType: Enum.RotationType.MovementRelative,
	},
	readOnly: { GamepadCameraSensitivity: 1, MouseSensitivity: 1 },
	methods: {
		GetCameraYInvertValue: () => 1,
		// These only add rows to Roblox's menu, which is not drawn here.
		SetCameraYInvertVisible: () => {},
		SetGamepadCameraSensitivityVisible: () => {},
	},
});

defineClass<UserSettings>("UserSettings", {
	methods: {
		GetService: ({ peer }, name: string) =>
			name === "UserGameSettings"
				? requireClient(peer, name).settings.api
				: fail(`UserSettings has no service named ${name}`),
		IsUserFeatureEnabled: ({ peer }) => requireClient(peer, "IsUserFeatureEnabled").options.userFlags ?? true,
	},
});

const userSettingsOf = defineSlot((peer: Peer) => {
	const holder = peer.create("UserSettings");
	requireClient(peer, "UserSettings").settings.setParent(holder);
	return holder;
});
defineGlobal("UserSettings", (peer) => () => userSettingsOf(peer).api);

// PlayerModule asks for these two at its start. There is no headset, and finding a path is not simulated.
defineClass("VRService", { role: "service", readOnly: { VREnabled: false } });
defineClass("PathfindingService", { role: "service" });
