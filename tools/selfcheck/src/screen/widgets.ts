import { players } from "../common/services";

export const FONT = Enum.Font.BuilderSansBold;
export const DARK = Color3.fromRGB(12, 14, 28);
export const WHITE = new Color3(1, 1, 1);
/** All are above the game's own. */
const DISPLAY_ORDER = { SelfCheckCurtain: 100, SelfCheckPrompt: 101, SelfCheckReport: 102 };

export function create<Class extends keyof CreatableInstances>(
	className: Class,
	parent: Instance,
	properties: Partial<WritableInstanceProperties<CreatableInstances[Class]>>,
): CreatableInstances[Class] {
	const instance = new Instance(className);
	for (const [name, value] of properties as unknown as Map<string, unknown>) {
		(instance as unknown as Record<string, unknown>)[name] = value;
	}
	(instance as Instance).Parent = parent;
	return instance;
}

export function playerGui(): Instance {
	return players.LocalPlayer.WaitForChild("PlayerGui");
}

/** It outlasts a respawn, with which most parts begin. */
export function addScreen(name: keyof typeof DISPLAY_ORDER): ScreenGui {
	return create("ScreenGui", playerGui(), {
		Name: name,
		DisplayOrder: DISPLAY_ORDER[name],
		ResetOnSpawn: false,
		AutoLocalize: false,
	});
}
