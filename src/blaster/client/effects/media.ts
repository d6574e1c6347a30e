// Every asset that is not part of a Tool. All ship with the Roblox client, so none needs an upload.

export const SPARK_TEXTURE = "rbxasset://textures/particles/sparkles_main.dds";
export const FLASH_TEXTURE = "rbxasset://textures/particles/forcefield_glow_main.dds";

const TICK = "rbxasset://sounds/volume_slider.ogg";
const RUSTLE = "rbxasset://sounds/action_get_up.mp3";

/** Played for a Tool's own sound while that has not loaded. The pitch multiplies the Sound's own. */
export const FALLBACKS = {
	Activate: { id: "rbxasset://sounds/action_jump.mp3", pitch: 2.4 },
	Equip: { id: RUSTLE, pitch: 1.8 },
	Reload: { id: RUSTLE, pitch: 1 },
};

/** Sounds that only this player hears. The pitch tells them apart. */
export const CUES = {
	Body: { id: TICK, pitch: 1.5 },
	Head: { id: TICK, pitch: 2.2 },
	Tag: { id: TICK, pitch: 3 },
	Shielded: { id: TICK, pitch: 0.6 },
	Reload: FALLBACKS.Reload,
	Loaded: { id: TICK, pitch: 1 },
	Hurt: { id: "rbxasset://sounds/action_jump_land.mp3", pitch: 1.4 },
};
